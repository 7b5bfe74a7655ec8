package org.cotaxi.domain.behaviour.builtin;

import org.cotaxi.domain.behaviour.Pace;

/** Factors on the time of a leg, uniform between two bounds. */
public final class Paces {
    private Paces() {
    }

    /** Each driver keeps one factor all run long. */
    public static Pace perDriver(double min, double max) {
        return driver -> min + (max - min) * driver.trait("usual pace").uniform();
    }

    public static Pace perLeg(double min, double max) {
        return driver -> min + (max - min) * driver.dice().uniform();
    }
}
