package org.cotaxi.station;

import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Round;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.State;
import org.cotaxi.domain.control.ControlEvent.FinderSearched;

/** Offers the requests that the optimizer passed on to parked taxis, and rejects what none of them takes. */
final class Finder {
    private final Desk desk;
    private final Dispatcher dispatcher;
    private final Dispatching dispatching;
    private final Queues queues;
    private final Rejections rejections;

    Finder(Desk desk, Dispatcher dispatcher, Dispatching dispatching, Queues queues) {
        this.desk = desk;
        this.dispatcher = dispatcher;
        this.dispatching = dispatching;
        this.queues = queues;
        this.rejections = new Rejections(desk, dispatching, queues);
    }

    void activate(Draft<State> finder) {
        queues.update();
        int passedOn = dispatching.uncovered().size();
        if (passedOn > 0 && !desk.outage()) {
            int offersBefore = dispatching.offers();
            Round first = dispatching.next();
            Round round = first;
            Plans plans = dispatcher.activate(round);
            while (dispatching.carryOut(round, plans)) {
                round = dispatching.next();
                plans = dispatcher.activate(round);
            }
            int rejected = rejections.reject(first.vehicles(), plans);
            finder.emit(new FinderSearched(desk.now(), passedOn, dispatching.offers() - offersBefore, rejected));
        }
        queues.update();
        desk.passOnNews();
    }

    void clearQueues() {
        queues.update();
    }
}
