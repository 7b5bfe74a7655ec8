package org.cotaxi.dispatch.heuristic;

import java.util.function.Predicate;
import org.cotaxi.domain.Trip;
import org.cotaxi.network.Place;

/**
 * Finds the cheapest places for a request's two stops in a tour, whose other stops keep their order. Each pair of
 * positions is sifted in constant time, and only one that may beat the best so far is timed in full.
 */
final class Placements {
    static final long ANY_COST = Long.MAX_VALUE;

    private final Tour tour;
    private final Gauge gauge;
    private final Trip trip;
    private final Predicate<Tour> allowed;
    private final int last;
    private final int room;
    private long below;
    private Tour best;

    private Placements(Tour tour, Trip trip, long below, Predicate<Tour> allowed) {
        this.tour = tour;
        this.trip = trip;
        this.below = below;
        this.allowed = allowed;
        gauge = tour.gauge;
        last = tour.stops.length - 1;
        room = tour.vehicle.seats() - trip.seatsTaken(tour.vehicle.seats());
    }

    /** Null if no feasible tour adds less than {@code below}. Of equals, the earliest pickup and drop-off win. */
    static Tour cheapest(Tour tour, Trip trip, int directTicks, long below) {
        return cheapest(tour, trip, directTicks, below, any -> true);
    }

    static Tour cheapest(Tour tour, Trip trip, int directTicks, long below, Predicate<Tour> allowed) {
        return tour.extensible ? new Placements(tour, trip, below, allowed).search(directTicks) : null;
    }

    private Tour search(int directTicks) {
        int lastBoarding = Math.min(trip.latestPickup(), trip.latestArrival() - directTicks - 2 * trip.stopTicks());
        for (int first = 0; first <= last && tour.departure[first] <= lastBoarding; first++) {
            if (tour.load[first] > room) {
                continue;
            }
            int boarding = Math.max(trip.earliestPickup(),
                    arrival(tour.departure[first], tour.place(first), trip.origin(), lastBoarding));
            int leave = boarding + trip.stopTicks();
            // By the triangle inequality, boarding after a later stop is no sooner.
            if (boarding > lastBoarding || !gauge.byDistance && Gauge.personTicks(trip, leave + directTicks) >= below) {
                break;
            }
            tryDropoff(first, first, leave, leave + directTicks, 0, 0);
            carryPast(first, leave);
        }
        return best;
    }

    /** Takes the new party along to each of the following stops in turn. */
    private void carryPast(int first, int leave) {
        int time = leave;
        long delays = 0;
        for (int second = first + 1; second <= last && tour.load[second] <= room; second++) {
            boolean next = second == first + 1;
            int arrive = next ? arrival(time, trip.origin(), tour.place(second), tour.arriveBy[second])
                    : time + tour.legTicks[second];
            int delay = arrive - tour.arrival[second];
            if (arrive > tour.arriveBy[second] || arrive - leave > trip.longestRideTicks()
                    || next && stretchesRide(second, delay)) {
                return;
            }
            time = tour.stops[second].departure(arrive);
            delays += tour.isPickup(second) ? 0 : (long) delay * tour.stops[second].trip().party();
            int dropoff = arrival(time, tour.place(second), trip.destination(), trip.latestArrival());
            tryDropoff(first, second, leave, dropoff, delay, delays);
        }
    }

    /** The stop at {@code second} is {@code delay} late, and the stops up to it cost {@code delays} more. */
    private void tryDropoff(int first, int second, int leave, int arrive, int delay, long delays) {
        int depart = arrive + trip.stopTicks();
        if (depart > trip.latestArrival() || depart > tour.vehicle.endOfWork()
                || arrive - leave > trip.longestRideTicks()) {
            return;
        }
        long leastAdded = delays + Gauge.personTicks(trip, arrive);
        if (second < last) {
            int next = second + 1;
            int onward = arrival(depart, trip.destination(), tour.place(next), tour.arriveBy[next]);
            if (onward > tour.arriveBy[next] || stretchesRide(next, onward - tour.arrival[next] - delay)) {
                return;
            }
            leastAdded += tour.waits ? 0 : (long) (onward - tour.arrival[next]) * tour.peopleFrom[next];
        }
        if ((gauge.byDistance ? addedDm(first, second) : leastAdded) < below) {
            Tour longer = tour.with(trip, first, second);
            if (longer.feasible && longer.cost - tour.cost < below && allowed.test(longer)) {
                best = longer;
                below = longer.cost - tour.cost;
            }
        }
    }

    /** Exact up to {@code latest}. Beyond it any later time will do, which often spares a look at the table. */
    private int arrival(int leave, Place from, Place to, int latest) {
        return leave > latest ? leave : leave + gauge.traffic.ticksUpTo(from, to, latest - leave);
    }

    private boolean stretchesRide(int leg, int extraTicks) {
        return !tour.waits && extraTicks > tour.rideSlack[leg];
    }

    private long addedDm(int first, int second) {
        long added = gauge.drivenDm(tour.place(first), trip.origin()) + rejoinDm(trip.destination(), second);
        return added + (first == second ? gauge.drivenDm(trip.origin(), trip.destination())
                : rejoinDm(trip.origin(), first) + gauge.drivenDm(tour.place(second), trip.destination()));
    }

    private long rejoinDm(Place from, int after) {
        return after == last ? 0 : gauge.drivenDm(from, tour.place(after + 1)) - tour.legDm[after + 1];
    }
}
