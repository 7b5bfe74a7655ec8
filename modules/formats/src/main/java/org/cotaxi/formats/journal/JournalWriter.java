package org.cotaxi.formats.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.World;
import org.cotaxi.network.BadInputException;

/**
 * Writes a journal on a thread of its own, and saves what it was given four times a second. The methods that return
 * something first wait for the cycles before them. After a failure nothing more is written, and every call reports it.
 */
public final class JournalWriter implements AutoCloseable {
    private static final int WAITING_CYCLES = 32;
    private static final int SAVE_MILLIS = 250;

    private interface Task<T> {
        T run() throws IOException;
    }

    private interface Preparation {
        Optional<String> run() throws IOException;
    }

    private final Path file;
    private final WriteLock lock;
    private final Semaphore room = new Semaphore(WAITING_CYCLES);
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread writer = new Thread(task, "cotaxi-journal");
        writer.setDaemon(true);
        return writer;
    });
    private volatile Throwable failure;
    private SqliteBlocks blocks;
    private Appender appender;
    private Optional<String> damage;

    private JournalWriter(Path file, boolean fresh, Preparation preparation) {
        this.file = file;
        try {
            if (fresh) {
                Files.createDirectories(file.toAbsolutePath().getParent());
            }
            lock = new WriteLock(file);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
        if (fresh && Files.exists(file)) {
            lock.close();
            throw BadInputException.in(file, "already exists, and a journal is never overwritten");
        }
        submit(() -> {
            damage = preparation.run();
            blocks = new SqliteBlocks(file, false);
            appender = new Appender(file, blocks);
            return null;
        });
        thread.scheduleWithFixedDelay(() -> attempt(this::save), SAVE_MILLIS, SAVE_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Returns at once, so that SQLite loads while the run starts. The file is there after the first flush. */
    public static JournalWriter create(Path file, List<String> linkIds) {
        List<String> ids = List.copyOf(linkIds);
        return new JournalWriter(file, true, () -> {
            JournalFiles.create(file, ids);
            return Optional.empty();
        });
    }

    /** Goes on after the last whole cycle. */
    public static JournalWriter resume(Path file) {
        JournalOpener.head(file);
        return new JournalWriter(file, false, () -> JournalFiles.mend(file)).opened();
    }

    /** Starts a journal with the parent's cycles before {@code cycle}. */
    public static JournalWriter fork(Path parentFile, Path file, int cycle) {
        try (StoredLog parent = JournalOpener.open(parentFile)) {
            if (cycle < 0 || cycle > parent.cycles()) {
                throw BadInputException.in(parentFile, "cannot be forked at cycle " + cycle + ": "
                        + JournalOpener.wholeCycles(parent.cycles()) + ", and it has no more");
            }
            return new JournalWriter(file, true, () -> {
                JournalFiles.copy(parent, cycle, file);
                return parent.damage();
            }).opened();
        }
    }

    /** Refuses a journal that a run is writing, as one should before deleting it. */
    public static void requireIdle(Path file) {
        try {
            if (Files.isDirectory(file.toAbsolutePath().getParent())) {
                new WriteLock(file).close();
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /**
     * Adds the next cycle, and waits only if the writer is far behind.
     *
     * @param entries in the canonical order, and never changed afterwards
     * @param finished hears, on the writer's thread, of each entry that is its entity's last
     */
    public void append(List<Entry> entries, Consumer<Entry> finished) {
        check();
        room.acquireUninterruptibly();
        submit(() -> {
            appender.append(entries, finished);
            return null;
        }).whenComplete((nothing, never) -> room.release());
    }

    public int cycles() {
        return await(() -> appender.log.cycles());
    }

    public String fingerprint() {
        return await(() -> appender.fingerprint());
    }

    /** What was wrong with the journal that this one was resumed or forked from. */
    public Optional<String> damage() {
        return await(() -> damage);
    }

    /** A copy of the world after the last cycle. */
    public World world() {
        return await(() -> {
            World copy = new World();
            for (Entity entity : Entity.values()) {
                appender.world.all(entity).forEach((id, known) -> copy.put(entity, id, known));
            }
            return copy;
        });
    }

    /** The entity as the latest snapshot has it. */
    public Optional<World.Known> snapshotOf(Entity entity, String id) {
        return await(() -> appender.histories.snapshotOf(entity, id));
    }

    /** The events of an entity that has not finished, from {@code fromSequence} or earlier. */
    public List<Entry> eventsOf(Entity entity, String id, long fromSequence) {
        return await(() -> appender.histories.eventsOf(entity, id, fromSequence));
    }

    /** Returns when every cycle is on the disk. */
    public void flush() {
        await(this::save);
    }

    @Override
    public synchronized void close() {
        if (thread.isShutdown()) {
            return;
        }
        try {
            flush();
        } finally {
            thread.shutdown();
            try (lock) {
                if (blocks != null) {
                    blocks.close();
                }
            }
        }
    }

    /** Runs SQL on the writer's connection. */
    void execute(String command) {
        await(() -> {
            blocks.execute(command);
            return null;
        });
    }

    private JournalWriter opened() {
        submit(() -> null).join();
        if (failure != null) {
            close();
        }
        return this;
    }

    private Void save() throws IOException {
        appender.save();
        return null;
    }

    private <T> T await(Task<T> task) {
        T result = submit(task).join();
        check();
        return result;
    }

    private <T> CompletableFuture<T> submit(Task<T> task) {
        if (thread.isShutdown()) {
            throw new IllegalStateException(file + " is closed");
        }
        return CompletableFuture.supplyAsync(() -> attempt(task), thread);
    }

    private <T> T attempt(Task<T> task) {
        try {
            return failure == null ? task.run() : null;
        } catch (IOException | RuntimeException | Error e) {
            failure = e;
            return null;
        }
    }

    private void check() {
        if (failure instanceof IOException e) {
            throw unwritable(file, e);
        } else if (failure instanceof BadInputException e) {
            throw new BadInputException(e.getMessage(), e);
        } else if (failure instanceof OutOfMemoryError e) {
            throw new OutOfMemoryError(e.getMessage());
        } else if (failure != null) {
            throw new IllegalStateException(file + " could not be written: " + failure, failure);
        }
    }

    private static BadInputException unwritable(Path file, IOException cause) {
        return new BadInputException(file + ": cannot be written: " + JournalOpener.reason(cause), cause);
    }
}
