package org.cotaxi.domain.settings;

import org.cotaxi.domain.Hourly;

/**
 * How traffic slows links and junctions. The link formula is that of the Bureau of Public Roads; the junction's curve
 * is from Martínez, Correia and Viegas's Lisbon.
 *
 * @param loadFactor multiplies every load
 * @param saturation the load over the capacity of each link that has none of its own
 * @param junctionTicks the peak delay at each junction that has none of its own
 */
public record Congestion(double alpha, double beta, Hourly loadFactor, double saturation, int junctionTicks,
        double junctionA, double junctionB) {
    public static final Congestion NONE = new Congestion(0.15, 4, Hourly.of(1), 0, 0, 2.4795, 6.7378);

    /** A link's time over its free time. */
    public double slowdown(double linkSaturation, int hour) {
        return 1 + alpha * StrictMath.pow(loadFactor.values().get(hour) * linkSaturation, beta);
    }

    /** A junction's delay over its peak delay. */
    public double junctionShare(int hour) {
        return 1 / (1 + StrictMath.exp(junctionA - junctionB * loadFactor.values().get(hour)));
    }
}
