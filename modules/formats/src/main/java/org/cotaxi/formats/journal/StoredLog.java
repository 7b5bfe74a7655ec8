package org.cotaxi.formats.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.World;
import org.cotaxi.network.BadInputException;

/** The cycles in a journal's blocks. */
final class StoredLog implements EventLog {
    private final Path file;
    private final TreeMap<Integer, Schema> schemas = new TreeMap<>();
    /** The cycles before which there is a snapshot that this release can use; the blank world is before cycle 0. */
    private final TreeSet<Integer> snapshots = new TreeSet<>(List.of(0));
    private final Blocks blocks;
    private List<String> linkIds;
    private int cycles;
    private String damage;
    private Runnable afterClose;

    StoredLog(Path file, Blocks blocks) {
        this.file = file;
        this.blocks = blocks;
    }

    /** Takes in the blocks of the cycles before {@code end}. Returns false if it had to stop at a bad or lost one. */
    boolean scan(int end) throws IOException {
        long key = Block.LINKS;
        for (Block block = blocks.from(key); block != null; block = blocks.from(key)) {
            if (block.key() < key || !block.isSound()) {
                return false;
            } else if (block.cycle() >= end) {
                break;
            } else if (!admit(block)) {
                return false;
            }
            key = block.key() + 1;
        }
        return linkIds != null;
    }

    /** Takes in a sound block, unless one that should come before it is missing. */
    boolean admit(Block block) {
        if (block.key() == Block.LINKS) {
            linkIds = block.read(file, in -> {
                String[] ids = new String[in.length()];
                Arrays.setAll(ids, link -> in.text());
                return List.of(ids);
            });
        } else if (linkIds == null) {
            return false;
        } else if (block.is(Block.Kind.SCHEMA) && block.cycle() == cycles) {
            schemas.put(cycles, block.read(file, in -> new Schema(in.text())));
        } else if (block.is(Block.Kind.EVENTS) && block.cycle() == cycles && schemaOf(cycles) != null) {
            cycles++;
        } else if (block.is(Block.Kind.SNAPSHOT) && block.cycle() == cycles - 1) {
            if (schemaOf(block.cycle()).statesFit) {
                snapshots.add(cycles);
            }
        } else {
            return false;
        }
        return true;
    }

    void damaged(String message) {
        damage = message;
    }

    void afterClose(Runnable action) {
        afterClose = action;
    }

    Blocks blocks() {
        return blocks;
    }

    /** Null where none has been written. */
    Schema schemaOf(int cycle) {
        Map.Entry<Integer, Schema> found = schemas.floorEntry(cycle);
        return found == null ? null : found.getValue();
    }

    /** The latest cycle, up to this one, before which there is a snapshot. */
    int snapshotAt(int cycle) {
        return snapshots.floor(cycle);
    }

    @Override
    public List<String> linkIds() {
        return linkIds;
    }

    @Override
    public int cycles() {
        return cycles;
    }

    @Override
    public Iterator<Entry> cursor(int fromCycle, int toCycleExclusive) {
        int end = Math.min(toCycleExclusive, cycles);
        return new Iterator<>() {
            private int cycle = Math.max(0, fromCycle);
            private Iterator<Entry> entries = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!entries.hasNext() && cycle < end) {
                    entries = block(Block.Kind.EVENTS, cycle)
                            .read(file, in -> BlockContent.readCycle(in, schemaOf(cycle), cycle)).iterator();
                    cycle++;
                }
                return entries.hasNext();
            }

            @Override
            public Entry next() {
                hasNext();
                return entries.next();
            }
        };
    }

    @Override
    public World worldBefore(int cycle) {
        int start = snapshotAt(Math.max(0, cycle));
        World world = start == 0 ? new World() : block(Block.Kind.SNAPSHOT, start - 1)
                .read(file, in -> BlockContent.readWorld(in, schemaOf(start - 1)));
        forEach(start, cycle, new Folding(file, world));
        return world;
    }

    @Override
    public String fingerprint() {
        return cycles == 0 ? new Fingerprint(this::linkId).hex()
                : block(Block.Kind.EVENTS, cycles - 1).read(file, BlockContent::readFingerprint);
    }

    @Override
    public Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    @Override
    public void close() {
        blocks.close();
        if (afterClose != null) {
            afterClose.run();
        }
    }

    private Block block(Block.Kind kind, int cycle) {
        try {
            Block block = blocks.from(kind.key(cycle));
            if (block == null || block.key() != kind.key(cycle) || !block.isSound()) {
                throw BadInputException.in(file, "changed while it was being read, in cycle " + cycle);
            }
            return block;
        } catch (IOException e) {
            throw JournalOpener.unreadable(file, e);
        }
    }
}
