package org.cotaxi.formats.journal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.GZIPInputStream;

/** The lines of a file that are not blank. It may be gzipped, and in UTF-8 or, with a byte-order mark, UTF-16. */
final class TextLines implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final int GZIP = 0x1F8B;
    private static final Set<Integer> UTF_16_MARKS = Set.of(0xFFFE, 0xFEFF);
    private static final int UTF_8_MARK = 0xEFBB;

    private final BufferedReader reader;
    private long number;

    TextLines(Path file) throws IOException {
        InputStream raw = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            InputStream in = mark(raw) == GZIP ? new BufferedInputStream(new GZIPInputStream(raw, BUFFER)) : raw;
            reader = new BufferedReader(new InputStreamReader(in,
                    UTF_16_MARKS.contains(mark(in)) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8), BUFFER);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** Whether a file that starts so could hold JSON lines. */
    static boolean couldBeJson(byte[] head) {
        int mark = markOf(head);
        return mark == GZIP || mark == UTF_8_MARK || UTF_16_MARKS.contains(mark)
                || new String(head, StandardCharsets.ISO_8859_1).stripLeading().startsWith("{");
    }

    /** Null at the end. */
    String next() throws IOException {
        String line;
        do {
            number++;
            line = reader.readLine();
            if (number == 1 && line != null && line.startsWith("\uFEFF")) {
                line = line.substring(1);
            }
        } while (line != null && line.isBlank());
        return line;
    }

    /** The number of the line last asked for. */
    long number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static int mark(InputStream in) throws IOException {
        in.mark(2);
        byte[] head = in.readNBytes(2);
        in.reset();
        return markOf(head);
    }

    private static int markOf(byte[] head) {
        return head.length < 2 ? 0 : ByteBuffer.wrap(head).getChar();
    }
}
