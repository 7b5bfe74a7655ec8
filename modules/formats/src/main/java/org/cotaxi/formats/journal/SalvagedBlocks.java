package org.cotaxi.formats.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the sound blocks in a database that SQLite will not read, by looking at every page. SQLite reaches rows through
 * inner pages, and those of early rows can lie in the part of a file that was cut off. The layout is that of "Database
 * File Format" at sqlite.org, under B-tree Pages and Record Format.
 */
final class SalvagedBlocks implements Blocks {
    private static final int PAGE = SqliteBlocks.PAGE_BYTES;
    private static final byte TABLE_LEAF = 0x0D;
    private static final int CELL_COUNT_AT = 3;
    private static final int CELL_POINTERS_AT = 8;
    private static final int MOST_IN_LEAF = PAGE - 35;
    private static final int LEAST_IN_LEAF = (PAGE - 12) * 32 / 255 - 23;
    private static final int OVERFLOW_BYTES = PAGE - Integer.BYTES;

    private record Cell(long page, int offset) {
    }

    private final FileChannel channel;
    private final TreeMap<Long, Cell> cells = new TreeMap<>();

    SalvagedBlocks(Path file) throws IOException {
        channel = FileChannel.open(file);
        for (long number = 1; (number - 1) * PAGE < channel.size(); number++) {
            ByteBuffer page = page(number);
            int count = page.get(0) == TABLE_LEAF ? page.getChar(CELL_COUNT_AT) : 0;
            for (int i = 0; i < Math.min(count, (PAGE - CELL_POINTERS_AT) / 2); i++) {
                Cell cell = new Cell(number, page.getChar(CELL_POINTERS_AT + 2 * i));
                Block block = read(page, cell.offset);
                if (block != null && block.isSound()) {
                    cells.put(block.key(), cell);
                }
            }
        }
    }

    @Override
    public Block from(long key) throws IOException {
        Map.Entry<Long, Cell> found = cells.ceilingEntry(key);
        return found == null ? null : read(page(found.getValue().page), found.getValue().offset);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The row in a cell, or null where the bytes are no cell. */
    private Block read(ByteBuffer leaf, int offset) throws IOException {
        try {
            long size = number(leaf.position(offset));
            long key = number(leaf);
            if (size <= 0 || size > Math.min(channel.size(), Integer.MAX_VALUE / 2)) {
                return null;
            }
            byte[] row = new byte[(int) size];
            int spilled = LEAST_IN_LEAF + (row.length - LEAST_IN_LEAF) % OVERFLOW_BYTES;
            int filled = row.length <= MOST_IN_LEAF ? row.length : spilled <= MOST_IN_LEAF ? spilled : LEAST_IN_LEAF;
            leaf.get(row, 0, filled);
            for (long next = filled < row.length ? leaf.getInt() : 0; filled < row.length; filled += OVERFLOW_BYTES) {
                if (next < 1) {
                    return null;
                }
                ByteBuffer overflow = page(next);
                next = overflow.getInt();
                overflow.get(row, filled, Math.min(OVERFLOW_BYTES, row.length - filled));
            }
            // The key takes no room in the row, so the data is all that follows the row's header.
            return row[0] < 0 ? null : new Block(key, Arrays.copyOfRange(row, row[0], row.length));
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            return null;
        }
    }

    /** What lies past the end of the file reads as zeros. */
    private ByteBuffer page(long number) throws IOException {
        ByteBuffer page = ByteBuffer.allocate(PAGE);
        int read = 0;
        while (page.hasRemaining() && read >= 0) {
            read = channel.read(page, (number - 1) * PAGE + page.position());
        }
        return page.clear();
    }

    private static long number(ByteBuffer in) {
        long value = 0;
        byte next;
        do {
            next = in.get();
            value = value << 7 | next & 0x7F;
        } while (next < 0);
        return value;
    }
}
