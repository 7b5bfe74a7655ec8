package org.cotaxi.examples;

import org.cotaxi.domain.behaviour.Driver;
import org.cotaxi.domain.behaviour.Pace;

/** Takes a fifth longer with people on board. */
public final class GentleWithPassengers implements Pace {
    @Override
    public double timeFactor(Driver driver) {
        return driver.taxi().peopleOnBoard() > 0 ? 1.2 : 1;
    }
}
