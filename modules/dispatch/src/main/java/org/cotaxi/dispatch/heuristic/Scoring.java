package org.cotaxi.dispatch.heuristic;

import java.util.stream.DoubleStream;
import org.cotaxi.domain.Ticks;

/**
 * The settings of the {@link ScoredDispatcher}. Its four weights are seconds added to a taxi's score.
 *
 * @param longEmpty added as well as {@code empty} once a taxi has been free for longer than {@code longEmptyTicks}
 * @param twoParties also for more than two
 * @param extraTime the share by which a ride may take longer than the direct one
 * @param extraDistance the share by which it may be longer
 */
public record Scoring(double empty, double longEmpty, double oneParty, double twoParties, int longEmptyTicks,
        double radiusMetres, double extraTime, double extraDistance) {

    /** The published weights and radius. The limits on extra time and distance are not from the study. */
    public static final Scoring LISBON = new Scoring(1000, -2500, -3000, 1500, 5 * Ticks.MINUTE, 2000, 0.5, 0.5);

    private static final double LARGEST_WEIGHT = 1e8;

    public Scoring {
        if (!DoubleStream.of(empty, longEmpty, oneParty, twoParties).allMatch(w -> Math.abs(w) <= LARGEST_WEIGHT)) {
            throw new IllegalArgumentException("a weight must lie within " + LARGEST_WEIGHT + " s of zero");
        }
        if (!(longEmptyTicks >= 0 && radiusMetres >= 0 && extraTime >= 0 && extraDistance >= 0)) {
            throw new IllegalArgumentException("the radius and the limits must not be negative");
        }
    }
}
