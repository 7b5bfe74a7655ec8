package org.cotaxi.network;

import java.util.Arrays;

/** Arithmetic on whole rows of costs, in loops plain enough for the JIT compiler to vectorise. */
final class Rows {
    private Rows() {
    }

    /** Lowers the first {@code length} costs to those by way of another row. */
    static void relax(int[] row, int[] via, int arcCost, int length) {
        for (int i = 0; i < length; i++) {
            row[i] = Math.min(row[i], via[i] + arcCost);
        }
    }

    /** Copies costs that are at most {@link CostIndex#SATURATED}. */
    static void narrow(int[] row, char[] into, int start, int length) {
        for (int i = 0; i < length; i++) {
            into[start + i] = (char) row[i];
        }
    }

    /** A row that starts here can only fall, so it always fits 16 bits. */
    static int[] saturated(int length) {
        int[] row = new int[length];
        Arrays.fill(row, CostIndex.SATURATED);
        return row;
    }
}
