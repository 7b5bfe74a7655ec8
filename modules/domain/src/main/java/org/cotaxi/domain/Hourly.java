package org.cotaxi.domain;

import java.util.Collections;
import java.util.List;

/** A value for each of the 24 hours of a day. Later days repeat the first. */
public record Hourly(List<Double> values) {
    public Hourly {
        if (values.size() != 24) {
            throw new IllegalArgumentException("needs 24 hourly values, not " + values.size());
        }
        values = List.copyOf(values);
    }

    public static Hourly of(double value) {
        return new Hourly(Collections.nCopies(24, value));
    }

    public double at(int time) {
        return values.get(Ticks.hourOfDay(time));
    }

    public double max() {
        return Collections.max(values);
    }
}
