package org.cotaxi.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.AbstractThrowableAssert;
import org.cotaxi.actors.journal.RunJournal;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.collective.SetPartitionDispatcher;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.DriverProfile;
import org.cotaxi.domain.behaviour.Population;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.network.BadInputException;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each run, taxi b is offered a ride at 00:05:00, in cycle 10. */
class FailureTest {
    private static final Duration IMPATIENT = Duration.ofSeconds(2);

    @TempDir
    private Path folder;
    private final Semaphore gate = new Semaphore(0);

    @AfterEach
    void freeBlockedThreads() {
        gate.release(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aDriverWhoNeverAnswersEndsTheRunAndLeavesTheJournalUsable(int threads) {
        failure(withDriver(() -> {
            assertThat(Thread.currentThread().isDaemon()).isTrue();
            gate.acquireUninterruptibly();
        }), new SetPartitionDispatcher(), threads)
                .hasMessage("taxi 'b' did not answer within 2.0 s in phase activate at 00:05:00");

        Model mended = town().model();
        try (RunJournal journal = RunJournal.resume(file()); Engine engine = Engines.start(mended, journal, 1)) {
            assertThat(engine.nextCycle()).isEqualTo(10);
            assertThat(Engines.finish(engine)).isEqualTo(
                    Engines.plainRun(mended).stream().filter(entry -> entry.stamp().cycle() >= 10).toList());
        }
    }

    @Test
    void aDispatcherThatNeverAnswersIsNamedByItsLeader() {
        failure(town().model(), atFiveMinutes(round -> {
            gate.acquireUninterruptibly();
            return Plans.NONE;
        }), 2).hasMessage("the optimizer did not answer within 2.0 s in phase cover at 00:05:00");
    }

    @Test
    void aDriverWhoThrowsIsNamed() {
        ArithmeticException bug = new ArithmeticException("by zero");

        failure(withDriver(() -> {
            throw bug;
        }), new SetPartitionDispatcher(), 2).isInstanceOf(RunFailedException.class).hasCause(bug)
                .hasMessage("taxi 'b' failed in phase activate at 00:05:00: java.lang.ArithmeticException: by zero");
    }

    @Test
    void anErrorInADispatcherIsNamedByItsLeader() {
        failure(town().model(), atFiveMinutes(round -> {
            throw new StackOverflowError();
        }), 2).hasMessage("the optimizer failed in phase cover at 00:05:00: java.lang.StackOverflowError");
    }

    @Test
    void badInputComesThroughAsItself() {
        BadInputException bad = new BadInputException("no such profile");

        failure(withDriver(() -> {
            throw bad;
        }), new SetPartitionDispatcher(), 2).isSameAs(bad);
    }

    @Test
    void aDispatcherCannotHideTheFailureOfATaxiAndTheFirstTaxiIsNamed() {
        failure(town().model(), atFiveMinutes(round -> {
            assertThatThrownBy(() -> round.crew().askTaxis(round.vehicles().stream()
                    .map(taxi -> new Call<TaxiState, Void>(taxi.id(), (draft, situation) -> {
                        throw new IllegalStateException();
                    })).toList()));
            return Plans.NONE;
        }), 2).hasMessageStartingWith("taxi 'a' failed in phase cover at 00:05:00");
    }

    @Test
    void closingLeavesNoThreadBehind() throws InterruptedException {
        List<Thread> before = List.copyOf(Thread.getAllStackTraces().keySet());
        Model model = town().model();
        List<Thread> started;
        try (RunJournal journal = Engines.journal(file(), model); Engine engine = Engines.start(model, journal, 3)) {
            Engines.finish(engine);
            started = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> !before.contains(thread) && thread.getName().startsWith("cotaxi")).toList();
        }
        for (Thread thread : started) {
            thread.join(TimeUnit.SECONDS.toMillis(20));
        }

        assertThat(started).hasSizeGreaterThanOrEqualTo(3).noneMatch(Thread::isAlive);
    }

    private static Town town() {
        Town town = Town.street();
        town.end = 10 * Ticks.MINUTE;
        return town.taxi("a", town.east(1900)).taxi("b", town.east(0))
                .request("r", 300, town.east(100), town.east(900), 1);
    }

    private static Model withDriver(Runnable onOffer) {
        Town town = town();
        DriverProfile usual = DriverProfile.DEFAULT;
        town.population = new Population(Population.DEFAULT.customers(), List.of(new DriverProfile(usual.name(),
                usual.share(), (driver, offer) -> {
                    onOffer.run();
                    return true;
                }, usual.responseDelay(), usual.pace(), usual.routeChoice(), usual.workEnd(), usual.afterRide())));
        return town.model();
    }

    private static Dispatcher atFiveMinutes(Dispatcher then) {
        return round -> round.now() < 5 * Ticks.MINUTE ? Plans.NONE : then.dispatch(round);
    }

    private Path file() {
        return folder.resolve("journal.db");
    }

    private AbstractThrowableAssert<?, ? extends Throwable> failure(Model model, Dispatcher dispatcher, int threads) {
        try (RunJournal journal = Engines.journal(file(), model);
                Engine engine = Engine.start(model, dispatcher, journal, new Engine.Options(threads, IMPATIENT))) {
            AbstractThrowableAssert<?, ? extends Throwable> thrown = assertThatThrownBy(() -> Engines.finish(engine));
            assertThatThrownBy(engine::step).isSameAs(thrown.actual());
            return thrown;
        }
    }
}
