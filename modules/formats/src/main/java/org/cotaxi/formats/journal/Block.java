package org.cotaxi.formats.journal;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.zip.CRC32C;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.cotaxi.network.BadInputException;

/**
 * One row of a journal. Keys rise in the order of writing.
 *
 * @param data a CRC-32C of the key and of what follows, the content's length, and the content deflated
 */
record Block(long key, byte[] data) {
    /** The key of the block that holds the link ids. */
    static final long LINKS = 0;
    private static final int HEAD_BYTES = 2 * Integer.BYTES;
    private static final int KEYS_PER_CYCLE = 4;
    /** The limit of the deflate format. */
    private static final long MOST_INFLATION = 1_032;

    enum Kind {
        /** Holds from its cycle on. */
        SCHEMA,
        EVENTS,
        /** The world at the end of its cycle. */
        SNAPSHOT;

        long key(int cycle) {
            return (cycle + 1L) * KEYS_PER_CYCLE + ordinal();
        }
    }

    static Block of(long key, Encoder content) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        deflater.setInput(content.array(), 0, content.size());
        deflater.finish();
        byte[] data = new byte[content.size() + HEAD_BYTES];
        int size = HEAD_BYTES;
        while (!deflater.finished()) {
            if (size == data.length) {
                data = Arrays.copyOf(data, 2 * size);
            }
            size += deflater.deflate(data, size, data.length - size);
        }
        deflater.end();
        Block block = new Block(key, Arrays.copyOf(data, size));
        ByteBuffer.wrap(block.data).putInt(Integer.BYTES, content.size()).putInt(0, block.checksum());
        return block;
    }

    int cycle() {
        return (int) (key / KEYS_PER_CYCLE - 1);
    }

    boolean is(Kind kind) {
        return key != LINKS && key == kind.key(cycle());
    }

    boolean isSound() {
        return data != null && data.length >= HEAD_BYTES && ByteBuffer.wrap(data).getInt() == checksum();
    }

    /** A checksum shows accidents, but passes the nonsense that another program may have written. */
    <T> T read(Path file, Function<Decoder, T> reader) {
        try {
            return reader.apply(new Decoder(file, content()));
        } catch (BadInputException explained) {
            throw explained;
        } catch (DataFormatException | RuntimeException nonsense) {
            String where = key == LINKS ? "at its start" : "in cycle " + cycle();
            throw new BadInputException(file + ": is damaged " + where, nonsense);
        }
    }

    private byte[] content() throws DataFormatException {
        int length = ByteBuffer.wrap(data).getInt(Integer.BYTES);
        if (length > MOST_INFLATION * data.length) {
            throw new DataFormatException("the length is more than the data can hold");
        }
        Inflater inflater = new Inflater(true);
        try {
            byte[] content = new byte[length];
            inflater.setInput(data, HEAD_BYTES, data.length - HEAD_BYTES);
            inflater.inflate(content);
            return content;
        } finally {
            inflater.end();
        }
    }

    private int checksum() {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(Long.BYTES).putLong(0, key));
        crc.update(data, Integer.BYTES, data.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
