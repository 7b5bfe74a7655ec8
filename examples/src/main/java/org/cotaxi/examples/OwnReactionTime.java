package org.cotaxi.examples;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.Driver;
import org.cotaxi.domain.behaviour.ResponseDelay;

/** Each driver always takes the same time to answer, from 5 to 45 seconds. Shows a lasting trait. */
public final class OwnReactionTime implements ResponseDelay {
    @Override
    public int ticks(Driver driver) {
        return (5 + driver.trait("reaction time").below(41)) * Ticks.SECOND;
    }
}
