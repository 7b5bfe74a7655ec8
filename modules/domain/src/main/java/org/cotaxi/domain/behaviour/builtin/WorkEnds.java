package org.cotaxi.domain.behaviour.builtin;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.WorkEnd;

/** Ways for a driver to change the end of work. */
public final class WorkEnds {
    private WorkEnds() {
    }

    /** Each driver settles on one end, uniform around the declared one. A shift with no end keeps none. */
    public static WorkEnd moved(int earlierTicks, int laterTicks) {
        Span change = Span.uniform(-earlierTicks, laterTicks);
        return driver -> {
            int declared = driver.taxi().shift().end();
            return declared >= Ticks.NEVER ? declared : Ticks.plus(declared, change.ticks(driver.trait("own end")));
        };
    }

    /** Takes no more requests from the first drop-off of that ride on. */
    public static WorkEnd afterRides(int rides) {
        return driver -> driver.taxi().ride() < rides ? driver.taxi().endOfWork()
                : Math.min(driver.taxi().endOfWork(), driver.situation().now());
    }
}
