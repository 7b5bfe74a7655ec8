package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/**
 * Local search on a solution. A move takes one more column, drops those in its way, covers the freed rows greedily,
 * and stands if the whole is better. Reduced costs rule out nearly all moves untried: a move can gain only if the
 * columns it displaces have a higher reduced cost than the one it takes.
 */
final class Exchange {
    private static final double TOLERANCE = 1e-10;
    private static final double MUST_COVER = 1e12;
    private static final int FREE = -1;

    private final Part part;
    private final double[] reducedCost;
    private final Work work;
    /** For each row, its column, or FREE where it is left to its idle column. */
    private final int[] cover;
    /** The rows that the move has changed, and what they held before. */
    private final SparseVector touched;
    private final int[] before;
    private long costChange;
    private double tieChange;

    Exchange(Part part, double[] reducedCost, Work work) {
        this.part = part;
        this.reducedCost = reducedCost;
        this.work = work;
        cover = new int[part.rows];
        before = new int[part.rows];
        touched = new SparseVector(part.rows);
    }

    /** Adds columns that disturb no other taxi, the cheapest at these prices first; quick enough to need no limit. */
    void fill(Incumbent incumbent) {
        long[] order = new long[part.columns];
        for (int c = 0; c < order.length; c++) {
            order[c] = (long) Float.floatToIntBits((float) Math.max(0, reducedCost[c])) << Integer.SIZE | c;
        }
        Arrays.sort(order);
        load(incumbent);
        for (long key : order) {
            tryAdding((int) key);
        }
        // A queued taxi had to wait for the one ahead, so go down each queue in its order too.
        for (int k = part.rowStart[part.requests]; k < part.rowStart[part.requests + part.links]; k++) {
            tryAdding(part.rowColumns[k]);
        }
        store(incumbent);
    }

    private void tryAdding(int c) {
        if (part.size(c) > 1 && displacesOnlyOwnTaxi(c)) {
            attempt(c, false);
        }
    }

    /** Makes moves until none gains or the work runs out. */
    void improve(Incumbent incumbent) {
        load(incumbent);
        int sinceGain = 0;
        for (int c = 0; sinceGain++ < part.columns && !work.exhausted(); c = c + 1 == part.columns ? 0 : c + 1) {
            if (mayGain(c) && attempt(c, true)) {
                sinceGain = 0;
            }
        }
        store(incumbent);
    }

    private void load(Incumbent incumbent) {
        Arrays.setAll(cover, row -> incumbent.column(row) == part.idle[row] ? FREE : incumbent.column(row));
    }

    private void store(Incumbent incumbent) {
        int[] full = new int[part.rows];
        Arrays.setAll(full, this::columnOf);
        incumbent.offer(full);
    }

    private int columnOf(int row) {
        return cover[row] == FREE ? part.idle[row] : cover[row];
    }

    private boolean displacesOnlyOwnTaxi(int c) {
        int own = cover[part.columnRows[part.columnStart[c + 1] - 1]];
        for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
            if (cover[part.columnRows[k]] != FREE && cover[part.columnRows[k]] != own) {
                return false;
            }
        }
        return own != c;
    }

    private boolean mayGain(int c) {
        double displaced = 0;
        work.spend(part.size(c));
        for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
            int other = columnOf(part.columnRows[k]);
            if (other == c) {
                return false;
            }
            displaced += reducedCost[other];
        }
        return displaced > reducedCost[c] + TOLERANCE;
    }

    private boolean attempt(int c, boolean refill) {
        costChange = 0;
        tieChange = 0;
        touched.clear();
        for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
            if (cover[part.columnRows[k]] != FREE) {
                set(cover[part.columnRows[k]], false);
            }
        }
        set(c, true);
        for (int i = 0; refill && i < touched.size; i++) {
            int filler = cover[touched.index[i]] == FREE ? bestFiller(touched.index[i]) : -1;
            if (filler >= 0) {
                set(filler, true);
            }
        }
        boolean gains = costChange < 0 || costChange == 0 && tieChange < -TOLERANCE;
        for (int i = 0; i < touched.size; i++) {
            gains &= columnOf(touched.index[i]) >= 0;
        }
        for (int i = 0; i < touched.size; i++) {
            int row = touched.index[i];
            cover[row] = !gains ? before[row] : cover[row] == part.idle[row] ? FREE : cover[row];
        }
        return gains;
    }

    /** Among the row's columns that fit into free rows, the one that saves most, or -1 if none saves. */
    private int bestFiller(int row) {
        int best = -1;
        double bestSaving = TOLERANCE;
        work.spend(2L * (part.rowStart[row + 1] - part.rowStart[row]));
        for (int i = part.rowStart[row]; i < part.rowStart[row + 1]; i++) {
            int c = part.rowColumns[i];
            double saving = -reducedCost[c];
            int k = part.columnStart[c];
            for (; k < part.columnStart[c + 1] && cover[part.columnRows[k]] == FREE; k++) {
                int idle = part.idle[part.columnRows[k]];
                saving += idle < 0 ? MUST_COVER : reducedCost[idle];
            }
            if (k == part.columnStart[c + 1] && saving > bestSaving) {
                best = c;
                bestSaving = saving;
            }
        }
        return best;
    }

    /** Takes or drops a column; the idle columns of its rows do the opposite. */
    private void set(int c, boolean taken) {
        int sign = taken ? 1 : -1;
        costChange += sign * part.cost[c];
        tieChange += sign * part.tie[c];
        for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
            int row = part.columnRows[k];
            if (touched.value[row] == 0) {
                touched.add(row, 1);
                before[row] = cover[row];
            }
            cover[row] = taken ? c : FREE;
            if (part.idle[row] >= 0) {
                costChange -= sign * part.cost[part.idle[row]];
                tieChange -= sign * part.tie[part.idle[row]];
            }
        }
    }
}
