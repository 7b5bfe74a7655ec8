package org.cotaxi.domain.behaviour.builtin;

import java.util.OptionalInt;
import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.Retry;

/**
 * After each rejection, asks again with some probability.
 *
 * @param attempts the most times that a customer asks, the first included
 */
public record AskAgain(int afterTicks, int attempts, double probability) implements Retry {
    @Override
    public OptionalInt delayTicks(Customer customer, String reason) {
        return customer.attempt() < attempts && customer.dice().chance(probability)
                ? OptionalInt.of(afterTicks) : OptionalInt.empty();
    }
}
