package org.cotaxi.benchmarks;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cotaxi.dispatch.partition.Limits;
import org.cotaxi.dispatch.partition.Parallel;
import org.cotaxi.dispatch.partition.Problem;
import org.cotaxi.dispatch.partition.SetPartition;
import org.cotaxi.dispatch.partition.Solution;
import org.cotaxi.network.BadInputException;
import org.cotaxi.simulation.scenario.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mip", sortOptions = false, description = {
    "Compare cotaxi's set partitions, at the default limits, with SCIP's proven optima. Each uses one thread.",
    "Exits with 1 if an optimum lies outside cotaxi's bound and objective."})
final class MipCommand implements Callable<Integer> {
    private record Trial(Problem problem, Solution ours, double oursS, ExactSolver.Result exact) {
        long optimum() {
            return exact.optimum().orElseThrow();
        }

        double excess() {
            return (double) (ours.objective() - optimum()) / Math.max(1, Math.abs(optimum()));
        }

        boolean contradicted() {
            return ours.bound() > optimum() || ours.objective() < optimum();
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SOURCE", arity = "1..*",
            description = "A scenario to record from, or a folder of files that Problem.write made.")
    private List<Path> sources;

    @Option(names = "--set", paramLabel = "key=value", description = "Instead of each scenario's value.")
    private List<String> changes = new ArrayList<>();

    @Option(names = "--every", paramLabel = "N", description = "Record every N-th cycle; by default ${DEFAULT-VALUE}.")
    private int every = 20;

    @Option(names = "--limit", paramLabel = "SECONDS",
            description = "SCIP's time for one problem; by default ${DEFAULT-VALUE}.")
    private int limitS = 60;

    @Override
    public Integer call() throws IOException {
        if (every < 1 || limitS < 1) {
            throw new BadInputException("--every and --limit must be at least 1");
        }
        Figures figures = new Figures(spec.commandLine().getErr());
        boolean contradicted = false;
        for (Path source : sources) {
            figures.subject(Figures.nameOf(source));
            List<Trial> trials = compare(Files.isDirectory(source) ? read(source) : record(source));
            List<Trial> proven = trials.stream().filter(trial -> trial.exact().optimum().isPresent()).toList();
            describe(trials, proven, figures);
            contradicted |= proven.stream().anyMatch(Trial::contradicted);
        }
        figures.print(spec.commandLine().getOut());
        return contradicted ? 1 : 0;
    }

    private List<Problem> record(Path scenario) {
        try (Inputs inputs = new Workload(scenario, changes).load()) {
            return Recording.of(inputs.model(), every, entries -> { }).problems();
        }
    }

    private static List<Problem> read(Path folder) throws IOException {
        List<Problem> problems = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
                    problems.add(Problem.read(in));
                } catch (IOException | IllegalArgumentException failure) {
                    throw BadInputException.in(file, "is not a whole recorded set partition");
                }
            }
        }
        problems.removeIf(problem -> problem.taxiCount() == 0);
        return problems;
    }

    private List<Trial> compare(List<Problem> problems) {
        SetPartition solver = new SetPartition(Limits.DEFAULT, Parallel.SERIAL);
        // Once untimed, so that the times are of compiled code.
        problems.forEach(solver::solve);
        List<Trial> trials = new ArrayList<>();
        for (Problem problem : problems) {
            long began = System.nanoTime();
            Solution ours = solver.solve(problem);
            double oursS = (System.nanoTime() - began) / 1e9;
            trials.add(new Trial(problem, ours, oursS, ExactSolver.solve(problem, limitS)));
        }
        return trials;
    }

    private static void describe(List<Trial> trials, List<Trial> proven, Figures figures) {
        figures.put("Problems", 0, trials.size());
        figures.put("with a proven optimum", 0, proven.size());
        figures.put("which cotaxi reached", 0, proven.stream().filter(trial -> trial.excess() == 0).count());
        figures.put("outside cotaxi's bound and objective", 0, proven.stream().filter(Trial::contradicted).count());
        spread(figures, "Groups", 0, trials, trial -> trial.problem().columnCount());
        spread(figures, "Excess over the optimum (%)", 4, proven, trial -> 100 * trial.excess());
        spread(figures, "Proven gap (%)", 4, trials, trial -> 100 * trial.ours().gap());
        spread(figures, "cotaxi (ms)", 2, trials, trial -> 1000 * trial.oursS());
        spread(figures, "SCIP (ms)", 2, trials, trial -> 1000 * trial.exact().solveS());
    }

    private static void spread(Figures figures, String name, int decimals, List<Trial> trials,
            ToDoubleFunction<Trial> figure) {
        double[] values = trials.stream().mapToDouble(figure).toArray();
        figures.put(name + ", mean", decimals, DoubleStream.of(values).average().orElse(Double.NaN));
        figures.put(name + ", most", decimals, DoubleStream.of(values).max().orElse(Double.NaN));
    }
}
