package org.cotaxi.examples;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.Driver;
import org.cotaxi.domain.behaviour.WorkEnd;

/** Stays half an hour past the declared end after a drop-off in the last half-hour before it. */
public final class OneMoreRide implements WorkEnd {
    private static final int HALF_HOUR = 30 * Ticks.MINUTE;

    @Override
    public int time(Driver driver) {
        int declared = driver.taxi().shift().end();
        return driver.situation().now() >= declared - HALF_HOUR ? Ticks.plus(declared, HALF_HOUR) : declared;
    }
}
