package org.cotaxi.examples;

import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.Patience;

/** Gives up once the wait is as long as the drive itself would be. */
public final class NoLongerThanTheTrip implements Patience {
    @Override
    public int ticks(Customer customer) {
        return customer.situation().traffic().ticks(customer.request().origin(), customer.request().destination());
    }
}
