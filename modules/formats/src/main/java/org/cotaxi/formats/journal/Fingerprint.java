package org.cotaxi.formats.journal;

import java.util.function.IntFunction;
import org.cotaxi.domain.Entry;

/** A hash of a run's events. */
public final class Fingerprint {
    public Fingerprint(IntFunction<String> linkId) {
    }

    /** Entries come in the canonical order. */
    public void add(Entry entry) {
        throw new UnsupportedOperationException();
    }

    public String hex() {
        throw new UnsupportedOperationException();
    }
}
