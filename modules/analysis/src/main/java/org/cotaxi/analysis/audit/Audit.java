package org.cotaxi.analysis.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.State;
import org.cotaxi.domain.control.ControlEvent.RunEnded;
import org.cotaxi.domain.control.Note.TermsSet;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.parking.ParkingState;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Roads;

/**
 * Checks a run's entries, in canonical order, against every {@link Rule}. Whatever is wrong with an entry is a
 * violation, never an exception. A log that breaks off is checked as far as it goes. Not safe for many threads.
 */
public final class Audit implements Consumer<Entry> {
    private final Scene scene = new Scene();
    private final Sequences sequences = new Sequences(scene);
    private final DirectTrips directTrips = new DirectTrips(scene);
    private final List<Check> checks = new ArrayList<>();
    private int cycle = -1;
    private long events;
    private boolean complete;

    /** Judges movement and working time by what the events themselves show. */
    public Audit() {
        this((Roads) null);
    }

    /** Also routes each leg and plan again on the run's network. With null it is {@link #Audit()}. */
    public Audit(RoadNetwork network) {
        this(network == null ? null : Roads.prepare(network));
    }

    Audit(Roads roads) {
        RoadTimes times = roads == null ? null : new RoadTimes(scene, roads);
        checks.addAll(List.of(new StateChanges(scene), new Endings(scene), new Stories(scene), new Seats(scene),
                new WorkingTimes(scene, directTrips, times), new FixedStops(scene), new Queues(scene),
                new Continuity(scene), directTrips, new Money(scene), new CustomerQueues(scene)));
        checks.addAll(List.of(new Rests(scene), new Chargers(scene)));
        if (times != null) {
            checks.add(new Legs(scene, times));
        }
    }

    @Override
    public void accept(Entry entry) {
        scene.entry = entry;
        if (entry.entity() == Entity.RUN) {
            if (entry.event() instanceof TermsSet note) {
                scene.terms = note.terms();
                directTrips.follow(note.terms());
            }
            return;
        }
        events++;
        if (scene.terms == null || complete) {
            scene.report(Rule.SEQUENCE, "has a " + Scene.name(entry.event())
                    + (complete ? " after the end of the run" : " before the terms of the run"));
            return;
        }
        if (entry.stamp().cycle() > cycle) {
            endCycle();
            cycle = entry.stamp().cycle();
            scene.now = scene.terms.time().timeOf(cycle);
        }
        sequences.check(entry);
        apply(entry);
        if (entry.event() instanceof RunEnded) {
            complete = true;
            endCycle();
        }
    }

    /** The violations in the order found: the first 100 of each rule. */
    public List<Violation> finish() {
        return scene.findings.kept();
    }

    /** All violations, those left out of {@link #finish()} too. */
    public long violationCount() {
        return scene.findings.count();
    }

    /** Notes are not counted. */
    public long eventCount() {
        return events;
    }

    /** Whether the log went on to the end of the run. One that does not breaks no rule by that. */
    public boolean complete() {
        return complete;
    }

    private void apply(Entry entry) {
        Event event = entry.event();
        State before = scene.state(entry.entity(), entry.id());
        State after;
        try {
            after = event.applyTo(before);
        } catch (RuntimeException e) {
            scene.report(Rule.STATE, "has a " + Scene.name(event) + " that cannot be applied to its state");
            return;
        }
        for (Check check : checks) {
            try {
                tell(check, event, before, after);
            } catch (RuntimeException e) {
                scene.report(Rule.STATE, "has a " + Scene.name(event) + " that makes no sense in its state");
            }
        }
        scene.put(entry.entity(), entry.id(), after);
        if (after.finished()) {
            sequences.forget(entry);
        }
    }

    private static void tell(Check check, Event event, State before, State after) {
        if (before instanceof TaxiState taxi) {
            check.taxi(event, taxi, (TaxiState) after);
        } else if (before instanceof CustomerState customer) {
            check.customer(event, customer, (CustomerState) after);
        } else if (before instanceof ParkingState area) {
            check.parking(event, area, (ParkingState) after);
        } else {
            check.control(event);
        }
    }

    private void endCycle() {
        for (Check check : checks) {
            try {
                check.endCycle();
            } catch (RuntimeException e) {
                scene.report(Rule.STATE, Entity.CLOCK, Entity.ONLY, "ends a cycle in a state that makes no sense");
            }
        }
    }
}
