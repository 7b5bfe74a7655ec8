package org.cotaxi.station;

import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.group.Replan;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.State;
import org.cotaxi.domain.control.ControlEvent.CycleDispatched;
import org.cotaxi.domain.taxi.TaxiCommand.Drive;
import org.cotaxi.domain.taxi.TaxiStatus;

/**
 * The six steps for taxis on a ride. They form a loop, which a cycle enters at the fifth so that requests are covered
 * with what has just happened on the road: drop the stops made (5), exceptions (3), cancellations (4), cover requests
 * (1), end rides (2), fix stops (6).
 */
final class Optimizer {
    private final Desk desk;
    private final Dispatcher dispatcher;
    private final Dispatching dispatching;
    private final Roster roster;

    Optimizer(Desk desk, Dispatcher dispatcher, Dispatching dispatching) {
        this.desk = desk;
        this.dispatcher = dispatcher;
        this.dispatching = dispatching;
        this.roster = new Roster(desk);
    }

    void drive() {
        int now = desk.now();
        Board board = desk.board();
        // On the street, free taxis drive once it is known who hails them.
        boolean street = desk.settings().market().usesStreet();
        desk.tellTaxis(vehicle -> vehicle.taxi().nextDue() <= now
                && !(street && vehicle.taxi().status() == TaxiStatus.AVAILABLE),
                new Drive(request -> board.customer(request).conduct()));
    }

    void replan(Draft<State> optimizer) {
        int now = desk.now();
        desk.tellTaxis(desk.news().takeForTaxis(desk.board()));
        desk.tellTaxis(vehicle -> vehicle.taxi().unsettled() && vehicle.active() && vehicle.dispatchable(now),
                new Replan());
        roster.update(optimizer);
    }

    void cover(Draft<State> optimizer) {
        Round round = dispatching.begin();
        int active = 0;
        int open = 0;
        for (Vehicle vehicle : round.vehicles()) {
            active += vehicle.active() ? 1 : 0;
            open += vehicle.open().size();
        }
        optimizer.emit(new CycleDispatched(desk.now(), round.waiting().size(), open, active,
                round.vehicles().size() - active));
        dispatching.carryOut(round, desk.outage() ? Plans.NONE : dispatcher.dispatch(round));
        roster.keepSize(optimizer);
    }
}
