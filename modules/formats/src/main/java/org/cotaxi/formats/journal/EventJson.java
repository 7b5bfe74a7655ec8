package org.cotaxi.formats.journal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.cotaxi.domain.Entry;

/** Writes entries as JSON lines. */
public final class EventJson {
    public EventJson(IntFunction<String> linkId) {
    }

    /** The name of every type of event, which is its record's simple name. */
    public static List<String> types() {
        throw new UnsupportedOperationException();
    }

    /** Writes a whole log between an opening and a closing line, so that {@link EventLog#open} can read it back. */
    public static void export(EventLog log, Writer out) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** One entry, with no line end. A filtered export is these lines alone. */
    public String line(Entry entry) {
        throw new UnsupportedOperationException();
    }
}
