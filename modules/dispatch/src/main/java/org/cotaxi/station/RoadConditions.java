package org.cotaxi.station;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.ClockState;
import org.cotaxi.domain.control.Disruption;
import org.cotaxi.network.Roads;
import org.cotaxi.network.Router;

/** The roads as slowed and closed links leave them. */
public final class RoadConditions {
    private static final int SLOWEST_LINK_TICKS = Ticks.DAY;

    private RoadConditions() {
    }

    public static Router router(Roads roads, ClockState clock) {
        if (clock.disruptions().isEmpty()) {
            return roads.fastest();
        }
        int[] ticks = roads.network().linkTicks();
        for (Disruption disruption : clock.disruptions()) {
            int link = disruption.at().link();
            ticks[link] = (int) Math.min(SLOWEST_LINK_TICKS,
                    Math.round(ticks[link] * disruption.factor()) + disruption.addedTicks());
        }
        return roads.reweighted(ticks);
    }
}
