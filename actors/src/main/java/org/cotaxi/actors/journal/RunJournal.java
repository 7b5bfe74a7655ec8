package org.cotaxi.actors.journal;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.World;
import org.cotaxi.domain.control.Note;
import org.cotaxi.formats.journal.JournalWriter;

/**
 * The journal of one run. Actors persist into it through Akka Persistence, and the clock commits each cycle. A failure
 * to write, such as a full disk, is a {@link org.cotaxi.network.BadInputException} from the next commit, flush or
 * close.
 */
public final class RunJournal implements AutoCloseable {
    private final JournalWriter writer;
    private final CycleBuffer buffer;
    private final PluginConfig plugins;

    private RunJournal(JournalWriter writer, int cycle, World world) {
        this.writer = writer;
        buffer = new CycleBuffer(writer, cycle, world);
        plugins = new PluginConfig(buffer);
    }

    /** The file must not exist. It is made in the background, and is there after the first {@link #flush}. */
    public static RunJournal create(Path file, List<String> linkIds) {
        return new RunJournal(JournalWriter.create(file, linkIds), 0, new World());
    }

    /** Goes on after the last whole cycle. A damaged file is kept under another name; see {@link #damage}. */
    public static RunJournal resume(Path file) {
        return following(JournalWriter.resume(file));
    }

    /** Starts a journal with the parent's cycles before {@code cycle}. The parent is only read. */
    public static RunJournal fork(Path parentFile, Path file, int cycle) {
        return following(JournalWriter.fork(parentFile, file, cycle));
    }

    /** Makes this the default journal and snapshot store of the actor system that is started with it. */
    public Config akkaConfig() {
        return plugins.config();
    }

    /** The cycle that is to be committed next. */
    public int nextCycle() {
        return buffer.cycle();
    }

    /** A private copy of the world before {@link #nextCycle}. */
    public World recovered() {
        return nextCycle() == 0 ? new World() : writer.world();
    }

    /** One line for the user, if the journal that this one was resumed or forked from was damaged. */
    public Optional<String> damage() {
        return writer.damage();
    }

    /** Adds a note to the cycle under way, from any thread. Notes of one step keep the order given. */
    public void note(Stamp stamp, Note note) {
        buffer.note(stamp, note);
    }

    /** Ends a cycle, once every actor has answered, and returns its entries in the canonical order. */
    public List<Entry> commit(int cycle) {
        return buffer.commit(cycle);
    }

    /** Returns when every committed cycle is on the disk. */
    public void flush() {
        writer.flush();
    }

    /** The fingerprint of the committed cycles. It waits for the writer, so it is not for every cycle. */
    public String fingerprint() {
        return writer.fingerprint();
    }

    /** Saves the committed cycles, and drops the one under way. */
    @Override
    public void close() {
        plugins.close();
        writer.close();
    }

    private static RunJournal following(JournalWriter writer) {
        return new RunJournal(writer, writer.cycles(), writer.world());
    }
}
