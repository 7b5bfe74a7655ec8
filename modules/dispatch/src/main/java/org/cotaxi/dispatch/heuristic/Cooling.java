package org.cotaxi.dispatch.heuristic;

import org.cotaxi.domain.Ticks;

/**
 * The schedule of the {@link AnnealingDispatcher}.
 *
 * @param intervalTicks it anneals in the first cycle at or after each multiple of this
 * @param acceptance p₀: the chance of taking a step of mean worsening at the first temperature
 * @param steps the most steps at each temperature
 * @param rate each temperature as a share of the one before
 * @param finalTemperature in the objective's unit: seconds or money
 * @param neighbours how many taxis each request may be moved to
 */
public record Cooling(int intervalTicks, double acceptance, int steps, double rate, double finalTemperature,
        int neighbours) {

    public static final Cooling DEFAULT = new Cooling(Ticks.MINUTE, 0.8, 1000, 0.8, 0.2, 16);

    public Cooling {
        if (!(acceptance > 0 && acceptance < 1 && rate > 0 && rate < 1)) {
            throw new IllegalArgumentException("the acceptance and the rate of cooling must lie between 0 and 1");
        }
        if (!(intervalTicks > 0 && steps > 0 && finalTemperature > 0 && neighbours > 0)) {
            throw new IllegalArgumentException(
                    "the interval, steps, final temperature and neighbours must be positive");
        }
    }
}
