package org.cotaxi.simulation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.cli.Shell.cotaxi;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cotaxi.analysis.tables.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs on real data and under an outside checker, neither of which is part of the repository. */
class RealCityTest {
    private static final Path SHARED = Path.of(System.getProperty("cotaxi.shared"));

    @TempDir
    private Path folder;

    private static Path shared(String name) {
        assumeTrue(Files.exists(SHARED.resolve(name)), "needs " + SHARED.resolve(name));
        return SHARED.resolve(name).toAbsolutePath();
    }

    private Summary run(String... changes) throws IOException {
        List<Object> args = new ArrayList<>(List.of("run", Files.writeString(folder.resolve("empty.conf"), "seed = 1"),
                "--out", folder.resolve("run")));
        Arrays.stream(changes).forEach(change -> args.addAll(List.of("--set", change)));
        cotaxi(args.toArray()).succeeds();
        return Summary.read(folder.resolve("run"));
    }

    private static String python(Object... args) throws IOException, InterruptedException {
        List<String> command = Stream.concat(Stream.of("python3"), Arrays.stream(args).map(String::valueOf)).toList();
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            return abort("needs python3");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void helsinkiFromOpenStreetMap() throws IOException {
        Summary summary = run("network.file=" + shared("data/osm/helsinki.osm.pbf"), "time.end=00:30");

        assertThat(summary.get("served_share").doubleValue()).isGreaterThan(0.9);
    }

    @Test
    void manhattanWithItsRealTrips() throws IOException {
        Summary summary = run("network.file=" + shared("data/manhattan"), "time.start=08:00", "time.end=09:00",
                "demand.file=" + shared("data/manhattan/requests-small.csv"), "fleet.size=150");

        assertThat(summary.get("served_share").doubleValue()).isGreaterThan(0.8);
        assertThat(summary.get("late").intValue()).isZero();
    }

    @Test
    void anIndependentCheckerFindsNoViolation() throws IOException, InterruptedException {
        Path city = folder.resolve("city");
        python(shared("tools/make_city.py"), "small", city);
        cotaxi("run", city.resolve("scenario.conf"), "--out", folder.resolve("run")).succeeds();

        assertThat(python(shared("tools/check_run.py"), city, folder.resolve("run"))).contains(" 0 violations");
    }
}
