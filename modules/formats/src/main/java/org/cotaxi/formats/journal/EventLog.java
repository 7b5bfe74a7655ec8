package org.cotaxi.formats.journal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.World;

/**
 * The whole cycles that a journal or an exported log held when it was opened, in the canonical order. Reading alters
 * no file. One thread uses a log at a time.
 */
public interface EventLog extends AutoCloseable {
    /** Opens a {@code journal.db}, or an unfiltered export in JSON lines, which may be gzipped. */
    static EventLog open(Path file) {
        return TextLines.couldBeJson(JournalOpener.head(file)) ? new ExportedLog(file) : JournalOpener.open(file);
    }

    /** Every link's id, by the index that places have in this log. */
    List<String> linkIds();

    default String linkId(int link) {
        return linkIds().get(link);
    }

    /** The log holds the cycles from 0 to one less than this. */
    int cycles();

    /** The entries of those cycles, read as they are asked for, until the log is closed. */
    Iterator<Entry> cursor(int fromCycle, int toCycleExclusive);

    default Iterator<Entry> cursor() {
        return cursor(0, cycles());
    }

    default void forEach(Consumer<Entry> action) {
        forEach(0, cycles(), action);
    }

    default void forEach(int fromCycle, int toCycleExclusive, Consumer<Entry> action) {
        cursor(fromCycle, toCycleExclusive).forEachRemaining(action);
    }

    /** A new world, folded from the cycles before that one, or from all where there are fewer. */
    World worldBefore(int cycle);

    /** The fingerprint of the cycles held. */
    String fingerprint();

    /** One line, naming the file, on why the log holds less or other than what the run wrote. */
    Optional<String> damage();

    @Override
    void close();
}
