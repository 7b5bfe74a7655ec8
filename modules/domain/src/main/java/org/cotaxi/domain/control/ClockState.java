package org.cotaxi.domain.control;

import java.util.List;
import org.cotaxi.domain.State;

/**
 * The conditions that hold for the whole city.
 *
 * @param disruptions the roads that are slowed or closed now
 * @param outageUntil when the dispatcher works again
 */
public record ClockState(List<Disruption> disruptions, int outageUntil, boolean ended) implements State {
    public static final ClockState BLANK = new ClockState(List.of(), 0, false);
}
