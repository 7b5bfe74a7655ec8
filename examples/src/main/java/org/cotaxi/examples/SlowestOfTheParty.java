package org.cotaxi.examples;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.Lateness;

/** Each member of a party is late on their own, and the taxi waits for the last. */
public final class SlowestOfTheParty implements Lateness {
    @Override
    public int ticks(Customer customer) {
        double latest = 0;
        for (int person = 0; person < customer.request().party(); person++) {
            latest = Math.max(latest, customer.dice().exponential(30 * Ticks.SECOND));
        }
        return (int) Math.round(latest);
    }
}
