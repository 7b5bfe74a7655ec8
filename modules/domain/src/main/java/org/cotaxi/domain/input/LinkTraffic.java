package org.cotaxi.domain.input;

/**
 * What is known of the traffic on one link. A value that is not given is NaN.
 *
 * @param hour of the day, or {@link #ALL_DAY}
 * @param speedKmh in place of the link's own speed
 * @param saturation the load over the capacity, at a load factor of 1
 * @param delayS the peak delay at the junction where the link ends
 */
public record LinkTraffic(int link, int hour, double speedKmh, double saturation, double delayS) {
    public static final int ALL_DAY = -1;
}
