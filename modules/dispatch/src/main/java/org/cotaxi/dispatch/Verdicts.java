package org.cotaxi.dispatch;

import org.cotaxi.dispatch.group.GroupGenerator;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;

/** Whether one taxi could serve one request beside the stops it owes, and if not, what stands in the way. */
public final class Verdicts {
    private static final int SEATS_ENOUGH = 1_000;

    private Verdicts() {
    }

    public static Obstacle judge(Vehicle vehicle, Trip trip, Situation situation) {
        if (trip.party() > vehicle.seats()) {
            return Obstacle.SEATS;
        }
        if (fits(vehicle, trip, situation)) {
            return Obstacle.NONE;
        }
        if (fits(vehicle.withLimits(vehicle.seats(), Ticks.NEVER), trip, situation)) {
            return Obstacle.WORKING_TIME;
        }
        Trip sharing = new Trip(trip.id(), trip.origin(), trip.destination(), trip.party(), true, trip.earliestPickup(),
                trip.latestPickup(), trip.latestArrival(), trip.longestRideTicks(), trip.directTicks(),
                trip.stopTicks(), trip.fareCents());
        return fits(vehicle.withLimits(SEATS_ENOUGH, Ticks.NEVER), sharing, situation)
                ? Obstacle.SEATS : Obstacle.DEADLINE;
    }

    private static boolean fits(Vehicle vehicle, Trip trip, Situation situation) {
        Traffic traffic = situation.traffic();
        return Reach.mayFit(vehicle, trip, traffic.ticks(trip.origin(), trip.destination()), traffic)
                && new GroupGenerator(vehicle, traffic, situation.settings().dispatch()).fits(trip);
    }
}
