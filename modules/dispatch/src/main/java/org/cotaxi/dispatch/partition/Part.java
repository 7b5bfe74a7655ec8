package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/**
 * An independent part of a problem, as a plain exact cover: choose columns so that each row lies in exactly one.
 * The first rows are the items (requests, links of queues, cuts) and the rest are the taxis. The columns of each taxi
 * come in turn, and then one slack column for each item that may stay uncovered.
 */
final class Part {
    final int requests;
    final int links;
    final int items;
    final int rows;
    final int columns;
    /** The problem's number for each item and each taxi, by row. */
    final int[] sourceRow;
    /** The problem's number for each column that belongs to a taxi. */
    final int[] sourceColumn;
    /** By taxi; the last entry is the first slack column. */
    final int[] firstColumn;
    final long[] cost;
    /** Fractions of a tick that rank equally good solutions; see {@link TieBreak}. */
    final double[] tie;
    /** A column's rows are its items and then its taxi. */
    final int[] columnStart;
    final int[] columnRows;
    final int[] rowStart;
    final int[] rowColumns;
    /** For each row, the column that covers it alone (a slack or an empty group), or -1. */
    final int[] idle;
    /** For each row, the column that covers it now. */
    final int[] present;
    final int[] warmPrice;

    /** Allocates the arrays, which the caller fills. */
    Part(int requests, int links, int items, int taxis, int columns, int entries) {
        this.links = links;
        this.requests = requests;
        this.items = items;
        this.rows = items + taxis;
        this.columns = columns;
        sourceRow = new int[rows];
        sourceColumn = new int[columns];
        firstColumn = new int[taxis + 1];
        cost = new long[columns];
        tie = new double[columns];
        columnStart = new int[columns + 1];
        columnRows = new int[entries];
        rowStart = new int[rows + 1];
        rowColumns = new int[entries];
        idle = new int[rows];
        present = new int[rows];
        warmPrice = new int[items];
        Arrays.fill(idle, -1);
        Arrays.fill(present, -1);
    }

    int taxis() {
        return rows - items;
    }

    int size(int column) {
        return columnStart[column + 1] - columnStart[column];
    }

    /** Whether a taxi's column is a group that is not empty. */
    boolean hasRequest(int column) {
        return columnRows[columnStart[column]] < requests;
    }

    /** The column's cost less the prices of its rows. */
    double reducedCost(int column, double[] price) {
        double reduced = cost[column];
        for (int k = columnStart[column]; k < columnStart[column + 1]; k++) {
            reduced -= price[columnRows[k]];
        }
        return reduced;
    }

    /** Writes the column into each of its rows of a cover. */
    void place(int column, int[] cover) {
        for (int k = columnStart[column]; k < columnStart[column + 1]; k++) {
            cover[columnRows[k]] = column;
        }
    }

    /** Lists the columns by row, once they are all written. */
    void indexRows() {
        for (int row : columnRows) {
            rowStart[row + 1]++;
        }
        for (int row = 0; row < rows; row++) {
            rowStart[row + 1] += rowStart[row];
        }
        int[] next = Arrays.copyOf(rowStart, rows);
        for (int c = 0; c < columns; c++) {
            for (int k = columnStart[c]; k < columnStart[c + 1]; k++) {
                rowColumns[next[columnRows[k]]++] = c;
            }
            if (size(c) == 1) {
                idle[columnRows[columnStart[c]]] = c;
            }
        }
    }
}
