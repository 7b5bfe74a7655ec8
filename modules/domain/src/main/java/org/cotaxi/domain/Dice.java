package org.cotaxi.domain;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Random draws that depend only on the seed, an entity, a purpose and a counter. No generator outlives a decision, so
 * recovery needs none, and one kind of draw never shifts another. Mixing is SplitMix64 (Steele, Lea and Flood, 2014).
 */
public final class Dice {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    private Dice(long state) {
        this.state = state;
    }

    public static Dice of(long seed, String entity, String purpose, long counter) {
        return new Dice(mix(absorb(absorb(mix(seed + GOLDEN_GAMMA), entity), purpose) + counter * GOLDEN_GAMMA));
    }

    /** Uniform in [0, 1). */
    public double uniform() {
        state += GOLDEN_GAMMA;
        return (mix(state) >>> 11) * 0x1.0p-53;
    }

    public boolean chance(double probability) {
        return uniform() < probability;
    }

    /** Uniform over 0 to {@code count - 1}. */
    public int below(int count) {
        return (int) (uniform() * count);
    }

    public double exponential(double mean) {
        return -mean * StrictMath.log(1 - uniform());
    }

    public double normal(double mean, double deviation) {
        return mean + deviation * StrictMath.sqrt(exponential(2)) * StrictMath.cos(2 * Math.PI * uniform());
    }

    /** One of the choices, with a chance in proportion to its weight. */
    public <T> T pick(List<T> choices, ToDoubleFunction<T> weight) {
        double total = 0;
        for (T choice : choices) {
            total += weight.applyAsDouble(choice);
        }
        double left = uniform() * total;
        for (T choice : choices) {
            left -= weight.applyAsDouble(choice);
            if (left < 0) {
                return choice;
            }
        }
        return choices.get(choices.size() - 1);
    }

    private static long absorb(long start, String text) {
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return mix(hash + text.length());
    }

    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
