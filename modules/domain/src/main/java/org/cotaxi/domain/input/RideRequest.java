package org.cotaxi.domain.input;

import org.cotaxi.network.Place;

/**
 * Somebody who will ask for a ride.
 *
 * @param time when they want to be picked up; the wait counts from here
 * @param origin null where it lies far from every road, and likewise {@code destination}
 * @param bookedAt when they ask: {@code time}, or earlier for a booking in advance
 * @param profile the name of their behaviour profile, or null to draw one
 */
public record RideRequest(String id, int time, Place origin, Place destination, int party, int bookedAt,
        String profile) {

    public RideRequest(String id, int time, Place origin, Place destination, int party) {
        this(id, time, origin, destination, party, time, null);
    }
}
