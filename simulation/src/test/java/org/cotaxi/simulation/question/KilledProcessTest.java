package org.cotaxi.simulation.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.question.Runs.ok;
import static org.cotaxi.simulation.question.Runs.refused;
import static org.cotaxi.simulation.question.Runs.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cotaxi.simulation.Run;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.cli.Cotaxi;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.util.LibraryLoaderUtil;

/** Real processes, stopped in the ways that really happen. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class KilledProcessTest {
    /** Runs some cycles, says so, and finishes when told to. */
    static final class Pausing {
        public static void main(String[] args) throws IOException {
            try (Run live = Simulation.of(Scenario.load(Path.of(args[0]))).out(Path.of(args[1])).start()) {
                IntStream.range(0, Integer.parseInt(args[2])).forEach(cycle -> live.step());
                System.out.println("paused");
                System.in.read();
                live.finish();
            }
        }
    }

    private final Path run = Runs.troubled();
    private final Path scenario = run.resolveSibling("town.conf");
    private Process child;

    @TempDir
    private Path folder;

    @AfterEach
    void kill() throws InterruptedException {
        if (child != null) {
            child.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 45})
    void aKilledRunResumesAndALiveOneAdmitsNoSecondWriter(int cycles) throws Exception {
        pauseAfter(cycles);
        assertThat(refused("resume", out())).contains("another process");
        assertThat(refused("run", scenario, "--out", out(), "--force")).contains("another process");
        kill();
        resumesWhole();
    }

    /** The summary's draft is a pipe that nobody reads, so the child is caught among its tables. */
    @Test
    void aRunKilledWhileItWritesItsTablesResumes() throws Exception {
        pauseAfter(1);
        assertThat(new ProcessBuilder("mkfifo", out() + "/.tables/summary.json").start().waitFor()).isZero();
        child.getOutputStream().close();
        await(out().resolve(".tables/requests.csv"));
        kill();
        resumesWhole();
    }

    @Test
    void anInterruptedRunSaysHowToGoOn() throws Exception {
        start("exec env --default-signal=INT \"$@\"", Cotaxi.class, "run", scenario, "--out", out());
        await(out().resolve("run.log"));
        assertThat(new ProcessBuilder("bash", "-c", "kill -INT " + child.pid()).start().waitFor()).isZero();
        assertThat(child.waitFor()).isEqualTo(130);
        assertThat(errors()).contains("cotaxi resume");
        resumesWhole();
    }

    @Test
    void aRunThatFillsTheDiskEndsWithOneLineAndResumes() throws Exception {
        long kilobytes = Files.size(run.resolve("journal.db")) * 2 / 3 / 1024;
        start("ulimit -f " + kilobytes + "; exec \"$@\"", Cotaxi.class, "run", scenario, "--out", out());
        assertThat(child.waitFor()).isIn(2, 3);
        assertThat(errors().lines().filter(line -> line.contains("error"))).singleElement().asString()
                .contains("journal.db");
        assertThat(errors()).doesNotContain("\tat ");
        resumesWhole();
    }

    @Test
    void eventsEndQuietlyOnAClosedPipe() throws Exception {
        start("exec \"$@\"", Cotaxi.class, "events", run);
        try (BufferedReader lines = child.inputReader()) {
            assertThat(lines.readLine()).contains("ExportOpened");
        }
        assertThat(child.waitFor()).isZero();
        assertThat(errors()).isEmpty();
    }

    private void pauseAfter(int cycles) throws IOException {
        start("exec \"$@\"", Pausing.class, scenario, out(), cycles);
        assertThat(child.inputReader().lines().anyMatch("paused"::equals)).as(errors()).isTrue();
    }

    private void resumesWhole() throws IOException {
        assertThat(out().resolve("summary.json")).doesNotExist();
        ok("resume", out());
        assertThat(tables(out())).isEqualTo(tables(run));
    }

    /** SQLite's library is unpacked here, since a killed child would leave it behind and a limited one could not. */
    private void start(String shell, Class<?> main, Object... args) throws IOException {
        String library = LibraryLoaderUtil.getNativeLibName();
        try (InputStream in = LibraryLoaderUtil.class
                .getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library)) {
            Files.copy(in, folder.resolve(library));
        }
        List<String> command = new ArrayList<>(List.of("bash", "-c", shell, "bash",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Dorg.sqlite.lib.path=" + folder, "-Djava.io.tmpdir=" + folder,
                "-XX:+IgnoreUnrecognizedVMOptions",
                "--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow",
                "-cp", System.getProperty("java.class.path"), main.getName()));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(folder.resolve("errors").toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        child = builder.start();
    }

    private void await(Path file) throws InterruptedException, IOException {
        while (!Files.exists(file)) {
            assertThat(child.isAlive()).as(errors()).isTrue();
            Thread.sleep(2);
        }
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve("errors"));
    }

    private Path out() {
        return folder.resolve("run");
    }
}
