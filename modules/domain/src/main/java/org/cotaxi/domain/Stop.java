package org.cotaxi.domain;

import org.cotaxi.network.Place;

/**
 * A place in a taxi's plan.
 *
 * @param trip null for a check point
 */
public record Stop(Kind kind, Trip trip, Place place) {
    public enum Kind { PICKUP, DROPOFF, CHECKPOINT }

    public static Stop pickup(Trip trip) {
        return new Stop(Kind.PICKUP, trip, trip.origin());
    }

    public static Stop dropoff(Trip trip) {
        return new Stop(Kind.DROPOFF, trip, trip.destination());
    }

    public static Stop checkpoint(Place place) {
        return new Stop(Kind.CHECKPOINT, null, place);
    }

    public boolean serves(String request) {
        return trip != null && trip.id().equals(request);
    }

    /** When a taxi that arrives then can leave again, if all goes to plan. */
    public int departure(int arrival) {
        return switch (kind) {
            case PICKUP -> Math.max(arrival, trip.earliestPickup()) + trip.stopTicks();
            case DROPOFF -> arrival + trip.stopTicks();
            case CHECKPOINT -> arrival;
        };
    }
}
