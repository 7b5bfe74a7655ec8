package org.cotaxi.examples;

import org.cotaxi.domain.behaviour.Driver;
import org.cotaxi.domain.behaviour.RideAcceptance;

/** Refuses a ride of which more than a third is the unpaid drive to the first pickup. */
public final class MostlyPaidTime implements RideAcceptance {
    @Override
    public boolean accepts(Driver driver, Offer offer) {
        return 3 * offer.approachTicks() <= offer.totalTicks();
    }
}
