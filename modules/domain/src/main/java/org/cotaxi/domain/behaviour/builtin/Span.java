package org.cotaxi.domain.behaviour.builtin;

import org.cotaxi.domain.Dice;
import org.cotaxi.domain.Ticks;

/** A length of time, fixed or drawn: somebody's patience, lateness or delay in answering. */
public interface Span {
    int ticks(Dice dice);

    static Span fixed(int ticks) {
        return dice -> ticks;
    }

    /** Both ends are included. */
    static Span uniform(int minTicks, int maxTicks) {
        return dice -> minTicks + dice.below(maxTicks - minTicks + 1);
    }

    static Span exponential(int meanTicks) {
        return dice -> Ticks.plus(0, Math.round(dice.exponential(meanTicks)));
    }

    /** The mean, which must be positive, and the deviation are those of the span itself, not of its logarithm. */
    static Span logNormal(int meanTicks, int deviationTicks) {
        double ratio = deviationTicks / (double) meanTicks;
        double variance = StrictMath.log1p(ratio * ratio);
        double mean = StrictMath.log(meanTicks) - variance / 2;
        double deviation = StrictMath.sqrt(variance);
        return dice -> Ticks.plus(0, Math.round(StrictMath.exp(dice.normal(mean, deviation))));
    }

    /** This span with some probability. Raising the probability changes nothing for those who had it already. */
    default Span withChance(double probability, int otherwiseTicks) {
        return dice -> dice.chance(probability) ? ticks(dice) : otherwiseTicks;
    }
}
