package org.cotaxi.domain.behaviour;

/** How much longer than the roads allow a driver takes over a leg. */
public interface Pace {
    /** 1 at the roads' speed. Nobody outruns the roads, so less counts as 1. */
    double timeFactor(Driver driver);
}
