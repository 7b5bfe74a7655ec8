package org.cotaxi.formats.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;

/** Makes journal files. Each is built under another name and then renamed, so a kill never leaves half of one. */
final class JournalFiles {
    /** Unsaved blocks are saved when they come to this size. */
    static final int BATCH_BYTES = 4 << 20;

    private interface Filling {
        void into(SqliteBlocks blocks) throws IOException;
    }

    private JournalFiles() {
    }

    static void create(Path file, List<String> linkIds) throws IOException {
        install(draft(file, blocks -> {
            Encoder out = new Encoder();
            out.count(linkIds.size());
            linkIds.forEach(out::text);
            blocks.add(Block.of(Block.LINKS, out));
            blocks.save(0);
        }), file);
    }

    static void copy(StoredLog source, int cycles, Path file) throws IOException {
        install(draftOf(source, cycles, file), file);
    }

    /** If the journal is damaged, keeps it under another name, leaves its whole cycles in its place and says so. */
    static Optional<String> mend(Path file) throws IOException {
        Path draft;
        String damage;
        try (StoredLog log = JournalOpener.open(file)) {
            if (log.damage().isEmpty()) {
                return Optional.empty();
            }
            damage = log.damage().get();
            draft = draftOf(log, log.cycles(), file);
        }
        Path kept = file.resolveSibling(file.getFileName() + ".damaged");
        for (int number = 2; Files.exists(kept); number++) {
            kept = file.resolveSibling(file.getFileName() + ".damaged-" + number);
        }
        Files.copy(file, kept);
        if (Files.exists(SqliteBlocks.rollbackFile(file))) {
            Files.move(SqliteBlocks.rollbackFile(file), SqliteBlocks.rollbackFile(kept));
        }
        install(draft, file);
        return Optional.of(damage + ", and the run goes on from there; the damaged file is kept as "
                + kept.getFileName());
    }

    private static Path draftOf(StoredLog source, int cycles, Path file) throws IOException {
        return draft(file, blocks -> {
            Block block = source.blocks().from(Block.LINKS);
            while (block != null && block.cycle() < cycles) {
                blocks.add(block);
                if (blocks.unsavedBytes() > BATCH_BYTES) {
                    blocks.save(cycles);
                }
                block = source.blocks().from(block.key() + 1);
            }
            blocks.execute("UPDATE progress SET cycles = " + cycles);
            blocks.save(cycles);
        });
    }

    private static Path draft(Path file, Filling filling) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        Files.deleteIfExists(draft);
        try (SqliteBlocks blocks = new SqliteBlocks(draft, false)) {
            blocks.execute("PRAGMA journal_mode = MEMORY");
            blocks.createTables();
            filling.into(blocks);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw e;
        }
        return draft;
    }

    private static void install(Path draft, Path file) throws IOException {
        // SQLite would play what is left of an earlier journal's commit into the new one.
        Files.deleteIfExists(SqliteBlocks.rollbackFile(file));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
