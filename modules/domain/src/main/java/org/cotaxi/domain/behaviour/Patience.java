package org.cotaxi.domain.behaviour;

import org.cotaxi.domain.Ticks;

/** How long a customer waits for the taxi to draw up. */
public interface Patience {
    /** {@link Ticks#NEVER} for one who never gives up. */
    int ticks(Customer customer);
}
