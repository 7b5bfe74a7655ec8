package org.cotaxi.examples;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.Sharing;

/** Shares a taxi only from 06:00 to 22:00. */
public final class AloneAtNight implements Sharing {
    @Override
    public boolean willing(Customer customer) {
        int hour = Ticks.hourOfDay(customer.request().time());
        return hour >= 6 && hour < 22;
    }
}
