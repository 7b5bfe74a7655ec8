package org.cotaxi.actors.journal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.World;
import org.cotaxi.domain.control.Note;
import org.cotaxi.formats.journal.GuestEvent;
import org.cotaxi.formats.journal.JournalWriter;

/**
 * The entries of the cycle under way, in front of the writer that has the earlier ones. It knows who has events and
 * has not finished, so a new actor recovers without waiting for the writer or the disk.
 */
final class CycleBuffer {
    /** An entity that has events. */
    private static final class Author {
        final Entity entity;
        final String id;
        volatile long highest;
        /** The cycle of its first event, or -1 if that came before this journal was opened. */
        final int firstCycle;

        Author(Entity entity, String id, long highest, int firstCycle) {
            this.entity = entity;
            this.id = id;
            this.highest = highest;
            this.firstCycle = firstCycle;
        }
    }

    /** An actor's entries, and the number of its last event. */
    record History(List<Entry> entries, long highest) {
        static final History NONE = new History(List.of(), 0);
    }

    private final JournalWriter writer;
    private final Map<String, Author> authors = new ConcurrentHashMap<>();
    private List<Entry> entries = new ArrayList<>();
    private volatile int cycle;

    CycleBuffer(JournalWriter writer, int cycle, World world) {
        this.writer = writer;
        this.cycle = cycle;
        for (Entity entity : Entity.values()) {
            world.all(entity).forEach((id, known) -> {
                if (known.sequence() > 0) {
                    authors.put(PersistenceIds.text(entity, id), new Author(entity, id, known.sequence(), -1));
                }
            });
        }
    }

    int cycle() {
        return cycle;
    }

    synchronized void note(Stamp stamp, Note note) {
        requireOpen(stamp.cycle());
        entries.add(new Entry(stamp, Entity.RUN, Entity.ONLY, 0, note));
    }

    /** Takes all of an actor's events, numbered from {@code first}, or none. */
    synchronized void write(String persistenceId, long first, Stamped[] events) {
        for (Stamped stamped : events) {
            requireOpen(stamped.stamp().cycle());
        }
        Author author = authors.get(persistenceId);
        if (author == null) {
            Entity entity = PersistenceIds.entity(persistenceId);
            author = new Author(entity, PersistenceIds.id(entity, persistenceId), 0, cycle);
        }
        // Akka skips the number of a refused event. A guest may go on after one; an entity's state would be wrong.
        if (author.entity == Entity.RUN ? first <= author.highest : first != author.highest + 1) {
            throw new IllegalArgumentException(persistenceId + " wrote event " + first + " after " + author.highest);
        }
        for (int i = 0; i < events.length; i++) {
            entries.add(new Entry(events[i].stamp(), author.entity, author.id, first + i, events[i].event()));
        }
        boolean known = author.highest > 0;
        author.highest = first + events.length - 1;
        if (!known) {
            authors.put(persistenceId, author);
        }
    }

    /** Records that a guest's events up to that number are deleted. */
    synchronized void delete(String persistenceId, long toSequence) {
        if (PersistenceIds.entity(persistenceId) != Entity.RUN) {
            throw new UnsupportedOperationException("the events of a run are never deleted");
        }
        Author author = authors.get(persistenceId);
        if (author != null) {
            entries.add(new Entry(guestStamp(), author.entity, author.id, author.highest,
                    new GuestEvent.GuestDeleted(Math.min(toSequence, author.highest))));
        }
    }

    Stamp guestStamp() {
        return new Stamp(cycle, Phase.values()[0], 0);
    }

    synchronized List<Entry> commit(int closing) {
        requireOpen(closing);
        entries.sort(Entry.ORDER);
        List<Entry> sorted = Collections.unmodifiableList(entries);
        writer.append(sorted, this::forget);
        entries = new ArrayList<>(sorted.size() + sorted.size() / 4);
        cycle++;
        return sorted;
    }

    Optional<World.Known> snapshotOf(String persistenceId) {
        Author author = authors.get(persistenceId);
        if (author == null || author.entity == Entity.RUN || author.firstCycle == cycle) {
            return Optional.empty();
        }
        Optional<World.Known> snapshot = writer.snapshotOf(author.entity, author.id);
        return stillKnown(persistenceId) ? snapshot : Optional.empty();
    }

    /** From the disk and the buffer together, starting at {@code fromSequence} or earlier. */
    History historyOf(String persistenceId, long fromSequence) {
        Author author = authors.get(persistenceId);
        if (author == null) {
            return History.NONE;
        }
        synchronized (this) {
            List<Entry> found = new ArrayList<>();
            if (author.firstCycle != cycle) {
                found.addAll(writer.eventsOf(author.entity, author.id, fromSequence));
            }
            for (Entry entry : entries) {
                if (entry.entity() == author.entity && entry.id().equals(author.id)) {
                    found.add(entry);
                }
            }
            return stillKnown(persistenceId) ? new History(found, author.highest) : History.NONE;
        }
    }

    /** Asked once the writer has caught up, so that the answer does not depend on how far behind it was. */
    private boolean stillKnown(String persistenceId) {
        return authors.containsKey(persistenceId);
    }

    private void forget(Entry last) {
        authors.computeIfPresent(PersistenceIds.text(last.entity(), last.id()),
                (text, author) -> author.highest == last.sequence() ? null : author);
    }

    private void requireOpen(int stamped) {
        if (stamped != cycle) {
            throw new IllegalArgumentException("the journal is at cycle " + cycle + ", not " + stamped);
        }
    }
}
