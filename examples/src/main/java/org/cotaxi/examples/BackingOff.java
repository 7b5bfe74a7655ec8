package org.cotaxi.examples;

import java.util.OptionalInt;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.Retry;

/** Asks again after one minute, then after two more, then after four more. */
public final class BackingOff implements Retry {
    @Override
    public OptionalInt delayTicks(Customer customer, String reason) {
        return customer.attempt() > 3 ? OptionalInt.empty() : OptionalInt.of(Ticks.MINUTE << customer.attempt() - 1);
    }
}
