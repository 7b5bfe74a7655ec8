package org.cotaxi.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.Quote;
import org.cotaxi.domain.settings.Settings;
import org.cotaxi.network.RoadNetwork;

/** Runs a job on SUMO's taxi device, with the programs sumo and netconvert from the PATH. */
final class Sumo {
    record Result(Child process, SumoTrips trips) {
    }

    private final Settings settings;
    private final Path folder;
    private final SumoFiles files;
    private final int lastPromise;
    private int runs;

    /** Converts the job. That is not timed, as a user of SUMO would have these files already. */
    Sumo(RoadNetwork network, Settings settings, Job job, Path folder) throws IOException, InterruptedException {
        this.settings = settings;
        this.folder = folder;
        lastPromise = job.quotes().values().stream().mapToInt(Quote::latestArrival).max().orElse(0);
        files = new SumoFiles(network, settings, job, folder);
        files.write();
        start("netconvert", List.of("netconvert", "--node-files=nodes.xml", "--edge-files=edges.xml",
                "--connection-files=connections.xml", "--no-internal-links", "--no-turnarounds", "--precision=4",
                "--xml-validation=never", "--output-file=net.xml"));
    }

    /** @param options each as {@code --name=value}; they replace those of the same name here */
    Result run(String dispatcher, List<String> options) throws IOException, InterruptedException {
        String name = "sumo-" + ++runs;
        List<String> command = new ArrayList<>(List.of("sumo", "--net-file=net.xml",
                "--route-files=taxis.xml,routes.xml", "--xml-validation=never", "--xml-validation.net=never",
                "--xml-validation.routes=never", "--no-step-log", "--aggregate-warnings=3",
                "--begin=" + Ticks.toSeconds(settings.time().start()), "--end=" + Ticks.toSeconds(lastPromise),
                "--device.taxi.dispatch-algorithm=" + dispatcher,
                "--device.taxi.dispatch-period=" + Ticks.toSeconds(settings.time().cycleTicks()),
                "--device.rerouting.adaptation-interval=0", "--collision.action=none",
                "--routing-algorithm=astar", "--astar.landmark-distances=landmarks.txt",
                "--mesosim=true", "--meso-edgelength=1000",
                "--device.taxi.dispatch-algorithm.params=absLossThreshold:"
                        + settings.service().waitAllowanceTicks().max() / Ticks.SECOND
                        + ",relLossThreshold:" + settings.service().detourAllowance().max(),
                "--tripinfo-output=" + name + ".xml", "--tripinfo-output.write-unfinished"));
        options.forEach(option -> command.removeIf(word -> word.startsWith(option.split("=")[0] + "=")));
        command.addAll(options);
        Child process = start(name, command);
        return new Result(process,
                SumoTrips.read(folder.resolve(name + ".xml"), settings.service().stopTicks(), files::request));
    }

    private Child start(String name, List<String> command) throws IOException, InterruptedException {
        return Child.run(new ProcessBuilder(command).directory(folder.toFile()), folder.resolve(name + ".log"));
    }
}
