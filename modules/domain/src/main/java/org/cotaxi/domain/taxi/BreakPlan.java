package org.cotaxi.domain.taxi;

import java.util.List;
import org.cotaxi.domain.input.Break;

/**
 * A driver's breaks.
 *
 * @param ahead those not yet begun, in order
 * @param restUntil the end of the last one begun
 */
public record BreakPlan(List<Break> ahead, int restUntil) {
}
