package org.cotaxi.domain;

import java.util.Comparator;
import org.cotaxi.domain.control.Note;
import org.cotaxi.network.Ids;

/**
 * An event in the journal.
 *
 * @param sequence counts the entity's events from 1; it is 0 for a {@link Note}
 */
public record Entry(Stamp stamp, Entity entity, String id, long sequence, Event event) {
    /** The canonical order, over which the fingerprint is taken. */
    public static final Comparator<Entry> ORDER = Comparator.<Entry>comparingInt(entry -> entry.stamp.cycle())
            .thenComparingInt(entry -> entry.stamp.step())
            .thenComparing(Entry::entity)
            .thenComparing(Entry::id, Ids.ORDER)
            .thenComparingLong(Entry::sequence);
}
