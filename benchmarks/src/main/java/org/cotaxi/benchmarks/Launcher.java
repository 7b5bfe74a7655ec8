package org.cotaxi.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cotaxi.domain.Ticks;
import picocli.CommandLine.Option;

/** Starts cotaxi as its users do, in a process of its own. */
final class Launcher {
    /** A run that has ended, with its folder. */
    record Finished(Child process, Path folder) {
        double summary(String key) throws IOException {
            return read("summary.json").path(key).asDouble(Double.NaN);
        }

        double timing(String key) throws IOException {
            return read("timing.json").path(key).asDouble(Double.NaN);
        }

        String fingerprint() throws IOException {
            return read("summary.json").required("fingerprint").asText();
        }

        private JsonNode read(String file) throws IOException {
            return new ObjectMapper().readTree(folder.resolve(file).toFile());
        }
    }

    @Option(names = "--cotaxi", paramLabel = "WORD", description = "The command to measure, with one option for each"
            + " of its words; by default this checkout's ./cotaxi.")
    private List<String> command = List.of(Path.of(System.getProperty("cotaxi.root", "."), "cotaxi").toString());

    /** Lets the launcher build cotaxi, so that no measurement includes the build. */
    void prepare(Path folder) throws IOException, InterruptedException {
        start(folder, "build", List.of("--version"));
    }

    /** Runs one second of the workload, which reads all its input files and prepares routing. */
    Finished load(Path folder, String name, Workload workload, int threads) throws IOException, InterruptedException {
        List<String> changes = new ArrayList<>(workload.changes());
        changes.add("time.warm-up=0");
        changes.add("time.end=" + (workload.scenario().settings().time().start() / Ticks.SECOND + 1));
        return run(folder, name, workload.file(), changes, threads);
    }

    /** The runs in one folder share a cache, which the first finds empty. */
    Finished run(Path folder, String name, Path scenario, List<String> changes, int threads)
            throws IOException, InterruptedException {
        Path out = folder.resolve(name);
        List<String> arguments = new ArrayList<>(List.of("run", scenario.toString(), "--out", out.toString(),
                "--threads", Integer.toString(threads)));
        changes.forEach(change -> arguments.addAll(List.of("--set", change)));
        return new Finished(start(folder, name, arguments), out);
    }

    Finished replay(Finished run) throws IOException, InterruptedException {
        Path out = run.folder().resolveSibling("replay");
        return new Finished(start(out.getParent(), "replay",
                List.of("replay", run.folder().toString(), "--out", out.toString())), out);
    }

    private Child start(Path folder, String name, List<String> arguments) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(new ArrayList<>(command));
        process.command().addAll(arguments);
        process.environment().put("COTAXI_CACHE", folder.resolve("cache").toString());
        return Child.run(process, folder.resolve(name + ".log"));
    }
}
