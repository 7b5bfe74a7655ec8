package org.cotaxi.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.collective.SetPartitionDispatcher;
import org.cotaxi.dispatch.partition.Problem;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Model;
import org.cotaxi.station.PlainRun;

/** What the set-partition dispatcher meets in every n-th cycle of a run, up to the scenario's end. */
final class Recording implements Dispatcher {
    private final List<Round> rounds = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Dispatcher dispatcher = new SetPartitionDispatcher(this::observe);
    private boolean sampled;

    private Recording() {
    }

    /** The listener hears the entries of every cycle. */
    static Recording of(Model model, int every, Consumer<List<Entry>> listener) {
        Recording recording = new Recording();
        PlainRun run = new PlainRun(model, recording);
        int cycles = model.settings().time().cycleAt(model.settings().time().end());
        for (int cycle = 1; cycle <= cycles && !run.ended(); cycle++) {
            recording.sampled = cycle % every == 0;
            listener.accept(run.step());
        }
        return recording;
    }

    List<Round> rounds() {
        return rounds;
    }

    List<Problem> problems() {
        return problems;
    }

    @Override
    public Plans dispatch(Round round) {
        if (sampled) {
            rounds.add(new Round(round.situation(), List.copyOf(round.waiting()), List.copyOf(round.vehicles()),
                    List.of(), null));
        }
        return dispatcher.dispatch(round);
    }

    @Override
    public Plans activate(Round round) {
        return dispatcher.activate(round);
    }

    private void observe(Problem problem) {
        if (sampled && problem.taxiCount() > 0) {
            problems.add(problem);
        }
    }
}
