package org.cotaxi.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cotaxi.dispatch.Call;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.State;
import org.cotaxi.domain.control.ControlEvent.RequestsAdmitted;
import org.cotaxi.domain.customer.CustomerCommand.AskForRide;
import org.cotaxi.domain.customer.CustomerCommand.Reconsider;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Ids;

/** Admits new customers and keeps the others informed. */
final class Answerer {
    private final Desk desk;
    private final Queue<RideRequest> live = new ConcurrentLinkedQueue<>();
    private List<RideRequest> admitted = List.of();

    Answerer(Desk desk) {
        this.desk = desk;
    }

    void submit(RideRequest request) {
        live.add(request);
    }

    /** The requests first made in this cycle. */
    List<RideRequest> admitted() {
        return admitted;
    }

    void answer(Draft<State> answerer) {
        int now = desk.now();
        List<String> due = new ArrayList<>();
        for (CustomerState customer : desk.board().unsettledCustomers()) {
            if (customer.isDue(now) && !customer.waitsOnStreet()) {
                due.add(customer.id());
                desk.news().wake(customer.id());
            }
        }
        desk.passOnNews();
        due.removeIf(id -> desk.board().customer(id) == null || !desk.board().customer(id).isDue(now));
        desk.tellCustomers(Desk.toAll(due, new Reconsider()));
        admit(answerer, now);
    }

    private void admit(Draft<State> answerer, int now) {
        admitted = new ArrayList<>(desk.model().demand().between(desk.lastCycleTime(), now));
        for (RideRequest request = live.poll(); request != null; request = live.poll()) {
            admitted.add(new RideRequest(request.id(), now, request.origin(), request.destination(), request.party(),
                    now, request.profile()));
        }
        admitted.sort(Comparator.comparing(RideRequest::id, Ids.ORDER));
        List<Call<CustomerState, Void>> calls = new ArrayList<>();
        List<Integer> zones = new ArrayList<>();
        for (RideRequest request : admitted) {
            if (desk.board().customer(request.id()) != null
                    || !calls.isEmpty() && calls.get(calls.size() - 1).id().equals(request.id())) {
                throw new BadInputException("two requests have the id '" + request.id() + "'");
            }
            calls.add(new Call<>(request.id(), new AskForRide(request)));
            int zone = request.origin() == null ? -1 : desk.model().zones().zoneOf(request.origin().link());
            if (zone >= 0) {
                zones.add(zone);
            }
        }
        desk.tellCustomers(calls);
        if (!calls.isEmpty()) {
            answerer.emit(new RequestsAdmitted(now, calls.size(), List.copyOf(zones)));
        }
    }
}
