package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/**
 * The inverse of a simplex basis, held as sparse lines, one for each place in the basis. Taxis compete only with
 * their neighbours, so the inverse stays sparse and a pivot costs what it changes, whatever the size of the city.
 */
final class BasisInverse {
    private static final double ZERO = 1e-9;

    /** Each line's squared length: the exact weights of dual steepest edge (Forrest and Goldfarb). */
    final double[] weight;
    final int[][] rowsOf;
    final double[][] valuesOf;
    final int[] length;

    private final Work work;
    /** For each row, the lines that hold it; the list may also have repeats and lines that no longer do. */
    private final int[][] linesOf;
    private final int[] lineCount;
    private final double[] pivotLine;
    private final long[] rowStamp;
    private final long[] lineStamp;
    private long stamp;

    BasisInverse(int size, Work work) {
        this.work = work;
        weight = new double[size];
        rowsOf = new int[size][];
        valuesOf = new double[size][];
        length = new int[size];
        linesOf = new int[size][];
        lineCount = new int[size];
        pivotLine = new double[size];
        rowStamp = new long[size];
        lineStamp = new long[size];
        for (int i = 0; i < size; i++) {
            rowsOf[i] = new int[4];
            valuesOf[i] = new double[4];
            linesOf[i] = new int[4];
        }
        resetToIdentity();
    }

    /**
     * Computes the inverse afresh, free of the rounding errors that pivots pile up. A negative entry of the basis
     * stands for the unit column of its own row and stays; the columns are moved to new places.
     *
     * @return false if the columns are not independent
     */
    boolean rebuild(Part part, int[] basic, SparseVector scratch) {
        resetToIdentity();
        boolean[] vacant = new boolean[basic.length];
        long[] shortestFirst = new long[basic.length];
        int count = 0;
        for (int at = 0; at < basic.length; at++) {
            if (basic[at] >= 0) {
                vacant[at] = true;
                shortestFirst[count++] = (long) part.size(basic[at]) << Integer.SIZE | basic[at];
            }
        }
        Arrays.sort(shortestFirst, 0, count);
        for (int i = 0; i < count; i++) {
            multiply(part, (int) shortestFirst[i], scratch);
            int at = steadiestPivot(scratch, vacant);
            if (at < 0) {
                return false;
            }
            exchange(at, scratch);
            vacant[at] = false;
            basic[at] = (int) shortestFirst[i];
        }
        return true;
    }

    /** The line times a full vector. */
    double dot(int line, double[] byRow) {
        double sum = 0;
        for (int k = 0; k < length[line]; k++) {
            sum += valuesOf[line][k] * byRow[rowsOf[line][k]];
        }
        return sum;
    }

    /** Adds a multiple of the line to a full vector. */
    void addTo(double[] byRow, int line, double factor) {
        for (int k = 0; k < length[line]; k++) {
            byRow[rowsOf[line][k]] += factor * valuesOf[line][k];
        }
    }

    /** Sets an entry that was zero. */
    void append(int line, int row, double value) {
        int n = length[line]++;
        if (n == rowsOf[line].length) {
            rowsOf[line] = Arrays.copyOf(rowsOf[line], 2 * n);
            valuesOf[line] = Arrays.copyOf(valuesOf[line], 2 * n);
        }
        rowsOf[line][n] = row;
        valuesOf[line][n] = value;
        weight[line] += value * value;
        if (lineCount[row] == linesOf[row].length) {
            makeRoom(row);
        }
        linesOf[row][lineCount[row]++] = line;
    }

    /** Sets the result to the inverse times a column of the part. */
    void multiply(Part part, int column, SparseVector result) {
        result.clear();
        for (int k = part.columnStart[column]; k < part.columnStart[column + 1]; k++) {
            int row = part.columnRows[k];
            int[] lines = linesOf[row];
            int kept = 0;
            long seen = ++stamp;
            for (int i = 0; i < lineCount[row]; i++) {
                int line = lines[i];
                if (lineStamp[line] != seen) {
                    lineStamp[line] = seen;
                    int at = find(line, row);
                    if (at >= 0) {
                        lines[kept++] = line;
                        result.add(line, valuesOf[line][at]);
                    }
                }
            }
            lineCount[row] = kept;
        }
    }

    /** Replaces the basic column at one place by the one whose product with the inverse is given. */
    void exchange(int place, SparseVector entering) {
        double pivot = entering.value[place];
        for (int k = 0; k < length[place]; k++) {
            valuesOf[place][k] /= pivot;
            pivotLine[rowsOf[place][k]] = valuesOf[place][k];
        }
        weight[place] /= pivot * pivot;
        for (int i = 0; i < entering.size; i++) {
            int line = entering.index[i];
            if (line != place && Math.abs(entering.value[line]) > ZERO) {
                subtract(line, entering.value[line], place);
            }
        }
        for (int k = 0; k < length[place]; k++) {
            pivotLine[rowsOf[place][k]] = 0;
        }
    }

    private void resetToIdentity() {
        Arrays.fill(length, 0);
        Arrays.fill(lineCount, 0);
        Arrays.fill(weight, 0);
        for (int i = 0; i < length.length; i++) {
            append(i, i, 1);
        }
    }

    private int steadiestPivot(SparseVector column, boolean[] vacant) {
        int best = -1;
        double bestScore = 0;
        for (int i = 0; i < column.size; i++) {
            int at = column.index[i];
            double score = column.value[at] * column.value[at] / weight[at];
            if (vacant[at] && Math.abs(column.value[at]) > ZERO && score > bestScore) {
                best = at;
                bestScore = score;
            }
        }
        return best;
    }

    private void subtract(int line, double factor, int place) {
        int[] rows = rowsOf[line];
        double[] values = valuesOf[line];
        long seen = ++stamp;
        int kept = 0;
        double squares = 0;
        work.spend(length[line] + length[place]);
        for (int k = 0, n = length[line]; k < n; k++) {
            int row = rows[k];
            double value = values[k] - factor * pivotLine[row];
            rowStamp[row] = seen;
            if (Math.abs(value) > ZERO) {
                rows[kept] = row;
                values[kept++] = value;
                squares += value * value;
            }
        }
        length[line] = kept;
        weight[line] = squares;
        int[] pivotRows = rowsOf[place];
        for (int k = 0, n = length[place]; k < n; k++) {
            if (rowStamp[pivotRows[k]] != seen) {
                append(line, pivotRows[k], -factor * pivotLine[pivotRows[k]]);
            }
        }
    }

    private int find(int line, int row) {
        int[] rows = rowsOf[line];
        int at = length[line] - 1;
        while (at >= 0 && rows[at] != row) {
            at--;
        }
        work.spend(1 + (length[line] - at) / 4);
        return at;
    }

    private void makeRoom(int row) {
        int[] lines = linesOf[row];
        long seen = ++stamp;
        int kept = 0;
        for (int line : lines) {
            if (lineStamp[line] != seen) {
                lineStamp[line] = seen;
                lines[kept++] = line;
            }
        }
        lineCount[row] = kept;
        if (2 * kept > lines.length) {
            linesOf[row] = Arrays.copyOf(lines, 2 * lines.length);
        }
    }
}
