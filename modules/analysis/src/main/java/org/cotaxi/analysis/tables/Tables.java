package org.cotaxi.analysis.tables;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.cotaxi.domain.Entry;

/** Folds a run's entries, in canonical order, into the tables of its folder. So far it writes none. */
public final class Tables implements Consumer<Entry>, AutoCloseable {
    public Tables(Path folder, IntFunction<String> linkIds) {
    }

    @Override
    public void accept(Entry entry) {
    }

    public Summary finish(String fingerprint) {
        return new Summary(fingerprint, false, Map.of());
    }

    @Override
    public void close() {
    }
}
