package org.cotaxi.domain.input;

import org.cotaxi.network.Place;

/** A parking area, and the most taxis that its queue holds. */
public record ParkingSpot(String id, Place place, int capacity) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
}
