package org.cotaxi.domain.taxi;

import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;

/**
 * A party on board.
 *
 * @param seatedAt when boarding ended
 * @param leavesAt when they will ask to get out, or {@link Ticks#NEVER}
 */
public record Rider(Trip trip, int seatedAt, int leavesAt) {
}
