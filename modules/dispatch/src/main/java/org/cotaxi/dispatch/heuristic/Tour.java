package org.cotaxi.dispatch.heuristic;

import java.util.Arrays;
import java.util.List;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.network.Place;

/**
 * One taxi's stops in one order, timed and costed. Position 0 is where the taxi starts. With what is kept for each
 * position, {@link Placements} tests an insertion in constant time (Savelsbergh, 1992). Immutable.
 */
final class Tour {
    private static final int NEW = -2;

    final Vehicle vehicle;
    final Gauge gauge;
    final Stop[] stops;
    /** The leg that ends at each position. Lengths are known only where the objective needs them. */
    final int[] legTicks;
    final int[] legDm;
    final int[] arrival;
    final int[] departure;
    /** Seats taken on leaving. */
    final int[] load;
    /** The latest arrival at which this stop and all after it keep their deadlines. */
    final int[] arriveBy;
    /** The people who get out here or later. */
    final int[] peopleFrom;
    /** How much longer the leg to here may take before some ride is too long. */
    final int[] rideSlack;
    /** Whether the taxi stands anywhere until a booking's time, which would absorb a delay. */
    final boolean waits;
    /** Whether it keeps to seats, deadlines and working time. If not, no further stop can cure it. */
    final boolean extensible;
    final boolean feasible;
    final long cost;

    /** {@code source} gives each stop's position in {@code base}, whose legs are then not looked up again. */
    private Tour(Vehicle vehicle, Gauge gauge, Stop[] stops, Tour base, int[] source) {
        this.vehicle = vehicle;
        this.gauge = gauge;
        this.stops = stops;
        int length = stops.length;
        legTicks = new int[length];
        legDm = gauge.byDistance ? new int[length] : null;
        arrival = new int[length];
        departure = new int[length];
        load = new int[length];
        arriveBy = new int[length];
        peopleFrom = new int[length];
        rideSlack = new int[length];
        departure[0] = vehicle.readyAt();
        load[0] = vehicle.seatsTaken();
        boolean early = false;
        boolean crowded = false;
        long sum = 0;
        for (int at = 1; at < length; at++) {
            measureLeg(at, base != null && source[at] == source[at - 1] + 1 ? base : null, source);
            Trip trip = stops[at].trip();
            boolean pickup = isPickup(at);
            arrival[at] = departure[at - 1] + legTicks[at];
            departure[at] = stops[at].departure(arrival[at]);
            load[at] = load[at - 1] + (pickup ? 1 : -1) * trip.seatsTaken(vehicle.seats());
            early |= pickup && arrival[at] < trip.earliestPickup();
            crowded |= pickup && load[at] > vehicle.seats();
            sum += gauge.byDistance ? legDm[at] : pickup ? 0 : Gauge.personTicks(trip, arrival[at]);
        }
        waits = early;
        cost = sum;
        extensible = keepsDeadlines() && !crowded;
        feasible = keepsRideLimits() && extensible;
    }

    static Tour of(Vehicle vehicle, List<Stop> order, Gauge gauge) {
        Stop[] stops = new Stop[order.size() + 1];
        stops[0] = Stop.checkpoint(vehicle.start());
        for (int i = 0; i < order.size(); i++) {
            stops[i + 1] = order.get(i);
        }
        return new Tour(vehicle, gauge, stops, null, null);
    }

    /** With a request's pickup after one position and its drop-off after the same or a later one. */
    Tour with(Trip trip, int pickupAfter, int dropoffAfter) {
        Stop[] longer = new Stop[stops.length + 2];
        int[] source = new int[longer.length];
        int next = 0;
        for (int at = 0; at < stops.length; at++) {
            source[next] = at;
            longer[next++] = stops[at];
            if (at == pickupAfter) {
                source[next] = NEW;
                longer[next++] = Stop.pickup(trip);
            }
            if (at == dropoffAfter) {
                source[next] = NEW;
                longer[next++] = Stop.dropoff(trip);
            }
        }
        return new Tour(vehicle, gauge, longer, this, source);
    }

    /** Without a request whose two stops are both in it. */
    Tour without(Trip trip) {
        Stop[] shorter = new Stop[stops.length - 2];
        int[] source = new int[shorter.length];
        int next = 0;
        for (int at = 0; at < stops.length; at++) {
            if (!stops[at].serves(trip.id())) {
                source[next] = at;
                shorter[next++] = stops[at];
            }
        }
        return new Tour(vehicle, gauge, shorter, this, source);
    }

    List<Stop> plan() {
        return Arrays.asList(stops).subList(1, stops.length);
    }

    Place place(int at) {
        return stops[at].place();
    }

    boolean isPickup(int at) {
        return stops[at].kind() == Stop.Kind.PICKUP;
    }

    /** Where the party that gets out at a position boards, or 0 if it is on board at the start. */
    int pickupOf(int dropoff) {
        int at = dropoff - 1;
        while (at > 0 && !stops[at].serves(stops[dropoff].trip().id())) {
            at--;
        }
        return at;
    }

    /** The position of a request's drop-off, or 0. */
    int dropoffOf(Trip trip) {
        int at = stops.length - 1;
        while (at > 0 && !stops[at].serves(trip.id())) {
            at--;
        }
        return at;
    }

    private void measureLeg(int at, Tour known, int[] source) {
        legTicks[at] = known != null ? known.legTicks[source[at]] : gauge.ticks(place(at - 1), place(at));
        if (legDm != null) {
            legDm[at] = known != null ? known.legDm[source[at]] : gauge.drivenDm(place(at - 1), place(at));
        }
    }

    private boolean keepsDeadlines() {
        boolean kept = true;
        int leaveBy = vehicle.endOfWork();
        int people = 0;
        for (int at = stops.length - 1; at > 0; at--) {
            Trip trip = stops[at].trip();
            int own = isPickup(at) ? trip.latestPickup() : trip.latestArrival() - trip.stopTicks();
            arriveBy[at] = Math.min(own, leaveBy - trip.stopTicks());
            leaveBy = arriveBy[at] - legTicks[at];
            kept &= departure[at] - trip.stopTicks() <= arriveBy[at];
            people += isPickup(at) ? 0 : trip.party();
            peopleFrom[at] = people;
        }
        return kept;
    }

    private boolean keepsRideLimits() {
        boolean kept = true;
        Arrays.fill(rideSlack, Ticks.NEVER);
        for (int at = 2; at < stops.length; at++) {
            int limit = stops[at].trip().longestRideTicks();
            int pickup = isPickup(at) || limit >= Ticks.NEVER ? 0 : pickupOf(at);
            if (pickup > 0) {
                int slack = limit - (arrival[at] - departure[pickup]);
                kept &= slack >= 0;
                for (int leg = pickup + 1; leg <= at; leg++) {
                    rideSlack[leg] = Math.min(rideSlack[leg], slack);
                }
            }
        }
        return kept;
    }
}
