package org.cotaxi.dispatch;

import java.util.List;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;
import org.cotaxi.network.Place;

/**
 * An order of stops, timed plainly from start to end. The fast paths are tested against it.
 *
 * @param obstacle the first of seats, deadline and working time that it breaks
 * @param slackTicks the sum over its drop-offs of the time left until the latest arrival
 */
public record Schedule(Obstacle obstacle, int durationTicks, long slackTicks) {
    public static Schedule of(Vehicle vehicle, List<Stop> order, Traffic traffic) {
        Place place = vehicle.start();
        int time = vehicle.readyAt();
        int taken = vehicle.seatsTaken();
        int[] departures = new int[order.size()];
        long slack = 0;
        boolean crowded = false;
        boolean late = false;
        for (int i = 0; i < order.size(); i++) {
            Stop stop = order.get(i);
            Trip trip = stop.trip();
            int arrive = time + traffic.ticks(place, stop.place());
            time = stop.departure(arrive);
            departures[i] = time;
            place = stop.place();
            if (stop.kind() == Stop.Kind.PICKUP) {
                taken += trip.seatsTaken(vehicle.seats());
                crowded |= taken > vehicle.seats();
                late |= time - trip.stopTicks() > trip.latestPickup();
            } else {
                taken -= trip.seatsTaken(vehicle.seats());
                slack += trip.latestArrival() - time;
                late |= time > trip.latestArrival();
                for (int before = 0; before < i && trip.longestRideTicks() < Ticks.NEVER; before++) {
                    late |= order.get(before).serves(trip.id())
                            && arrive - departures[before] > trip.longestRideTicks();
                }
            }
        }
        boolean overtime = !order.isEmpty() && time > vehicle.endOfWork();
        Obstacle obstacle = crowded ? Obstacle.SEATS
                : late ? Obstacle.DEADLINE : overtime ? Obstacle.WORKING_TIME : Obstacle.NONE;
        return new Schedule(obstacle, time - vehicle.readyAt(), slack);
    }

    public boolean feasible() {
        return obstacle == Obstacle.NONE;
    }

    /** The collective taxi's cost: the duration, less η times the slack. */
    public long cost(double slackWeight) {
        return cost(durationTicks, slackTicks, slackWeight);
    }

    public static long cost(int durationTicks, long slackTicks, double slackWeight) {
        return durationTicks - Math.round(slackWeight * slackTicks);
    }
}
