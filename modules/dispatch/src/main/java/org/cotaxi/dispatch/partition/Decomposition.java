package org.cotaxi.dispatch.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Drops the columns that no best solution needs and splits the rest into parts that share no request or queue. */
final class Decomposition {
    final List<Part> parts = new ArrayList<>();
    /** Each taxi's present column, or a cheaper one where both are empty; final for a taxi that is in no part. */
    final int[] start;
    /** The cost of passing on the requests that no taxi can take. */
    long settledCost;

    private final Problem problem;
    private final QueueLinks links;
    private final int[] empty;
    private final boolean[] kept;
    private final int[] parent;
    /** One of the taxi's items, or -1 where it has no choice to make. */
    private final int[] anchor;
    private final int[] keptColumns;
    private final int[] keptEntries;

    Decomposition(Problem problem) {
        this.problem = problem;
        links = new QueueLinks(problem);
        start = problem.present.clone();
        empty = new int[start.length];
        anchor = new int[start.length];
        keptColumns = new int[start.length];
        keptEntries = new int[start.length];
        kept = new boolean[problem.columnCount()];
        parent = new int[links.items];
        Arrays.setAll(parent, item -> item);
        for (int t = 0; t < start.length; t++) {
            sift(t);
        }
        split();
    }

    private void sift(int t) {
        empty[t] = problem.emptyColumn(t);
        if (problem.size(start[t]) == 0) {
            if (problem.cost[start[t]] == problem.cost[empty[t]]) {
                empty[t] = start[t];
            }
            start[t] = empty[t];
        }
        anchor[t] = -1;
        if (links.blocked[t]) {
            return;
        }
        for (int c = problem.firstColumn[t]; c < problem.firstColumn[t + 1]; c++) {
            if (problem.size(c) == 0 ? c == empty[t] : c == start[t] || !dearerThanPassingOn(t, c)) {
                kept[c] = true;
                keptColumns[t]++;
                keptEntries[t] += problem.size(c) + (link(t, c) < 0 ? 1 : 2);
                for (int k = problem.firstMember[c]; k < problem.firstMember[c + 1]; k++) {
                    join(t, problem.members[k]);
                }
                if (link(t, c) >= 0) {
                    join(t, link(t, c));
                }
            }
        }
    }

    /** A taxi with others behind it may take a loss to let them go. */
    private boolean dearerThanPassingOn(int t, int c) {
        if (empty[t] < 0 || links.behind[t] >= 0) {
            return false;
        }
        long passingOn = problem.cost[empty[t]];
        for (int k = problem.firstMember[c]; k < problem.firstMember[c + 1]; k++) {
            if (problem.isOpen(problem.members[k])) {
                return false;
            }
            passingOn += problem.passOn[problem.members[k]];
        }
        return problem.cost[c] >= passingOn;
    }

    private int link(int t, int c) {
        return problem.size(c) == 0 ? links.behind[t] : links.ahead[t];
    }

    private void join(int t, int item) {
        if (anchor[t] < 0) {
            anchor[t] = item;
        }
        parent[root(item)] = root(anchor[t]);
    }

    private int root(int item) {
        int at = item;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Chains each root's taxis and items in rising order, and builds a part from each pair of chains. */
    private void split() {
        int[] firstTaxi = new int[links.items];
        int[] firstItem = new int[links.items];
        int[] nextTaxi = new int[start.length];
        int[] nextItem = new int[links.items];
        Arrays.fill(firstTaxi, -1);
        Arrays.fill(firstItem, -1);
        for (int t = start.length - 1; t >= 0; t--) {
            if (anchor[t] >= 0) {
                nextTaxi[t] = firstTaxi[root(anchor[t])];
                firstTaxi[root(anchor[t])] = t;
            }
        }
        for (int item = links.items - 1; item >= 0; item--) {
            nextItem[item] = firstItem[root(item)];
            firstItem[root(item)] = item;
        }
        int[] rowOfItem = new int[links.items];
        for (int root = 0; root < links.items; root++) {
            if (firstTaxi[root] >= 0) {
                parts.add(part(chain(firstItem[root], nextItem), chain(firstTaxi[root], nextTaxi), rowOfItem));
            } else if (firstItem[root] >= 0) {
                settledCost += slackCost(root);
            }
        }
    }

    private static int[] chain(int first, int[] next) {
        int length = 0;
        for (int at = first; at >= 0; at = next[at]) {
            length++;
        }
        int[] chain = new int[length];
        for (int at = first, i = 0; at >= 0; at = next[at]) {
            chain[i++] = at;
        }
        return chain;
    }

    private long slackCost(int item) {
        return item < problem.requestCount() ? problem.passOn[item] : 0;
    }

    private Part part(int[] items, int[] taxis, int[] rowOfItem) {
        int columns = 0;
        int requests = 0;
        for (int item : items) {
            requests += item < problem.requestCount() ? 1 : 0;
            columns += slackCost(item) == Problem.OPEN ? 0 : 1;
        }
        int entries = columns;
        for (int t : taxis) {
            columns += keptColumns[t];
            entries += keptEntries[t];
        }
        Part part = new Part(requests, items.length - requests, items.length, taxis.length, columns, entries);
        for (int row = 0; row < items.length; row++) {
            rowOfItem[items[row]] = row;
            part.sourceRow[row] = items[row];
            part.warmPrice[row] = row < requests ? problem.price[items[row]] : 0;
        }
        for (int i = 0; i < taxis.length; i++) {
            writeTaxi(part, i, taxis[i], rowOfItem);
        }
        int column = part.firstColumn[taxis.length];
        for (int row = 0; row < items.length; row++) {
            if (slackCost(items[row]) != Problem.OPEN) {
                part.cost[column] = slackCost(items[row]);
                part.columnRows[part.columnStart[column]] = row;
                part.columnStart[column + 1] = part.columnStart[column] + 1;
                if (part.present[row] < 0) {
                    part.present[row] = column;
                }
                column++;
            }
        }
        part.indexRows();
        TieBreak.rank(part);
        return part;
    }

    private void writeTaxi(Part part, int index, int t, int[] rowOfItem) {
        long base = problem.cost[empty[t] < 0 ? start[t] : empty[t]];
        int column = part.firstColumn[index];
        int entry = part.columnStart[column];
        part.sourceRow[part.items + index] = t;
        for (int c = problem.firstColumn[t]; c < problem.firstColumn[t + 1]; c++) {
            if (kept[c]) {
                for (int k = problem.firstMember[c]; k < problem.firstMember[c + 1]; k++) {
                    part.columnRows[entry++] = rowOfItem[problem.members[k]];
                }
                if (link(t, c) >= 0) {
                    part.columnRows[entry++] = rowOfItem[link(t, c)];
                }
                part.columnRows[entry++] = part.items + index;
                part.columnStart[column + 1] = entry;
                part.sourceColumn[column] = c;
                part.cost[column] = problem.cost[c] - base;
                if (c == start[t]) {
                    part.place(column, part.present);
                }
                column++;
            }
        }
        part.firstColumn[index + 1] = column;
    }
}
