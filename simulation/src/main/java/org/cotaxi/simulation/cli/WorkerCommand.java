package org.cotaxi.simulation.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cotaxi.simulation.cluster.Endpoint;
import org.cotaxi.simulation.cluster.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "worker", sortOptions = false,
        description = "Do runs for a sweep that listens elsewhere. A worker runs the code that its sweep sends.")
final class WorkerCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--join", paramLabel = "HOST:PORT", required = true, description = "Where the sweep listens.")
    private String join;

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time; by default one per core.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--wait", paramLabel = "SECONDS",
            description = "How long to wait for the sweep to begin (default: ${DEFAULT-VALUE}).")
    private int waitS = Worker.USUAL_WAIT_S;

    @Option(names = "--listen", paramLabel = "[HOST:]PORT",
            description = "Where the sweep reaches this worker; by default any port on the way to the sweep.")
    private String listen;

    @Option(names = "--scratch", paramLabel = "DIR",
            description = "Where to keep inputs and runs meanwhile; by default the temporary folder.")
    private Path scratch;

    @Mixin
    private TlsOptions tls;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Worker worker = Worker.of(Endpoint.parse(join), tls.load()).jobs(jobs).waitSeconds(waitS)
                .onProgress(line -> err.println(Cotaxi.oneLine(line)));
        if (listen != null) {
            worker.listen(Endpoint.parse(listen));
        }
        if (scratch != null) {
            worker.scratch(scratch);
        }
        worker.run();
        return Cotaxi.OK;
    }
}
