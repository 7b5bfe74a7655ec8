package org.cotaxi.domain.behaviour;

import java.util.OptionalInt;

/** Whether a rejected customer asks again. */
public interface Retry {
    /** How much later, or empty to accept the rejection. */
    OptionalInt delayTicks(Customer customer, String reason);
}
