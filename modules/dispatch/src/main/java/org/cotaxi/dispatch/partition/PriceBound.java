package org.cotaxi.dispatch.partition;

/**
 * The Lagrangian bound of a set of prices: the items' prices, plus each taxi's cheapest column after its items are
 * credited at those prices. It holds for any prices, and it is summed in integers, so it is a proof.
 */
final class PriceBound {
    private static final int FRACTION_BITS = 14;
    private static final double DEAREST = 0x1p32;

    private final long[] surplus;
    private long total;

    /** Bounds the solutions that use no barred column. */
    PriceBound(Part part, double[] prices, boolean[] barred) {
        long[] price = new long[part.rows];
        for (int item = 0; item < part.items; item++) {
            price[item] = Math.round(Math.max(-DEAREST, Math.min(DEAREST, prices[item])) * (1 << FRACTION_BITS));
            total = Math.addExact(total, price[item]);
        }
        surplus = new long[part.columns];
        for (int c = 0; c < part.columns; c++) {
            long reduced = part.cost[c] << FRACTION_BITS;
            for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
                reduced -= price[part.columnRows[k]];
            }
            surplus[c] = reduced;
        }
        for (int t = 0; t < part.taxis(); t++) {
            takeLeast(part.firstColumn[t], part.firstColumn[t + 1], barred);
        }
        for (int slack = part.firstColumn[part.taxis()]; slack < part.columns; slack++) {
            if (!barred[slack] && surplus[slack] < 0) {
                takeLeast(slack, slack + 1, barred);
            }
        }
    }

    /** No solution costs less. */
    long ticks() {
        return roundUp(total);
    }

    /** No solution that takes this column costs less. */
    long ticksWith(int column) {
        return roundUp(total + surplus[column]);
    }

    private void takeLeast(int from, int to, boolean[] barred) {
        long least = Long.MAX_VALUE;
        for (int c = from; c < to; c++) {
            least = barred[c] ? least : Math.min(least, surplus[c]);
        }
        // With every column barred there is no solution, and any figure bounds none.
        least = least == Long.MAX_VALUE ? 0 : least;
        for (int c = from; c < to; c++) {
            surplus[c] -= least;
        }
        total = Math.addExact(total, least);
    }

    private static long roundUp(long scaled) {
        return -(-scaled >> FRACTION_BITS);
    }
}
