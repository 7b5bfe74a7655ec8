package org.cotaxi.dispatch.heuristic;

import org.cotaxi.domain.Ticks;

/** What a heuristic strives for: one of the two objectives of Jung, Jayakrishnan and Park's Seoul study. */
public sealed interface Objective {
    /** The least time that people spend waiting and riding, with a penalty for each person rejected. */
    record Cost(int rejectionTicks) implements Objective {
        public static final Cost SEOUL = new Cost(2 * Ticks.HOUR);

        public Cost {
            if (rejectionTicks < 0) {
                throw new IllegalArgumentException("the penalty for a rejection must not be negative");
            }
        }
    }

    /**
     * The most fares less the cost of driving, in any one currency. These fares steer the dispatcher and are not what
     * customers pay.
     *
     * @param baseFare for each party; it covers the first {@code baseMetres} of the shortest distance
     */
    record Profit(double baseFare, double baseMetres, double farePerMetre, double costPerMetre) implements Objective {
        public static final Profit SEOUL = new Profit(2000, 2000, 1.0, 0.4);

        public Profit {
            if (!(baseFare >= 0 && baseMetres >= 0 && farePerMetre >= 0 && costPerMetre > 0)) {
                throw new IllegalArgumentException("fares must not be negative, and driving must cost something");
            }
        }
    }
}
