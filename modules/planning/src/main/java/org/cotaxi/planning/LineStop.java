package org.cotaxi.planning;

import java.util.OptionalDouble;

/**
 * A stop of a tram or bus line, in one direction. All counts of a line cover the same period.
 *
 * @param distanceM along the line, from any fixed point
 * @param extraWalkM how much further its users would walk without it, if that was measured
 * @param fixed whether it must stay
 */
public record LineStop(String id, String name, double distanceM, double boardings, double alightings,
        OptionalDouble extraWalkM, boolean fixed) {
}
