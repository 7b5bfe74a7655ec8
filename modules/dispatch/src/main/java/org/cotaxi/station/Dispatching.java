package org.cotaxi.station;

import java.util.ArrayList;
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
        for (CustomerState customer : desk.board().customers()) {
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
        List<Vehicle> vehicles = new ArrayList<>(desk.board().vehicles().size());
        for (Vehicle vehicle : desk.board().vehicles()) {
            if (vehicle.dispatchable(now)) {
                vehicles.add(vehicle.at(now, traffic));
            }
        }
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
        List<Call<TaxiState, Void>> calls = new ArrayList<>();
        Proceed asBefore = new Proceed(null);
        for (Vehicle vehicle : round.vehicles()) {
            List<Stop> plan = plans.byTaxi().get(vehicle.id());
            if (plan != null && (vehicle.active() || !plan.isEmpty())) {
                calls.add(new Call<>(vehicle.id(), new Proceed(List.copyOf(plan))));
                plan.forEach(stop -> uncovered.remove(stop.trip().id()));
                if (!vehicle.active()) {
                    called.add(vehicle.id());
                    plan.forEach(stop -> offered.put(stop.trip().id(), stop.trip()));
                }
            } else if (vehicle.active() && (Fixing.needsStops(vehicle.taxi(), vehicle.arrive(), desk.situation())
                    || Fixing.isOver(vehicle.taxi(), desk.now()))) {
                calls.add(new Call<>(vehicle.id(), asBefore));
            }
        }
        offers += called.size();
        queues.call(called, plans);
        boolean anyRefusal = false;
        for (Outcome<TaxiState, Viewed.Report> outcome : desk.tellTaxis(calls)) {
            for (Event event : outcome.events()) {
                if (event instanceof RideRefused refusal) {
                    refusal.requests().forEach(request -> uncovered.put(request, offered.get(request)));
                    refused.addAll(refusal.requests());
                    anyRefusal = true;
                }
            }
        }
        return anyRefusal;
    }
}
