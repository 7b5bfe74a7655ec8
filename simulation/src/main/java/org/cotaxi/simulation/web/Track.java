package org.cotaxi.simulation.web;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cotaxi.domain.Ticks;

/** A value that changes over time. Each holds from its time until the next. */
final class Track<T> {
    /** In JSON, {@code [time, value]}. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"timeS", "value"})
    record Mark<V>(double timeS, V value) {
    }

    private record Change<T>(int time, T value) {
    }

    private final List<Change<T>> changes = new ArrayList<>();

    /** A change never takes effect before the one set before it. */
    void set(int time, T value) {
        if (changes.isEmpty()) {
            changes.add(new Change<>(time, value));
        } else if (!Objects.equals(last().value(), value)) {
            changes.add(new Change<>(Math.max(time, last().time()), value));
        }
    }

    /** Whether it has had this value, and no other, since before that time. */
    boolean restsAt(T value, int time) {
        return changes.isEmpty() || last().time() < time && Objects.equals(last().value(), value);
    }

    /** Keeps what {@link #marks} needs from that time on. */
    void forgetBefore(int time) {
        changes.subList(0, inForce(time)).clear();
    }

    /** The change in force at {@code from}, and those after it up to {@code to}. */
    <V> List<Mark<V>> marks(int from, int to, Function<T, V> shown) {
        return changes.subList(inForce(from), changes.size()).stream().filter(change -> change.time() <= to)
                .map(change -> new Mark<>(Ticks.toSeconds(change.time()), shown.apply(change.value()))).toList();
    }

    List<Mark<T>> marks(int from, int to) {
        return marks(from, to, Function.identity());
    }

    private int inForce(int time) {
        int index = 0;
        while (index + 1 < changes.size() && changes.get(index + 1).time() <= time) {
            index++;
        }
        return index;
    }

    private Change<T> last() {
        return changes.get(changes.size() - 1);
    }
}
