package org.cotaxi.dispatch.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds rows that every solution obeys and the relaxed one breaks. The relaxation can slip past a queue's order by
 * giving two neighbours half each of one request. A cut forbids that: of a taxi's empty column and the columns that
 * give the request to it or to anyone behind it, at most one is taken.
 */
final class QueueCuts {
    private static final double WORTHWHILE = 0.02;

    private final Part part;
    private final Neighbours queues;

    QueueCuts(Part part) {
        this.part = part;
        queues = new Neighbours(part);
    }

    /** The columns of each broken cut, until they have as many entries as the part itself. */
    List<int[]> brokenBy(Relaxation relaxation) {
        List<int[]> cuts = new ArrayList<>();
        SparseVector taken = new SparseVector(part.requests);
        long entries = 0;
        for (int t = 0; t < part.taxis() && entries < part.columnRows.length; t++) {
            double staying = queues.behind[t] < 0 ? 0 : relaxation.level(queues.empty[t]);
            // Where the taxi ahead stays just as much, its cut is the stronger.
            double stayingAhead = queues.ahead[t] < 0 ? 0 : relaxation.level(queues.empty[queues.ahead[t]]);
            if (staying > stayingAhead + WORTHWHILE && staying < 1 - Relaxation.WHOLE) {
                sumLevels(t, relaxation, taken);
                for (int i = 0; i < taken.size; i++) {
                    if (staying + taken.value[taken.index[i]] > 1 + WORTHWHILE) {
                        cuts.add(cut(t, taken.index[i]));
                        entries += cuts.get(cuts.size() - 1).length;
                    }
                }
            }
        }
        return cuts;
    }

    private void sumLevels(int from, Relaxation relaxation, SparseVector taken) {
        taken.clear();
        for (int t = from; t >= 0; t = queues.behind[t]) {
            for (int c = part.firstColumn[t]; c < part.firstColumn[t + 1]; c++) {
                double level = relaxation.level(c);
                for (int k = part.columnStart[c]; level > 0 && part.columnRows[k] < part.requests; k++) {
                    taken.add(part.columnRows[k], level);
                }
            }
        }
    }

    private int[] cut(int from, int request) {
        boolean[] waits = new boolean[part.rows];
        for (int t = from; t >= 0; t = queues.behind[t]) {
            waits[part.items + t] = true;
        }
        int[] columns = new int[part.rowStart[request + 1] - part.rowStart[request] + 1];
        int size = 0;
        columns[size++] = queues.empty[from];
        for (int k = part.rowStart[request]; k < part.rowStart[request + 1]; k++) {
            int c = part.rowColumns[k];
            if (waits[part.columnRows[part.columnStart[c + 1] - 1]]) {
                columns[size++] = c;
            }
        }
        return Arrays.copyOf(columns, size);
    }

    /** The part with one more item, and its slack, for each cut. Its present solution is the incumbent. */
    Part tightened(List<int[]> cuts, Incumbent incumbent) {
        int added = cuts.size();
        int[] extra = new int[part.columns];
        int entries = part.columnRows.length + added;
        for (int[] cut : cuts) {
            entries += cut.length;
            for (int c : cut) {
                extra[c]++;
            }
        }
        int items = part.items + added;
        Part next = new Part(part.requests, part.links, items, part.taxis(), part.columns + added, entries);
        System.arraycopy(part.sourceRow, 0, next.sourceRow, 0, part.items);
        System.arraycopy(part.sourceRow, part.items, next.sourceRow, next.items, part.taxis());
        System.arraycopy(part.sourceColumn, 0, next.sourceColumn, 0, part.columns);
        System.arraycopy(part.firstColumn, 0, next.firstColumn, 0, part.firstColumn.length);
        System.arraycopy(part.cost, 0, next.cost, 0, part.columns);
        System.arraycopy(part.tie, 0, next.tie, 0, part.columns);
        for (int c = 0; c < part.columns; c++) {
            int at = next.columnStart[c];
            for (int k = part.columnStart[c]; k < part.columnStart[c + 1] - 1; k++) {
                next.columnRows[at++] = part.columnRows[k];
            }
            int last = part.columnRows[part.columnStart[c + 1] - 1];
            next.columnRows[at + extra[c]] = last < part.items ? last : last + added;
            next.columnStart[c + 1] = at + extra[c] + 1;
        }
        for (int i = 0; i < added; i++) {
            for (int c : cuts.get(i)) {
                next.columnRows[next.columnStart[c + 1] - 1 - extra[c]--] = part.items + i;
            }
            int slack = part.columns + i;
            next.columnRows[next.columnStart[slack]] = part.items + i;
            next.columnStart[slack + 1] = next.columnStart[slack] + 1;
            next.present[part.items + i] = slack;
        }
        for (int row = 0; row < part.rows; row++) {
            next.place(incumbent.column(row), next.present);
        }
        next.indexRows();
        return next;
    }
}
