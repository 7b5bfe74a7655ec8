package org.cotaxi.examples;

import org.cotaxi.domain.behaviour.AfterRide;
import org.cotaxi.domain.behaviour.Driver;

/** Returns to where the shift began. */
public final class BackToBase implements AfterRide {
    @Override
    public Choice choose(Driver driver) {
        return Choice.driveTo(driver.taxi().shift().place());
    }
}
