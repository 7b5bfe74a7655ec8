package org.cotaxi.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Event;
import org.cotaxi.station.Town;

/** A real run's entries, to be doctored. */
final class Log {
    private final Town town;
    private final List<Entry> entries;

    Log(Town town) {
        this(town, town.run());
    }

    Log(Town town, List<Entry> entries) {
        this.town = town;
        this.entries = new ArrayList<>(entries);
    }

    List<Entry> entries() {
        return entries;
    }

    int indexOf(Class<? extends Event> type) {
        return IntStream.range(0, entries.size()).filter(i -> type.isInstance(entries.get(i).event())).findFirst()
                .orElseThrow(() -> new AssertionError("the run has no " + type.getSimpleName()));
    }

    /** Changes one field of the first event of a type. */
    Log set(Class<? extends Event> type, String field, Object value) {
        return edit(type, event -> with(event, field, value));
    }

    <E extends Event> Log edit(Class<E> type, Function<E, Event> change) {
        int index = indexOf(type);
        Entry entry = entries.get(index);
        entries.set(index, with(entry, "event", change.apply(type.cast(entry.event()))));
        return this;
    }

    <E extends Event> Log editAll(Class<E> type, Function<E, Event> change) {
        entries.replaceAll(entry -> type.isInstance(entry.event())
                ? with(entry, "event", change.apply(type.cast(entry.event()))) : entry);
        return this;
    }

    /** Removes the first event of a type, and numbers the rest anew to hide the gap. */
    Log remove(Class<? extends Event> type) {
        entries.remove(indexOf(type));
        return renumber();
    }

    /** Gives the entity of the first event of a type another event just after it. */
    <E extends Event> Log addAfter(Class<E> type, Function<E, Event> added) {
        int index = indexOf(type);
        Entry entry = entries.get(index);
        entries.add(index + 1, with(entry, "event", added.apply(type.cast(entry.event()))));
        return renumber();
    }

    Audit audit(boolean withRoads) {
        Audit audit = withRoads ? new Audit(town.roads) : new Audit();
        entries.forEach(audit);
        return audit;
    }

    @SuppressWarnings("unchecked")
    static <R> R with(R record, String field, Object value) {
        try {
            RecordComponent[] parts = record.getClass().getRecordComponents();
            assertThat(parts).extracting(RecordComponent::getName).contains(field);
            Object[] values = new Object[parts.length];
            for (int i = 0; i < parts.length; i++) {
                values[i] = parts[i].getName().equals(field) ? value : parts[i].getAccessor().invoke(record);
            }
            Class<?>[] types = Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return (R) record.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private Log renumber() {
        Map<String, Long> numbers = new HashMap<>();
        entries.replaceAll(entry -> entry.entity() == Entity.RUN ? entry
                : with(entry, "sequence", numbers.merge(entry.entity() + entry.id(), 1L, Long::sum)));
        return this;
    }
}
