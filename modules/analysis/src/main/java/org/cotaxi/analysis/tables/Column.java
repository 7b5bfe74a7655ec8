package org.cotaxi.analysis.tables;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.cotaxi.network.Place;

/** A table's column: its name, and how to write its one cell for an item. */
record Column<T>(String name, BiConsumer<T, Row> cell) {
    static <T> Column<T> text(String name, Function<T, String> value) {
        return new Column<>(name, (item, row) -> row.text(value.apply(item)));
    }

    static <T> Column<T> whole(String name, ToLongFunction<T> value) {
        return new Column<>(name, (item, row) -> row.whole(value.applyAsLong(item)));
    }

    static <T> Column<T> tenths(String name, ToLongFunction<T> value) {
        return new Column<>(name, (item, row) -> row.tenths(value.applyAsLong(item)));
    }

    static <T> Column<T> cents(String name, ToLongFunction<T> value) {
        return new Column<>(name, (item, row) -> row.cents(value.applyAsLong(item)));
    }

    static <T> Column<T> flag(String name, Predicate<T> value) {
        return new Column<>(name, (item, row) -> row.flag(value.test(item)));
    }

    static <T> Column<T> number(String name, Function<T, Number> value) {
        return new Column<>(name, (item, row) -> row.number(value.apply(item)));
    }

    static <T> Column<T> link(String name, Function<T, Place> place, IntFunction<String> linkIds) {
        return text(name, item -> place.apply(item) == null ? null : linkIds.apply(place.apply(item).link()));
    }

    static <T> Column<T> offset(String name, Function<T, Place> place) {
        return tenths(name, item -> place.apply(item) == null ? Row.ABSENT : place.apply(item).offsetDm());
    }

    /** A column for each indicator of a part of the item. Where the part is null, the cells are empty. */
    static <T, P> List<Column<T>> of(List<Indicator<P>> indicators, Function<T, P> part) {
        return indicators.stream().map(indicator -> Column.<T>number(indicator.name(),
                item -> part.apply(item) == null ? null : indicator.value().apply(part.apply(item)))).toList();
    }
}
