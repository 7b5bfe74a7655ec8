package org.cotaxi.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.domain.taxi.TaxiEvent.RideOffered;
import org.cotaxi.network.BadInputException;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.cli.Cotaxi;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each example, in a real run, does what its comment says. */
class ExamplesTest {
    private static final Path MODULE = Path.of(System.getProperty("cotaxi.root"), "examples");
    private static final Scenario PLAIN = Scenario.parse("""
            time { start = "22:00", end = "22:40" }
            network.town.junctions = 10
            demand.per-hour = 150
            fleet { size = 8, max-working-time = 30m, replace-after-ride = false }
            """, MODULE);

    @TempDir
    private static Path folder;
    private static Summary plain;

    @BeforeAll
    static void runWithNoPlugIn() {
        plain = run("plain", PLAIN);
    }

    private static Summary run(String name, Scenario scenario) {
        return Simulation.of(scenario).out(folder.resolve(name)).threads(1).run();
    }

    @ParameterizedTest
    @CsvSource({"customers.all.patience, NoLongerThanTheTrip, gave_up, 1",
        "customers.all.retry, BackingOff, mean_wait_s, 1", "customers.all.lateness, SlowestOfTheParty, no_show, 1",
        "customers.all.sharing, AloneAtNight, shared_share, -1",
        "drivers.all.accept, MostlyPaidTime, rejected_driver_refusal, 1",
        "drivers.all.pace, GentleWithPassengers, late, 1",
        "drivers.all.route, ByTheZoneCentre, late, 1", "drivers.all.work-end, OneMoreRide, served, 1",
        "drivers.all.after-ride, BackToBase, empty_km, 1"})
    void aBehaviourMovesItsIndicator(String key, String example, String indicator, int direction) {
        Summary changed = run(example, PLAIN.with("behaviour." + key, "org.cotaxi.examples." + example));
        assertThat(direction * (changed.get(indicator).doubleValue() - plain.get(indicator).doubleValue()))
                .isPositive();
    }

    @Test
    void eachDriverKeepsOneReactionTime() {
        Map<String, Set<Integer>> delays = new HashMap<>();
        Simulation.of(PLAIN.with("behaviour.drivers.all.response", OwnReactionTime.class.getName()))
                .out(folder.resolve("reaction")).onEvent(entry -> {
                    if (entry.event() instanceof RideOffered offer) {
                        delays.computeIfAbsent(entry.id(), id -> new HashSet<>()).add(offer.answerAt() - offer.time());
                    }
                }).run();

        assertThat(delays.values()).allMatch(own -> own.size() == 1 && !own.contains(0));
        assertThat(Set.copyOf(delays.values())).hasSizeGreaterThan(3);
    }

    @Test
    void theLoaderFindsThemOnlyThroughTheClasspathOption() throws IOException, InterruptedException {
        assertThat(command("without")).isEqualTo(2);
        assertThat(folder.resolve("without.log")).content().contains("--classpath");
        assertThat(command("with", "--classpath", MODULE.resolve("target/classes").toString())).isZero();
        Summary all = Summary.read(folder.resolve("with"));
        assertThat(all.get("served").longValue()).isPositive();
        assertThat(all.get("declined").longValue()).isPositive();
        assertThat(all.get("shared_share").doubleValue()).isZero();
    }

    @Test
    void aBudgetNeedsItsParameter() {
        Scenario noBudget = PLAIN.with("behaviour.customers.all.accept", FlatBudget.class.getName());
        assertThatThrownBy(() -> run("budget", noBudget))
                .isInstanceOf(BadInputException.class).hasMessageContaining("the number 'budget'");
    }

    /** Runs plugins.conf in a process whose own class path lacks the examples. */
    private static int command(String name, String... options) throws IOException, InterruptedException {
        String program = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).startsWith(MODULE)).collect(Collectors.joining(File.pathSeparator));
        List<String> words = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1", "-cp", program, Cotaxi.class.getName(), "run",
                MODULE.resolve("plugins.conf").toString(), "--out", folder.resolve(name).toString()));
        words.addAll(List.of(options));
        return new ProcessBuilder(words).redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile()).start().waitFor();
    }
}
