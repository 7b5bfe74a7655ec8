package org.cotaxi.formats.table;

import java.util.Arrays;
import org.cotaxi.formats.source.LongIndex;

/** Where each text of a column first stood. It keeps two hashes, 96 bits in all, and not the texts. */
final class SeenTexts {
    private final LongIndex hashes = new LongIndex();
    private int[] checks = new int[16];
    private long[] lines = new long[16];

    /** The first line with this text, which is {@code line} if the text is new. */
    long firstLine(String text, long line) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        for (int seen = hashes.find(hash); seen >= 0; seen = hashes.find(++hash)) {
            if (checks[seen] == text.hashCode()) {
                return lines[seen];
            }
        }
        int number = hashes.add(hash);
        if (number == lines.length) {
            checks = Arrays.copyOf(checks, 2 * number);
            lines = Arrays.copyOf(lines, 2 * number);
        }
        checks[number] = text.hashCode();
        lines[number] = line;
        return line;
    }
}
