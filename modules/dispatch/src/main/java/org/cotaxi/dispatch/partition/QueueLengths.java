package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/**
 * Local search on how many taxis leave each queue, for queues so long that the search runs out of work. With all
 * but one taxi of each queue held as they are, going or staying, the order needs no links and the problem is easy.
 * Rounds take turns to free the first taxi that stays and the last that goes.
 */
final class QueueLengths {
    /** A round gets this fraction of the limits, and is charged this many passes over its columns for its set-up. */
    private static final int SHARE = 10;

    private final Part part;
    private final Incumbent incumbent;
    private final Neighbours queues;
    private final Work work;
    private final SetPartition solver;
    private Solution last;

    QueueLengths(Part part, Incumbent incumbent, Limits limits, Work work) {
        this.part = part;
        this.incumbent = incumbent;
        this.work = work;
        queues = new Neighbours(part);
        solver = new SetPartition(new Limits(limits.priceSteps() / SHARE, limits.nodes() / SHARE, limits.targetGap()),
                Parallel.SERIAL);
    }

    void improve() {
        boolean growing = true;
        for (int idleRounds = 0; idleRounds < 2 && !work.exhausted(); growing = !growing) {
            long before = incumbent.cost();
            round(growing);
            idleRounds = incumbent.cost() < before ? 0 : idleRounds + 1;
        }
    }

    private void round(boolean growing) {
        Problem.Builder builder = Problem.builder(part.requests);
        for (int r = 0; r < part.requests; r++) {
            if (part.idle[r] >= 0) {
                builder.passOnCost(r, part.cost[part.idle[r]]);
            }
            if (last != null) {
                builder.price(r, last.price(r));
            }
        }
        int[] source = new int[part.columns];
        for (int t = 0; t < part.taxis(); t++) {
            builder.taxi();
            boolean free = isFree(t, growing);
            for (int c = part.firstColumn[t]; c < part.firstColumn[t + 1]; c++) {
                if (free || part.hasRequest(c) == goes(t)) {
                    // A difference of two costs can be too large for a problem; the incumbent checks the true cost.
                    long cost = Math.max(-Problem.MAX_COST, Math.min(Problem.MAX_COST, part.cost[c]));
                    int column = builder.column(cost, requests(c));
                    source[column] = c;
                    work.spend((long) SHARE * part.size(c));
                    if (c == incumbent.column(part.items + t)) {
                        builder.present(column);
                    }
                }
            }
        }
        last = solver.solve(builder.build());
        work.spendSteps(last.steps());
        int[] cover = part.idle.clone();
        for (int t = 0; t < part.taxis(); t++) {
            part.place(source[last.column(t)], cover);
        }
        incumbent.offer(cover);
    }

    private boolean isFree(int t, boolean growing) {
        int ahead = queues.ahead[t];
        int behind = queues.behind[t];
        if (ahead < 0 && behind < 0) {
            return true;
        }
        return growing ? !goes(t) && (ahead < 0 || goes(ahead)) : goes(t) && (behind < 0 || !goes(behind));
    }

    private boolean goes(int t) {
        return part.hasRequest(incumbent.column(part.items + t));
    }

    private int[] requests(int column) {
        int end = part.columnStart[column];
        while (part.columnRows[end] < part.requests) {
            end++;
        }
        return Arrays.copyOfRange(part.columnRows, part.columnStart[column], end);
    }
}
