package org.cotaxi.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.customer.CustomerCommand.Attend;
import org.cotaxi.domain.customer.CustomerEvent;
import org.cotaxi.domain.customer.CustomerEvent.CustomerBoarded;
import org.cotaxi.domain.customer.CustomerEvent.CustomerMissed;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.RequestAssigned;
import org.cotaxi.domain.customer.CustomerEvent.RequestCancelled;
import org.cotaxi.domain.customer.CustomerEvent.RequestCovered;
import org.cotaxi.domain.customer.CustomerEvent.RequestOffered;
import org.cotaxi.domain.customer.CustomerEvent.RequestReturned;
import org.cotaxi.domain.customer.CustomerEvent.RideInterrupted;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.taxi.TaxiCommand.DropRequests;
import org.cotaxi.domain.taxi.TaxiEvent.PartyDroppedOff;
import org.cotaxi.domain.taxi.TaxiEvent.PartyLetOut;
import org.cotaxi.domain.taxi.TaxiEvent.PartyMissed;
import org.cotaxi.domain.taxi.TaxiEvent.PartyPickedUp;
import org.cotaxi.domain.taxi.TaxiEvent.PlanChanged;
import org.cotaxi.domain.taxi.TaxiEvent.RequestDropped;
import org.cotaxi.domain.taxi.TaxiEvent.RideOffered;
import org.cotaxi.domain.taxi.TaxiEvent.RideRefused;
import org.cotaxi.domain.taxi.TaxiEvent.RideStarted;
import org.cotaxi.domain.taxi.TaxiEvent.StopsFixed;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.domain.taxi.Visit;

/** What taxis have done that customers have yet to hear, and the other way round. */
final class News {
    record Item(String request, CustomerEvent event) {
    }

    private final Map<String, List<CustomerEvent>> forCustomers = new HashMap<>();
    private final Map<String, List<String>> quitters = new HashMap<>();

    /** What a taxi's events mean to its customers. */
    static List<Item> of(String taxi, List<Event> events) {
        List<Item> items = new ArrayList<>(0);
        for (Event event : events) {
            translate(taxi, event, (request, news) -> items.add(new Item(request, news)));
        }
        return items;
    }

    private static void translate(String taxi, Event event, BiConsumer<String, CustomerEvent> news) {
        int time = event.time();
        if (event instanceof StopsFixed fixed) {
            for (Visit stop : fixed.stops()) {
                if (stop.kind() == Stop.Kind.PICKUP) {
                    news.accept(stop.request(), new RequestAssigned(time, taxi));
                }
            }
        } else if (event instanceof PlanChanged plan) {
            plan.added().forEach(trip -> news.accept(trip.id(), new RequestCovered(time, taxi)));
        } else if (event instanceof PartyPickedUp pickup) {
            news.accept(pickup.request(), new CustomerBoarded(pickup.boardAt(), taxi));
        } else if (event instanceof PartyDroppedOff dropoff) {
            news.accept(dropoff.request(), new CustomerServed(dropoff.depart(), taxi, dropoff.paidCents()));
        } else if (event instanceof RideOffered offer) {
            offer.trips().forEach(trip -> news.accept(trip.id(), new RequestOffered(time, taxi)));
        } else if (event instanceof RideStarted ride) {
            ride.requests().forEach(request -> news.accept(request, new RequestCovered(time, taxi)));
        } else if (event instanceof RideRefused refusal) {
            refusal.requests().forEach(
                    id -> news.accept(id, new RequestReturned(time, taxi, Reasons.DRIVER_REFUSAL)));
        } else if (event instanceof PartyMissed miss) {
            news.accept(miss.request(), new CustomerMissed(miss.depart(), taxi, miss.reason(), miss.paidCents()));
        } else if (event instanceof PartyLetOut out) {
            news.accept(out.request(),
                    new RideInterrupted(out.depart(), taxi, out.place(), out.reason(), out.paidCents()));
        } else if (event instanceof RequestDropped drop) {
            news.accept(drop.request(), drop.reason().equals(Reasons.CANCELLATION)
                    ? new RequestCancelled(time, drop.reason()) : new RequestReturned(time, taxi, drop.reason()));
        }
    }

    void add(CustomerState customer) {
        boolean quit = customer.status() == RequestStatus.CANCELLED || customer.status() == RequestStatus.GAVE_UP;
        if (quit && customer.taxi() != null) {
            quitters.computeIfAbsent(customer.taxi(), taxi -> new ArrayList<>()).add(customer.id());
        }
    }

    void tell(String request, CustomerEvent event) {
        forCustomers.computeIfAbsent(request, id -> new ArrayList<>(2)).add(event);
    }

    /** Also wakes a customer for whom there is no news. */
    void wake(String request) {
        forCustomers.putIfAbsent(request, new ArrayList<>(0));
    }

    List<Call<CustomerState, Void>> takeForCustomers(Predicate<String> unfinished) {
        List<Call<CustomerState, Void>> calls = new ArrayList<>(forCustomers.size());
        forCustomers.forEach((id, events) -> {
            if (unfinished.test(id)) {
                calls.add(new Call<>(id, new Attend(events)));
            }
        });
        forCustomers.clear();
        return calls;
    }

    /** The cancellations that each taxi does not yet know of. */
    List<Call<TaxiState, Void>> takeForTaxis(Board board) {
        List<Call<TaxiState, Void>> calls = new ArrayList<>();
        quitters.forEach((taxi, requests) -> {
            Vehicle vehicle = board.vehicle(taxi);
            List<String> held = vehicle == null ? List.of()
                    : vehicle.taxi().awaited().stream().filter(requests::contains).toList();
            if (!held.isEmpty()) {
                calls.add(new Call<>(taxi, new DropRequests(held)));
            }
        });
        quitters.clear();
        return calls;
    }
}
