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
    public static final Comparator<Entry> ORDER = Entry::compare;

    /** Written out, as every cycle waits for its entries to be sorted. */
    private static int compare(Entry first, Entry second) {
        if (first.stamp.cycle() != second.stamp.cycle()) {
            return Integer.compare(first.stamp.cycle(), second.stamp.cycle());
        }
        if (first.stamp.step() != second.stamp.step()) {
            return Integer.compare(first.stamp.step(), second.stamp.step());
        }
        if (first.entity != second.entity) {
            return first.entity.compareTo(second.entity);
        }
        int byId = first.id.equals(second.id) ? 0 : Ids.compare(first.id, second.id);
        return byId != 0 ? byId : Long.compare(first.sequence, second.sequence);
    }
}
