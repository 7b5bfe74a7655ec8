package org.cotaxi.analysis.tables;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.cotaxi.domain.Ticks;

/** A figure worked out from sums. It has one definition, whether it stands in the summary or in a table. */
record Indicator<T>(String name, Function<T, Number> value) {
    static final double DM_PER_KM = 10_000;

    static <T> Indicator<T> count(String name, ToLongFunction<T> value) {
        return new Indicator<>(name, item -> value.applyAsLong(item));
    }

    /** A sum in another unit. */
    static <T> Indicator<T> scaled(String name, ToLongFunction<T> value, double unit) {
        return new Indicator<>(name, item -> quotient(value.applyAsLong(item), unit));
    }

    static <T> Indicator<T> ratio(String name, ToLongFunction<T> above, ToLongFunction<T> below) {
        return new Indicator<>(name, item -> quotient(above.applyAsLong(item), below.applyAsLong(item)));
    }

    static <T> Indicator<T> meanSeconds(String name, ToLongFunction<T> ticks, ToLongFunction<T> count) {
        return ratio(name, ticks, item -> Ticks.SECOND * count.applyAsLong(item));
    }

    /** To four decimals; null where there is nothing to divide by. */
    static Double quotient(double above, double below) {
        return below == 0 ? null : Math.round(above / below * 1e4) / 1e4;
    }

    static <T> void putAll(List<Indicator<T>> indicators, T item, Map<String, Number> into) {
        indicators.forEach(indicator -> into.put(indicator.name(), indicator.value().apply(item)));
    }
}
