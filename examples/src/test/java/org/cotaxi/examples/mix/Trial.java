package org.cotaxi.examples.mix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cotaxi.analysis.audit.Audit;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.analysis.tables.Tables;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerEvent.RideRequested;
import org.cotaxi.simulation.Run;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.question.Replay;
import org.cotaxi.simulation.question.RunRecord;
import org.cotaxi.simulation.scenario.Inputs;
import org.cotaxi.simulation.scenario.NetworkCache;
import org.cotaxi.simulation.scenario.Scenario;

/** Runs one seed's scenario in every way that must agree, and notes each promise that is broken. */
final class Trial {
    /** The events of all whole runs by type, which shows what a long run has reached. */
    static final Map<String, Long> EVENTS = new ConcurrentSkipListMap<>();
    /** A request may queue for 12 hours after the end. */
    private static final int LONGEST_RUN_TICKS = 15 * Ticks.HOUR;

    private final int seed;
    private final Path folder;
    private final Path whole;
    private final RandomScenario drawn;
    private final Draws draws;
    private final NetworkCache networks = new NetworkCache();
    private final List<String> broken = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private Scenario scenario;
    private int cycles;

    Trial(int seed, Path folder) {
        this.seed = seed;
        this.folder = folder;
        whole = folder.resolve("whole");
        drawn = new RandomScenario(seed);
        draws = new Draws(seed, "trial");
    }

    void perform() throws IOException {
        Path file = drawn.writeTo(folder);
        attempt("run", () -> {
            scenario = Scenario.load(file);
            cycles = finish(Simulation.of(scenario).onEvent(this::note), whole, 1);
            inspect("run", whole, drawn.isPunctual());
        });
        if (cycles > 0) {
            attempt("quotes", this::checkQuotes);
            attempt("replay", this::replay);
            attempt("resume", this::resume);
            attempt("unchanged fork", () -> compare("unchanged fork", fork("unchanged", List.of())));
            attempt("changed fork", () -> inspect("changed fork", fork("changed", drawn.changesForFork()), false));
            attempt("questions", this::question);
        }
    }

    boolean passed() {
        return broken.isEmpty();
    }

    String report() {
        return broken.stream().map(promise -> "seed " + seed + ", " + promise + "\n").collect(Collectors.joining())
                + "Its files are in " + folder + ". The changed fork sets " + drawn.changesForFork()
                + ", and the scenario is:\n" + drawn.text().indent(4);
    }

    private void note(Entry entry) {
        EVENTS.merge(entry.event().getClass().getSimpleName(), 1L, Long::sum);
        entries.add(entry);
    }

    private void attempt(String what, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | AssertionError failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            broken.add(what + ": " + failure + Stream.of(cause.getStackTrace()).limit(8)
                    .map(frame -> "\n        at " + frame).collect(Collectors.joining()));
        }
    }

    private Run start(Simulation simulation, Path out, int threads) {
        return simulation.networks(networks).onWarning(warning -> { }).out(out).threads(threads).start();
    }

    /** Returns how many cycles it ran. */
    private int finish(Simulation simulation, Path out, int threads) {
        try (Run run = start(simulation, out, threads)) {
            int steps = 1;
            for (; run.step(); steps++) {
                if (run.now() > scenario.settings().time().end() + LONGEST_RUN_TICKS) {
                    throw new AssertionError("has not ended by " + Ticks.clock(run.now()));
                }
            }
            run.finish();
            return steps;
        }
    }

    private void inspect(String what, Path run, boolean punctual) {
        Audit audit = Replay.audit(run, broken::add);
        audit.finish().stream().limit(3).forEach(violation -> broken.add(what + ": audit: " + violation));
        if (!audit.complete()) {
            broken.add(what + ": the journal has no end");
        }
        Figures.wrongIn(run, punctual).forEach(figure -> broken.add(what + ": " + figure));
    }

    private void checkQuotes() {
        try (Inputs inputs = Inputs.load(scenario, networks, 1, warning -> { })) {
            Quotes.firstWrong(entries, inputs.model()).ifPresent(quote -> broken.add("quotes: " + quote));
        }
    }

    private void replay() {
        Path replayed = folder.resolve("replayed");
        Replay.write(whole, replayed, false, broken::add);
        compare("replay", replayed);
    }

    /** On other threads than the whole run, and without the crashes of actors that were drawn by rate. */
    private void resume() {
        Path resumed = folder.resolve("resumed");
        try (Run run = start(Simulation.of(scenario.with("faults.actor-crash", 0)), resumed, 4)) {
            IntStream.range(0, draws.between(1, cycles - 1)).forEach(cycle -> run.step());
        }
        finish(Simulation.resume(resumed), resumed, 2);
        compare("resume", resumed);
    }

    private Path fork(String name, List<String> changes) {
        finish(Simulation.fork(whole, someTime(), changes), folder.resolve(name), 1);
        return folder.resolve(name);
    }

    private int someTime() {
        return scenario.settings().time().timeOf(draws.between(0, cycles - 2));
    }

    private void question() {
        try (RunRecord record = RunRecord.open(whole)) {
            record.moment(someTime() + draws.between(0, 10 * Ticks.SECOND));
            entries.stream().filter(entry -> entry.event() instanceof RideRequested && draws.chance(0.1))
                    .forEach(request -> record.story(request.id()).text());
        }
    }

    /** The summary holds the fingerprint of the events. */
    private void compare(String what, Path other) {
        List<String> unlike = Stream.concat(Tables.NAMES.stream().map(name -> name + ".csv"), Stream.of(Summary.FILE))
                .filter(table -> differs(whole.resolve(table), other.resolve(table))).toList();
        if (!unlike.isEmpty()) {
            broken.add(what + ": differs from the whole run in " + unlike);
        }
    }

    private static boolean differs(Path one, Path other) {
        try {
            return Files.mismatch(one, other) >= 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
