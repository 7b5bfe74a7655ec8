package org.cotaxi.benchmarks;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "jmh", description = "Time routing, group generation, the set partition and the journal with JMH.",
        sortOptions = false, showDefaultValues = true)
final class JmhCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "What the inputs are made from.")
    private Path scenario;

    @Option(names = "--from", paramLabel = "T", description = "Where the stretch of the scenario begins.")
    private String from = "00:00";

    @Option(names = "--minutes", paramLabel = "N", description = "How long it is.")
    private int minutes = 30;

    @Option(names = "--only", paramLabel = "REGEX", description = "The benchmarks to run, such as Journal.")
    private String only = "Benchmark";

    @Option(names = "--iterations", paramLabel = "N", description = "To warm up, and as many to measure.")
    private int iterations = 5;

    @Option(names = "--millis", paramLabel = "N", description = "The length of an iteration.")
    private int millis = 1000;

    @Option(names = "--forks", paramLabel = "N", description = "Processes for each benchmark.")
    private int forks = 1;

    @Override
    public Integer call() throws RunnerException {
        new Workload(scenario, List.of("time.start=" + from)).scenario();
        Options options = new OptionsBuilder().include(only).mode(Mode.AverageTime).timeUnit(TimeUnit.MICROSECONDS)
                .param("scenario", scenario.toAbsolutePath().toString()).param("from", from)
                .param("minutes", Integer.toString(minutes)).forks(forks).shouldFailOnError(true)
                .warmupIterations(iterations).warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(iterations).measurementTime(TimeValue.milliseconds(millis)).build();
        Collection<RunResult> results = new Runner(options,
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL)).run();
        Figures figures = new Figures(spec.commandLine().getErr());
        figures.subject("Microseconds per item");
        results.forEach(result -> figures.put(name(result), 3, perItem(result).getScore()));
        figures.subject("Error at 99.9%");
        results.forEach(result -> figures.put(name(result), 3, perItem(result).getScoreError()));
        figures.print(spec.commandLine().getOut());
        return 0;
    }

    private static String name(RunResult result) {
        return result.getParams().getBenchmark().substring(JmhCommand.class.getPackageName().length() + 1);
    }

    private static Result<?> perItem(RunResult result) {
        return result.getSecondaryResults().get("items");
    }
}
