package org.cotaxi.analysis.tables;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One line of CSV, built cell by cell straight into UTF-8, and used again for the next. */
final class Row {
    /** A time or an amount that does not exist; its cell is empty. */
    static final int ABSENT = Integer.MIN_VALUE;
    private static final int LONGEST_NUMBER = 24;

    private byte[] bytes = new byte[256];
    private int length;

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    void clear() {
        length = 0;
    }

    /** Turns the comma after the last cell into the end of the line. */
    void end() {
        bytes[length - 1] = '\n';
    }

    void empty() {
        reserve(1);
        bytes[length++] = ',';
    }

    /** Null is an empty cell. */
    void text(String text) {
        if (text != null && !copyIfPlain(text)) {
            byte[] cell = TextCell.of(text).getBytes(StandardCharsets.UTF_8);
            reserve(cell.length);
            System.arraycopy(cell, 0, bytes, length, cell.length);
            length += cell.length;
        }
        empty();
    }

    void flag(boolean value) {
        whole(value ? 1 : 0);
    }

    void whole(long value) {
        fixedPoint(value, 0);
    }

    /** Ticks as seconds, or decimetres as metres. */
    void tenths(long value) {
        fixedPoint(value, 1);
    }

    void cents(long value) {
        fixedPoint(value, 2);
    }

    void number(Number value) {
        text(Summary.format(value));
    }

    private void fixedPoint(long value, int decimals) {
        if (value != ABSENT) {
            reserve(LONGEST_NUMBER);
            if (value < 0) {
                bytes[length++] = '-';
            }
            long rest = Math.abs(value);
            int digits = 1;
            for (long power = 10; digits < 19 && power <= rest; power *= 10) {
                digits++;
            }
            digits = Math.max(digits, decimals + 1);
            length += decimals > 0 ? digits + 1 : digits;
            int at = length;
            for (int i = 0; i < digits; i++) {
                if (i == decimals && i > 0) {
                    bytes[--at] = '.';
                }
                bytes[--at] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
        empty();
    }

    private boolean copyIfPlain(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!TextCell.isPlain(c)) {
                return false;
            }
            bytes[length + i] = (byte) c;
        }
        length += text.length();
        return true;
    }

    private void reserve(int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + count));
        }
    }
}
