package org.cotaxi.domain.settings;

import org.cotaxi.domain.Hourly;

/**
 * The part of the fleet that is kept at a size with taxis at random places, beside any listed shifts.
 *
 * @param replaceAfterRide whether such a taxi leaves when its ride ends, for a fresh one to take its place
 * @param seats the seats of each of them
 */
public record FleetSettings(Hourly size, int seats, int maxWorkingTicks, boolean replaceAfterRide) {
}
