package org.cotaxi.domain.behaviour.builtin;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.RideAcceptance;

/** Ways for a driver to weigh the offer of a ride. */
public final class RideAcceptances {
    private RideAcceptances() {
    }

    public static RideAcceptance byChance(double probability) {
        return (driver, offer) -> driver.dice().chance(probability);
    }

    /** @param minTripTicks the longest direct time among the ride's requests must reach this */
    public static RideAcceptance thresholds(double minFare, int minTripTicks, int maxApproachTicks) {
        return (driver, offer) -> offer.fareCents() / 100.0 >= minFare && offer.approachTicks() <= maxApproachTicks
                && offer.trips().stream().anyMatch(trip -> trip.directTicks() >= minTripTicks);
    }

    /**
     * Takes a ride whose fares, over its whole time with the approach, reach the driver's wage. Each driver's wage is
     * drawn once from a normal distribution.
     */
    public static RideAcceptance byIncome(double meanPerHour, double deviationPerHour) {
        return (driver, offer) -> offer.fareCents() / 100.0 * Ticks.HOUR
                >= driver.trait("wage").normal(meanPerHour, deviationPerHour) * offer.totalTicks();
    }
}
