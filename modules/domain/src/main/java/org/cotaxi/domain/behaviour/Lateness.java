package org.cotaxi.domain.behaviour;

/** How long a customer keeps the taxi waiting. Beyond the grace time they are a no-show. */
public interface Lateness {
    int ticks(Customer customer);
}
