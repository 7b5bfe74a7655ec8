package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/** The best solution known for a part. It starts as the present one and gives way only to a checked, better one. */
final class Incumbent {
    private final Part part;
    /** For each row, the column that covers it. */
    private int[] cover;
    private long cost;
    private double tie;

    Incumbent(Part part) {
        this.part = part;
        cost = Long.MAX_VALUE;
        offer(part.present);
    }

    long cost() {
        return cost;
    }

    int column(int row) {
        return cover[row];
    }

    /** Offers the relaxed solution, rounded, and tells whether that was a solution. */
    boolean offer(Relaxation relaxation) {
        int[] rounded = new int[part.rows];
        Arrays.fill(rounded, -1);
        for (int c = 0; c < part.columns; c++) {
            if (relaxation.level(c) > 0.5 + Relaxation.WHOLE) {
                part.place(c, rounded);
            }
        }
        return offer(rounded);
    }

    /** Offers a column for each row, and tells whether they cover each row exactly once. */
    boolean offer(int[] candidate) {
        long candidateCost = 0;
        double candidateTie = 0;
        for (int row = 0; row < part.rows; row++) {
            int c = candidate[row];
            if (c < 0) {
                return false;
            }
            for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
                if (candidate[part.columnRows[k]] != c) {
                    return false;
                }
            }
            if (part.columnRows[part.columnStart[c]] == row) {
                candidateCost += part.cost[c];
                candidateTie += part.tie[c];
            }
        }
        if (candidateCost < cost || candidateCost == cost && candidateTie < tie) {
            cover = candidate;
            cost = candidateCost;
            tie = candidateTie;
        }
        return true;
    }
}
