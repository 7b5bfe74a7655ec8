package org.cotaxi.domain;

import org.cotaxi.network.Place;

/**
 * A confirmed request as taxis and dispatchers see it. A limit that does not apply is {@link Ticks#NEVER}.
 *
 * @param shares whether other parties may be on board at the same time
 * @param earliestPickup the time asked for; no boarding starts before it
 * @param latestPickup the latest start of boarding
 * @param latestArrival the latest end of alighting
 * @param longestRideTicks the limit from the end of boarding to the start of alighting
 * @param stopTicks the planned time to board, and to alight
 */
public record Trip(String id, Place origin, Place destination, int party, boolean shares, int earliestPickup,
        int latestPickup, int latestArrival, int longestRideTicks, int directTicks, int stopTicks, long fareCents) {

    /** Whether it began with a hail or at a rank, and so has no promised arrival. */
    public boolean fromStreet() {
        return latestArrival >= Ticks.NEVER;
    }

    /** A party that does not share takes the whole taxi. */
    public int seatsTaken(int seats) {
        return shares ? party : Math.max(party, seats);
    }

    public Trip withDeadlines(int pickup, int arrival) {
        return new Trip(id, origin, destination, party, shares, earliestPickup, pickup, arrival, longestRideTicks,
                directTicks, stopTicks, fareCents);
    }
}
