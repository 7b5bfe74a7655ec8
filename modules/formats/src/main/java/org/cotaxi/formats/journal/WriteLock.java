package org.cotaxi.formats.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cotaxi.network.BadInputException;

/**
 * The right to write a journal: a lock on a file beside it, which the system lets go when the process ends. The journal
 * itself cannot be locked, because SQLite drops all of a process's locks on it after each transaction.
 */
final class WriteLock implements AutoCloseable {
    /** Closing any channel to a file drops the process's lock on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private FileChannel channel;

    WriteLock(Path journal) throws IOException {
        Path real = Files.exists(journal) ? journal.toRealPath()
                : journal.toAbsolutePath().getParent().toRealPath().resolve(journal.getFileName());
        path = real.resolveSibling(real.getFileName() + ".lock");
        boolean locked = false;
        if (HELD.add(path)) {
            try {
                locked = lock();
            } finally {
                if (!locked) {
                    release();
                }
            }
        }
        if (!locked) {
            throw BadInputException.in(journal, "another run is writing it; wait for that one to end, or stop it");
        }
    }

    @Override
    public void close() {
        try {
            path.toFile().delete();
            release();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean lock() throws IOException {
        channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            return false;
        }
        // A writer that was just ending may have deleted the file after it was opened here, so prove it is the same.
        long mark = 1 + ProcessHandle.current().pid() % SqliteBlocks.PAGE_BYTES;
        channel.truncate(0).write(ByteBuffer.allocate((int) mark));
        return path.toFile().length() == mark;
    }

    private void release() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(path);
        }
    }
}
