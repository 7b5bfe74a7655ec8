package org.cotaxi.domain.behaviour;

import org.cotaxi.network.Place;

/** What a driver does when a ride ends. */
public interface AfterRide {
    /**
     * Stay, drive somewhere while remaining available, or stop work.
     *
     * @param goal a place on a usable link, or null
     */
    record Choice(Place goal, boolean home) {
        public static final Choice STAY = new Choice(null, false);
        public static final Choice GO_HOME = new Choice(null, true);

        public static Choice driveTo(Place goal) {
            return new Choice(goal, false);
        }
    }

    Choice choose(Driver driver);
}
