package org.cotaxi.station;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Outcome;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.taxi.Fixing;
import org.cotaxi.domain.taxi.TaxiCommand.Proceed;
import org.cotaxi.domain.taxi.TaxiEvent.RideRefused;
import org.cotaxi.domain.taxi.TaxiState;

/** One cycle's dispatching: prepares rounds, carries out plans, and tracks which requests are still without a taxi. */
final class Dispatching {
    private final Desk desk;
    private final Queues queues;
    private final Map<String, Trip> uncovered = new HashMap<>();
    private final Set<String> refused = new HashSet<>();
    private List<Vehicle> firstVehicles = List.of();
    private int offers;

    Dispatching(Desk desk, Queues queues) {
        this.desk = desk;
        this.queues = queues;
    }

    /** The first round of a cycle. */
    Round begin() {
        uncovered.clear();
        refused.clear();
        offers = 0;
        for (CustomerState customer : desk.board().unsettledCustomers()) {
            if (customer.status() == RequestStatus.CONFIRMED && !customer.fromStreet()) {
                WaitingTrips.offered(customer.trip(), desk.situation())
                        .ifPresent(trip -> uncovered.put(trip.id(), trip));
                if (Reasons.DRIVER_REFUSAL.equals(customer.setback())) {
                    refused.add(customer.id());
                }
            }
        }
        Round round = next();
        firstVehicles = round.vehicles();
        return round;
    }

    Round next() {
        int now = desk.now();
        Traffic traffic = desk.situation().traffic();
        List<Vehicle> vehicles = desk.collect(desk.board().vehicles(),
                vehicle -> vehicle.dispatchable(now) ? vehicle.at(now, traffic) : null);
        return new Round(desk.situation(), uncovered(), Collections.unmodifiableList(vehicles), queues.all(), desk);
    }

    List<Trip> uncovered() {
        return uncovered.values().stream().sorted(Round.TRIP_ORDER).toList();
    }

    /** The taxis as they were before this cycle's decisions. */
    List<Vehicle> firstVehicles() {
        return firstVehicles;
    }

    boolean wasRefused(String request) {
        return refused.contains(request);
    }

    int offers() {
        return offers;
    }

    /** Hands out the plans, fixes stops and ends finished rides. Returns whether a driver refused. */
    boolean carryOut(Round round, Plans plans) {
        PlanCheck.check(round, plans);
        Set<String> called = new HashSet<>();
        Map<String, Trip> offered = new HashMap<>();
        List<Call<TaxiState, Void>> calls =
                desk.collect(round.vehicles(), vehicle -> instruct(vehicle, plans.byTaxi().get(vehicle.id())));
        plans.byTaxi().forEach((taxi, plan) -> {
            plan.forEach(stop -> uncovered.remove(stop.trip().id()));
            if (!plan.isEmpty() && !desk.board().vehicle(taxi).active()) {
                called.add(taxi);
                plan.forEach(stop -> offered.put(stop.trip().id(), stop.trip()));
            }
        });
        offers += called.size();
        queues.call(called, plans);
        boolean anyRefusal = false;
        List<Outcome<TaxiState, Viewed.Report>> outcomes = desk.tellTaxis(calls);
        for (int i = 0; i < outcomes.size() && !called.isEmpty(); i++) {
            for (Event event : outcomes.get(i).events()) {
                if (event instanceof RideRefused refusal) {
                    refusal.requests().forEach(request -> uncovered.put(request, offered.get(request)));
                    refused.addAll(refusal.requests());
                    anyRefusal = true;
                }
            }
        }
        return anyRefusal;
    }

    /** Null for a taxi that has nothing to do. */
    private Call<TaxiState, Void> instruct(Vehicle vehicle, List<Stop> plan) {
        if (plan != null && (vehicle.active() || !plan.isEmpty())) {
            return new Call<>(vehicle.id(), new Proceed(List.copyOf(plan)));
        }
        boolean due = vehicle.active() && (Fixing.needsStops(vehicle.taxi(), vehicle.arrive(), desk.situation())
                || Fixing.isOver(vehicle.taxi(), desk.now()));
        return due ? new Call<>(vehicle.id(), new Proceed(null)) : null;
    }
}
