package org.cotaxi.actors;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import org.cotaxi.actors.journal.RunJournal;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.World;
import org.cotaxi.station.Station;

/** What the engine, the clock and the leaders of one run share. Only one of them is at work at a time. */
final class Run {
    private final Model model;
    private final Watch watch;
    private final ActorPost post;
    private final Station station;
    private final Map<Entity, List<String>> recovered = new EnumMap<>(Entity.class);
    private final AtomicLongArray phaseNanos = new AtomicLongArray(Phase.values().length);
    private volatile boolean ended;

    Run(Model model, Dispatcher dispatcher, RunJournal journal, Workers workers, Watch watch) {
        this.model = model;
        this.watch = watch;
        post = new ActorPost(workers, watch, journal);
        station = new Station(model, dispatcher, post);
        World world = journal.recovered();
        ActorPost.SUPERVISOR.forEach((kind, leader) -> recovered.put(leader, List.copyOf(world.all(kind).keySet())));
    }

    Watch watch() {
        return watch;
    }

    ActorPost post() {
        return post;
    }

    Station station() {
        return station;
    }

    int timeOf(int cycle) {
        return model.settings().time().timeOf(cycle);
    }

    /** The ids of the leader's unfinished children in the journal that the run started from. */
    List<String> takeRecovered(Entity leader) {
        List<String> children = recovered.remove(leader);
        return children == null ? List.of() : children;
    }

    void took(Phase phase, long nanos) {
        phaseNanos.set(phase.ordinal(), nanos);
    }

    long phaseNanos(Phase phase) {
        return phaseNanos.get(phase.ordinal());
    }

    /** The clock hands control back to the engine. */
    void rest(boolean forGood) {
        ended = forGood;
        watch.done();
    }

    boolean ended() {
        return ended;
    }
}
