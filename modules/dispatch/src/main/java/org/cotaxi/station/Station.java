package org.cotaxi.station;

import java.util.List;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.State;
import org.cotaxi.domain.control.ControlEvent.RunEnded;
import org.cotaxi.domain.input.Incident;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.taxi.TaxiCommand.Retire;
import org.cotaxi.domain.taxi.TaxiStatus;

/**
 * The operating station: what the clock, answerer, optimizer and finder do in each phase of a cycle. Phases are led one
 * at a time, in order. All that it remembers between cycles is a copy of the entities' states, so a new station that
 * has {@linkplain #recover recovered} goes on exactly as the old one would have.
 */
public final class Station {
    /** The events of the actor that led a phase. */
    public record Led(Stamp stamp, List<Event> events) {
    }

    private final Desk desk;
    private final Answerer answerer;
    private final Optimizer optimizer;
    private final Finder finder;
    private final FaultInjector faults;
    private final Street street;
    private final Charging charging;
    private final Rebalancer rebalancer;

    public Station(Model model, Dispatcher dispatcher, Post post) {
        desk = new Desk(model, post);
        Queues queues = new Queues(desk);
        Dispatching dispatching = new Dispatching(desk, queues);
        answerer = new Answerer(desk);
        Dispatcher byCompany = Companies.around(dispatcher, desk);
        optimizer = new Optimizer(desk, byCompany, dispatching);
        finder = new Finder(desk, byCompany, dispatching, queues);
        faults = new FaultInjector(desk);
        street = new Street(desk, queues);
        charging = new Charging(desk, queues);
        rebalancer = new Rebalancer(desk, queues);
    }

    /**
     * Before the first cycle of a resumed or forked run, takes in a leader's recovered state and asks its children for
     * theirs. The clock must come first.
     *
     * @param cycle the next cycle to run
     * @param children the unfinished customers, taxis or parking areas that this leader supervises
     */
    public void recover(int cycle, Entity leader, State own, List<String> children) {
        desk.remember(own);
        desk.enter(cycle, Phase.DRIVE);
        switch (leader) {
            case ANSWERER -> desk.tellCustomers(Desk.toAll(children, (customer, situation) -> null));
            case OPTIMIZER -> desk.tellTaxis(Desk.toAll(children, (taxi, situation) -> null));
            case FINDER -> desk.tellParking(Desk.toAll(children, (area, situation) -> null));
            default -> desk.applyRoadConditions();
        }
    }

    /** Runs a phase. {@code own} is the state of the actor that leads it. */
    public Led lead(int cycle, Phase phase, State own) {
        desk.enter(cycle, phase);
        Draft<State> draft = new Draft<>(own);
        switch (phase) {
            case DRIVE -> optimizer.drive();
            case ANSWER -> answerer.answer(draft);
            case STREET -> street.meet();
            case FAULTS -> faults.strike(draft, answerer.admitted());
            case REPLAN -> optimizer.replan(draft);
            case COVER -> optimizer.cover(draft);
            case ACTIVATE -> {
                charging.update();
                finder.activate(draft);
                street.steer();
                rebalancer.update(draft);
            }
            default -> close(draft);
        }
        desk.remember(draft.state());
        return new Led(desk.nextStamp(), draft.events());
    }

    /** From any thread: a customer who asks at the next cycle. The request's own times are not used. */
    public void submit(RideRequest request) {
        answerer.submit(request);
    }

    /** From any thread: a fault that strikes at the next cycle. */
    public void submit(Incident incident) {
        faults.submit(incident);
    }

    private void close(Draft<State> clock) {
        Board board = desk.board();
        if (desk.now() < desk.settings().time().end() || !board.customers().isEmpty()) {
            return;
        }
        for (Vehicle vehicle : board.vehicles()) {
            if (vehicle.active() || vehicle.taxi().status() == TaxiStatus.IN_ACTIVATION
                    || vehicle.taxi().readyAt() > desk.now()) {
                return;
            }
        }
        desk.tellTaxis(vehicle -> true, new Retire());
        finder.clearQueues();
        charging.sharePlugs();
        clock.emit(new RunEnded(desk.now()));
    }
}
