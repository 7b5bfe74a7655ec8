package org.cotaxi.domain.behaviour;

/** Whether a customer will ride with strangers. */
public interface Sharing {
    boolean willing(Customer customer);
}
