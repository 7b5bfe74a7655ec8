package org.cotaxi.simulation.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.cli.Cotaxi;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the Python example, whole and with one fault at a time, through the command line. */
class ProcessDispatcherTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("cotaxi.root"), "examples");
    private static final String SCENARIO = """
            time.end = "00:20"
            network.town.junctions = 8
            demand.per-hour = 120
            fleet.size = 6
            service { max-wait = 4m, max-ride-factor = 1.8 }
            faults.driver-refusal = 0.2
            dispatch { policy = process, process.command = [python3, -B, faulty.py], parameters.from = 6000 }
            """;

    private static String unbroken;

    private final StringWriter err = new StringWriter();
    @TempDir
    private Path folder;
    private Path run;

    @BeforeAll
    static void needsPython(@TempDir Path scratch) throws InterruptedException {
        boolean found;
        try {
            found = new ProcessBuilder("python3", "-c", "").start().waitFor() == 0;
        } catch (IOException missing) {
            found = false;
        }
        assumeTrue(found, "python3 is not on the PATH");
        unbroken = Simulation.of(Scenario.parse(SCENARIO, scratch).with("dispatch.policy", "insertion"))
                .out(scratch.resolve("run")).run().fingerprint();
    }

    @BeforeEach
    void writeScenario() throws IOException {
        run = folder.resolve("run");
        Files.copy(EXAMPLES.resolve("dispatcher.py"), folder.resolve("dispatcher.py"));
        Files.writeString(folder.resolve("s.conf"), SCENARIO);
    }

    /** The example, which from 00:10 on first runs a statement in each round. */
    private void childDoes(String statement) throws IOException {
        Files.writeString(folder.resolve("faulty.py"), """
                import os, sys, time
                from dispatcher import decide, receive, send
                open("pid", "w").write(str(os.getpid()))
                start = receive()["parameters"]["from"]
                send({"type": "ready", "protocol": 1})
                while True:
                    round_ = receive()
                    if round_["now"] >= start and round_["waiting"]:
                        first, taxi = round_["waiting"][0], round_["taxis"][0]["id"]
                        %s
                    send({"type": "plans", "plans": decide(round_)})
                """.formatted(statement));
    }

    private int cotaxi(Object... args) {
        return Cotaxi.execute(new PrintWriter(new StringWriter()), new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    }

    private int start(String... settings) {
        return cotaxi(Stream.concat(Stream.of("run", folder.resolve("s.conf"), "--out", run),
                Arrays.stream(settings).flatMap(setting -> Stream.of("--set", setting))).toArray());
    }

    private void assertEnded(String pidFile) throws IOException {
        assertThat(ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve(pidFile))))).isEmpty();
    }

    @Test
    void theExampleGivesTheRunOfInsertion() {
        Scenario example = Scenario.load(EXAMPLES.resolve("process.conf"));

        assertThat(Simulation.of(example).out(run).run().fingerprint())
                .isEqualTo(Simulation.of(example.with("dispatch.policy", "insertion")).out(folder.resolve("other"))
                        .run().fingerprint());
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("sys.stderr.write('noise\\n' * 99999); raise ValueError('my bug')",
                        "ended with exit code 1; its last output on standard error: .*ValueError: my bug"),
                Arguments.of("time.sleep(600)", "sent no plans within 2.0 s"),
                Arguments.of("while True: sys.stdout.write('x' * 99999)", "a line longer than 16 MiB"),
                Arguments.of("print('thinking')", "not one JSON object.*'thinking'"),
                Arguments.of("send({'type': 'plan'})", "the type must be travel or plans"),
                Arguments.of("send({'type': 'travel', 'from': [-1], 'to': [0]})", "asked for place '-1'"),
                Arguments.of("send({'type': 'travel', 'from': [0] * 2001, 'to': [0] * 2000})",
                        "more than 4000000 pairs"),
                Arguments.of("send({'type': 'plans', 'plans': {taxi: [{'request': '?', 'stop': 'pickup'}]}})",
                        "a stop for no request of this round"),
                Arguments.of("send({'type': 'plans', 'plans': {taxi: [{'request': first, 'stop': 'pickup'}]}})",
                        "are illegal: .* leaves out a stop"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultGivesOneLineAndARunThatResumes(String statement, String message) throws IOException {
        childDoes(statement);

        assertThat(start("dispatch.process.timeout=" + (statement.contains("sleep") ? "2s" : "30s"))).isEqualTo(2);
        assertThat(err.toString().lines().filter(line -> line.startsWith("error: "))).singleElement().asString()
                .contains("at 00:1").containsPattern(message).hasSizeLessThan(1200);
        assertEnded("pid");

        childDoes("pass");
        assertThat(Simulation.resume(run).run().fingerprint()).isEqualTo(unbroken);
        assertEnded("pid");
    }

    @Test
    void lengthsComeOnRequestAndAChildThatLingersIsEnded() throws IOException {
        childDoes("import atexit; atexit.register(time.sleep, 600); request = round_['requests'][first]; "
                + "send({'type': 'travel', 'from': [request['origin']], 'lengths': True, "
                + "'to': [request['origin'], request['destination']]}); answer = receive(); "
                + "assert answer['ticks'] == [[0, request['direct_ticks']]]; "
                + "assert answer['dm'][0][1] > answer['dm'][0][0]");

        assertThat(start()).as(err::toString).isZero();
        assertEnded("pid");
    }

    @Test
    void readingAScenarioOrARunStartsNoChild() throws IOException {
        childDoes("pass");
        assertThat(start()).as(err::toString).isZero();
        Files.delete(folder.resolve("pid"));

        assertThat(cotaxi("check", folder.resolve("s.conf"))).isZero();
        assertThat(cotaxi("audit", run)).as(err::toString).isZero();
        assertThat(cotaxi("replay", run, "--out", folder.resolve("replayed"))).as(err::toString).isZero();
        assertThat(folder.resolve("pid")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "dispatch.process.command=null | needs dispatch.process.command",
        "dispatch.process.command=python3 faulty.py | no shell reads",
        "dispatch.process.timeout=60s | shorter than run.answer-timeout",
        "seed=1 | speaks protocol '2', and cotaxi speaks 1"})
    void aWrongSetUpIsExplained(String setting, String message) throws IOException {
        Files.writeString(folder.resolve("faulty.py"), "input(); print('{\"type\": \"ready\", \"protocol\": 2}')");

        assertThat(start(setting)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }
}
