package org.cotaxi.dispatch;

import java.util.Arrays;
import java.util.List;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;
import org.cotaxi.network.Place;
import org.cotaxi.network.Router;

/**
 * Finds the taxis that might fit a request beside the stops they owe. It never leaves out one that can; most of those
 * it names can. Safe for many threads.
 */
public final class Reach {
    private final List<Vehicle> vehicles;
    private final Traffic traffic;
    private final int now;
    private final Router.Sources sources;

    public Reach(List<Vehicle> vehicles, Situation situation) {
        this.vehicles = vehicles;
        this.traffic = situation.traffic();
        this.now = situation.now();
        Place[] places = new Place[vehicles.size()];
        int[] delays = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = vehicles.get(i).start();
            delays[i] = traffic.routerTicks(vehicles.get(i).readyAt() - now);
        }
        sources = traffic.router().sources(places, delays);
    }

    /** The indexes, ascending, of the taxis that could get to the pickup in time if they owed nothing. */
    public int[] near(Trip trip) {
        return near(trip, traffic.ticks(trip.origin(), trip.destination()));
    }

    /** The indexes, ascending, of the taxis that might fit the request. */
    public int[] candidates(Trip trip) {
        int direct = traffic.ticks(trip.origin(), trip.destination());
        int[] near = near(trip, direct);
        int kept = 0;
        for (int index : near) {
            if (mayFit(vehicles.get(index), trip, direct, traffic)) {
                near[kept++] = index;
            }
        }
        return Arrays.copyOf(near, kept);
    }

    /** Whether the request fits with each owed drop-off taken alone, which it must to fit with them all. */
    public static boolean mayFit(Vehicle vehicle, Trip trip, int directTicks, Traffic traffic) {
        int lastBoarding = lastBoarding(trip, directTicks);
        int boarding = Math.max(trip.earliestPickup(),
                vehicle.readyAt() + traffic.ticks(vehicle.start(), trip.origin()));
        int leave = boarding + trip.stopTicks();
        int delivered = leave + directTicks + trip.stopTicks();
        if (boarding > lastBoarding || delivered > vehicle.endOfWork()) {
            return false;
        }
        int taken = vehicle.seatsTaken() + trip.seatsTaken(vehicle.seats());
        List<Stop> owed = vehicle.owed();
        for (int i = 0; i < owed.size(); i++) {
            Stop stop = owed.get(i);
            if (stop.kind() == Stop.Kind.PICKUP) {
                continue;
            }
            Trip other = stop.trip();
            int left = lastBoarding - vehicle.readyAt() - other.stopTicks();
            left -= traffic.ticksUpTo(stop.place(), trip.origin(), left);
            if (within(vehicle.start(), stop.place(), left, traffic)) {
                taken -= other.seatsTaken(vehicle.seats());
            } else if (!sharesRide(trip, leave, delivered, other, traffic)) {
                return false;
            }
        }
        return taken <= vehicle.seats() && trip.party() <= vehicle.seats();
    }

    /** Whether both arrive in time, in either order, once the new party has boarded. */
    private static boolean sharesRide(Trip trip, int leave, int delivered, Trip other, Traffic traffic) {
        int otherBy = other.latestArrival() - other.stopTicks();
        if (within(trip.destination(), other.destination(), otherBy - delivered, traffic)) {
            return true;
        }
        int otherFirst = leave + traffic.ticksUpTo(trip.origin(), other.destination(), otherBy - leave);
        return otherFirst <= otherBy && within(other.destination(), trip.destination(),
                trip.latestArrival() - trip.stopTicks() - other.stopTicks() - otherFirst, traffic);
    }

    private static boolean within(Place from, Place to, int ticks, Traffic traffic) {
        return ticks >= 0 && traffic.ticksUpTo(from, to, ticks) <= ticks;
    }

    private int[] near(Trip trip, int directTicks) {
        int left = lastBoarding(trip, directTicks) - now;
        return left < 0 ? new int[0] : sources.within(trip.origin(), traffic.routerTicks(left));
    }

    private static int lastBoarding(Trip trip, int directTicks) {
        return Math.min(trip.latestPickup(), trip.latestArrival() - directTicks - 2 * trip.stopTicks());
    }
}
