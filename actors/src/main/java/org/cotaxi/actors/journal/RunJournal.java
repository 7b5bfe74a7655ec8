package org.cotaxi.actors.journal;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.World;
import org.cotaxi.domain.control.Note;

/** The journal of one run. */
public final class RunJournal implements AutoCloseable {
    private RunJournal() {
    }

    public static RunJournal create(Path file, List<String> linkIds) {
        throw new UnsupportedOperationException();
    }

    public static RunJournal resume(Path file) {
        throw new UnsupportedOperationException();
    }

    public static RunJournal fork(Path parentFile, Path file, int cycle) {
        throw new UnsupportedOperationException();
    }

    public Config akkaConfig() {
        throw new UnsupportedOperationException();
    }

    public int nextCycle() {
        throw new UnsupportedOperationException();
    }

    public World recovered() {
        throw new UnsupportedOperationException();
    }

    public void note(Stamp stamp, Note note) {
        throw new UnsupportedOperationException();
    }

    public List<Entry> commit(int cycle) {
        throw new UnsupportedOperationException();
    }

    public void flush() {
        throw new UnsupportedOperationException();
    }

    public String fingerprint() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {
    }
}
