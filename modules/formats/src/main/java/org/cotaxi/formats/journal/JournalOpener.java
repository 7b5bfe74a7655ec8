package org.cotaxi.formats.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cotaxi.network.BadInputException;

/** Opens a journal to read, whether it is whole, was killed in the middle of a commit, or is damaged. */
final class JournalOpener {
    private static final byte[] SQLITE = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = 100;
    private static final int VERSION_AT = 60;
    private static final int APPLICATION_AT = 68;

    private JournalOpener() {
    }

    /** The first bytes of a file, by which its kind is told. */
    static byte[] head(Path file) {
        if (!Files.isRegularFile(file)) {
            throw BadInputException.in(file, Files.exists(file) ? "is not a plain file" : "no such file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEADER_BYTES);
            if (head.length == 0) {
                throw BadInputException.in(file, "is empty");
            }
            return head;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static StoredLog open(Path file) {
        byte[] head = head(file);
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(head, HEADER_BYTES));
        boolean ours = header.getInt(APPLICATION_AT) == SqliteBlocks.APPLICATION;
        if (ours && header.getInt(VERSION_AT) > SqliteBlocks.FORMAT) {
            throw BadInputException.in(file, "is in journal format " + header.getInt(VERSION_AT)
                    + ", and this release of cotaxi reads up to format " + SqliteBlocks.FORMAT + "; use a later one");
        }
        try {
            StoredLog log = ours ? intact(file, file, true) : null;
            if (ours && log == null && Files.exists(SqliteBlocks.rollbackFile(file))) {
                log = rolledBack(file);
            }
            return log != null ? log : salvaged(file, ours, Arrays.mismatch(head, SQLITE) == SQLITE.length);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(file + ": cannot be read: " + reason(cause), cause);
    }

    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof NoSuchFileException ? "no such file or folder" : failure.getMessage();
    }

    /** The log that the database at {@code copy} holds, or null unless every block in it is sound. */
    private static StoredLog intact(Path file, Path copy, boolean readOnly) throws IOException {
        SqliteBlocks blocks = null;
        StoredLog log = null;
        try {
            blocks = new SqliteBlocks(copy, readOnly);
            int saved = blocks.cycles();
            StoredLog found = new StoredLog(file, blocks);
            if (found.scan(saved) && found.cycles() == saved && Files.size(copy) % SqliteBlocks.PAGE_BYTES == 0) {
                log = found;
            }
        } catch (IOException e) {
            if (SqliteBlocks.isPassing(e)) {
                throw e;
            }
        } finally {
            if (log == null && blocks != null) {
                blocks.close();
            }
        }
        return log;
    }

    /** Undoing a commit alters the file, so it is done in a copy. */
    private static StoredLog rolledBack(Path file) throws IOException {
        Path folder = Files.createTempDirectory("cotaxi-journal");
        Path copy = folder.resolve("journal.db");
        Runnable remove = () -> List.of(copy, SqliteBlocks.rollbackFile(copy), folder)
                .forEach(path -> path.toFile().delete());
        StoredLog log = null;
        try {
            Files.write(SqliteBlocks.rollbackFile(copy), Files.readAllBytes(SqliteBlocks.rollbackFile(file)));
            try (OutputStream out = Files.newOutputStream(copy)) {
                Files.copy(file, out);
            }
            log = intact(file, copy, false);
        } finally {
            if (log == null) {
                remove.run();
            } else {
                log.afterClose(remove);
            }
        }
        return log;
    }

    private static StoredLog salvaged(Path file, boolean ours, boolean database) throws IOException {
        StoredLog log = new StoredLog(file, new SalvagedBlocks(file));
        log.scan(Integer.MAX_VALUE);
        if (log.linkIds() == null) {
            log.close();
            throw BadInputException.in(file, ours ? "is cut short or damaged at its start, and holds no whole cycle"
                    : database ? "is a database, but not a cotaxi journal"
                    : "is neither a cotaxi journal nor an export of one in JSON lines");
        }
        log.damaged(file + ": is cut short or damaged; " + wholeCycles(log.cycles()));
        return log;
    }

    static String wholeCycles(int cycles) {
        return switch (cycles) {
            case 0 -> "it holds no whole cycle";
            case 1 -> "its first cycle is whole";
            default -> "its first " + cycles + " cycles are whole";
        };
    }
}
