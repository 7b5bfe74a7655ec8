package org.cotaxi.dispatch.heuristic;

import java.util.List;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Trip;

/** Branch and bound over the orders of a feasible tour's stops. It is exact unless it runs out of steps. */
final class Reordering {
    /** The search recurses once for each stop, and no budget of steps would get far in a longer tour. */
    private static final int MOST_STOPS = 64;

    private final Tour tour;
    private final Gauge gauge;
    private final int length;
    private final int[] pickupOf;
    private final int[][] travel;
    private final boolean[] made;
    private final int[] departure;
    private final Stop[] order;
    private List<Stop> best;
    private long bestCost;
    private int stepsLeft;

    private Reordering(Tour tour, int steps) {
        this.tour = tour;
        gauge = tour.gauge;
        length = tour.stops.length;
        pickupOf = new int[length];
        travel = new int[length][length];
        for (int to = 1; to < length; to++) {
            pickupOf[to] = tour.isPickup(to) ? 0 : tour.pickupOf(to);
            for (int from = 0; from < length; from++) {
                travel[from][to] = gauge.ticks(tour.place(from), tour.place(to));
            }
        }
        made = new boolean[length];
        made[0] = true;
        departure = new int[length];
        departure[0] = tour.departure[0];
        order = new Stop[length - 1];
        bestCost = tour.cost;
        stepsLeft = steps;
    }

    /** The tour itself, unless another order is strictly better. */
    static Tour best(Tour tour, int steps) {
        int stops = tour.stops.length - 1;
        if (stops <= 2 || stops > MOST_STOPS) {
            return tour;
        }
        Reordering search = new Reordering(tour, steps);
        search.extend(0, 0, tour.load[0], 0);
        return search.best == null ? tour : Tour.of(tour.vehicle, search.best, tour.gauge);
    }

    private void extend(int count, int from, int load, long cost) {
        if (stepsLeft-- <= 0 || !promising(from, cost)) {
            return;
        }
        if (count == order.length) {
            best = List.of(order);
            bestCost = cost;
        }
        int seats = tour.vehicle.seats();
        for (int next = 1; next < length && stepsLeft > 0; next++) {
            Trip trip = tour.stops[next].trip();
            boolean pickup = tour.isPickup(next);
            if (made[next] || !made[pickupOf[next]] || pickup && load + trip.seatsTaken(seats) > seats) {
                continue;
            }
            int arrive = departure[from] + travel[from][next];
            long added = gauge.byDistance ? gauge.drivenDm(tour.place(from), tour.place(next))
                    : pickup ? 0 : Gauge.personTicks(trip, arrive);
            made[next] = true;
            departure[next] = tour.stops[next].departure(arrive);
            order[count] = tour.stops[next];
            extend(count + 1, next, load + (pickup ? 1 : -1) * trip.seatsTaken(seats), cost + added);
            made[next] = false;
        }
    }

    /** Whether each stop that is left could be made in time if it came next, and at a cost below the best. */
    private boolean promising(int from, long cost) {
        long least = cost;
        for (int next = 1; next < length; next++) {
            if (made[next]) {
                continue;
            }
            Stop stop = tour.stops[next];
            Trip trip = stop.trip();
            int pickup = pickupOf[next];
            int arrive = made[pickup] ? departure[from] + travel[from][next]
                    : tour.stops[pickup].departure(departure[from] + travel[from][pickup]) + travel[pickup][next];
            int depart = stop.departure(arrive);
            boolean late = tour.isPickup(next) ? depart - trip.stopTicks() > trip.latestPickup()
                    : depart > trip.latestArrival()
                    || pickup > 0 && made[pickup] && arrive - departure[pickup] > trip.longestRideTicks();
            if (late || depart > tour.vehicle.endOfWork()) {
                return false;
            }
            least += gauge.byDistance || tour.isPickup(next) ? 0 : Gauge.personTicks(trip, arrive);
        }
        return least < bestCost;
    }
}
