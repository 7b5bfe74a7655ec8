package org.cotaxi.domain.behaviour;

/** How long a driver takes to answer the offer of a ride. */
public interface ResponseDelay {
    int ticks(Driver driver);
}
