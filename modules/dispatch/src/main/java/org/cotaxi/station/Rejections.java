package org.cotaxi.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cotaxi.dispatch.Obstacle;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Reach;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.Verdicts;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.settings.FleetSettings;
import org.cotaxi.domain.taxi.TaxiStatus;

/** Rejects the requests left without a taxi, each with the first reason that applies. */
final class Rejections {
    private final Desk desk;
    private final Dispatching dispatching;
    private final Queues queues;
    private final int mostSeats;

    Rejections(Desk desk, Dispatching dispatching, Queues queues) {
        this.desk = desk;
        this.dispatching = dispatching;
        this.queues = queues;
        mostSeats = mostSeats(desk.model());
    }

    /** Of the largest taxi that ever works; 0 if there is none. */
    static int mostSeats(Model model) {
        FleetSettings fleet = model.settings().fleet();
        return Math.max(fleet.size().max() > 0 ? Collections.max(model.settings().hiredSeats()) : 0,
                model.shifts().stream().mapToInt(Shift::seats).max().orElse(0));
    }

    /** {@code atFinder} are the taxis that the finder began with. Returns how many were rejected. */
    int reject(List<Vehicle> atFinder, Plans lastPlans) {
        List<Trip> trips = dispatching.uncovered().stream()
                .filter(trip -> tooLarge(trip) || !WaitingTrips.staysWaiting(trip, desk.situation())).toList();
        if (trips.isEmpty()) {
            return 0;
        }
        List<Vehicle> vehicles = new ArrayList<>(dispatching.firstVehicles());
        atFinder.stream().filter(vehicle -> !vehicle.active()).forEach(vehicles::add);
        int mostSeatsAtWork = vehicles.stream().mapToInt(Vehicle::seats).max().orElse(0);
        Reach reach = new Reach(vehicles, desk.situation());
        String[] reasons = new String[trips.size()];
        desk.forEach(trips.size(), i -> {
            Trip trip = trips.get(i);
            if (tooLarge(trip) || !vehicles.isEmpty() && trip.party() > mostSeatsAtWork) {
                reasons[i] = Reasons.SEATS;
            } else {
                reasons[i] = reason(trip, vehicles, reach, lastPlans);
            }
        });
        for (int i = 0; i < reasons.length; i++) {
            desk.news().tell(trips.get(i).id(), new RequestRejected(desk.now(), reasons[i]));
        }
        return trips.size();
    }

    private boolean tooLarge(Trip trip) {
        return mostSeats > 0 && trip.party() > mostSeats;
    }

    private String reason(Trip trip, List<Vehicle> vehicles, Reach reach, Plans plans) {
        String company = Companies.called(trip, desk);
        boolean fitted = false;
        boolean overtime = false;
        boolean heldBack = false;
        boolean passedOver = false;
        for (int index : reach.near(trip)) {
            Vehicle vehicle = vehicles.get(index);
            if (fitted && vehicle.active() || !Companies.employs(company, vehicle)) {
                continue;
            }
            Obstacle obstacle = Verdicts.judge(vehicle, trip, desk.situation());
            overtime |= obstacle == Obstacle.WORKING_TIME;
            fitted |= obstacle == Obstacle.NONE;
            Vehicle afterwards = desk.board().vehicle(vehicle.id());
            if (obstacle == Obstacle.NONE && afterwards != null && afterwards.taxi().status() == TaxiStatus.AVAILABLE) {
                boolean blocked = queues.blocked(vehicle.id(), plans);
                heldBack |= blocked;
                passedOver |= !blocked;
            }
        }
        if (heldBack && !passedOver) {
            return Reasons.QUEUE_ORDER;
        }
        // A driver who took long to refuse may have used up the time in which others could have come.
        if (dispatching.wasRefused(trip.id())) {
            return Reasons.DRIVER_REFUSAL;
        }
        if (fitted) {
            return Reasons.COST;
        }
        return vehicles.stream().noneMatch(vehicle -> Companies.employs(company, vehicle)) ? Reasons.NO_TAXI
                : overtime ? Reasons.WORKING_TIME : Reasons.DEADLINE;
    }
}
