package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/**
 * The linear relaxation of a part, solved by the dual simplex method. It starts from any prices: each taxi takes its
 * cheapest column at those prices, and each item has a stand-in column, fixed at zero, that holds its price until a
 * pivot needs to move it. Columns can be barred and allowed again, and the next solve goes on from the same basis.
 *
 * <p>Rounding errors here can cost time or quality but not truth: {@link PriceBound} proves bounds in integers and
 * {@link Incumbent} checks every solution.
 */
final class Relaxation {
    enum Outcome { OPTIMAL, INFEASIBLE, STOPPED }

    static final double WHOLE = 1e-6;
    private static final double SMALLEST_PIVOT = 1e-7;
    private static final double COST_TOLERANCE = 1e-11;
    private static final double DRIFT = 1e-10;
    private static final int PIVOTS_BETWEEN_CHECKS = 8;
    private static final int STAND_IN = -1;
    private static final int AT_ZERO = -1;
    private static final int AT_ONE = -2;

    /** By row. */
    final double[] price;
    /** By column: its cost less the prices of its rows. */
    final double[] reducedCost;
    final boolean[] barred;

    private final Part part;
    private final Work work;
    private final BasisInverse inverse;
    /** By place in the basis. */
    private final int[] basic;
    private final double[] level;
    /** By column: its place in the basis, or the limit it rests at. */
    private final int[] place;
    /** The places that may be out of their limits. */
    private final int[] suspects;
    private final boolean[] suspected;
    private int suspectCount;
    private final SparseVector changed;
    private final SparseVector pivotRow;
    private final SparseVector pivotColumn;
    /** The columns of each row that have not been discarded. */
    private int[] rowStart;
    private int[] rowColumns;
    private double objective;
    private int pivots;

    Relaxation(Part part, double[] startPrices, Work work) {
        this.part = part;
        this.work = work;
        price = startPrices;
        reducedCost = new double[part.columns];
        barred = new boolean[part.columns];
        inverse = new BasisInverse(part.rows, work);
        basic = new int[part.rows];
        level = new double[part.rows];
        place = new int[part.columns];
        suspects = new int[part.rows];
        suspected = new boolean[part.rows];
        changed = new SparseVector(part.columns);
        pivotRow = new SparseVector(part.columns);
        pivotColumn = new SparseVector(part.rows);
        rowStart = part.rowStart;
        rowColumns = part.rowColumns;
        Arrays.fill(place, AT_ZERO);
        Arrays.fill(basic, STAND_IN);
        Arrays.fill(level, 1);
        for (int c = 0; c < part.columns; c++) {
            reducedCost[c] = part.reducedCost(c, price) + part.tie[c];
        }
        for (int t = 0; t < part.taxis(); t++) {
            takeCheapestColumn(t);
        }
        for (int row = 0; row < part.rows; row++) {
            if (row < part.items && part.idle[row] >= 0 && reducedCost[part.idle[row]] <= COST_TOLERANCE) {
                basic[row] = part.idle[row];
                place[basic[row]] = row;
            }
            objective += price[row];
            suspect(row);
        }
    }

    private void takeCheapestColumn(int taxi) {
        int best = part.firstColumn[taxi];
        for (int c = best + 1; c < part.firstColumn[taxi + 1]; c++) {
            best = reducedCost[c] < reducedCost[best] ? c : best;
        }
        int row = part.items + taxi;
        price[row] = reducedCost[best];
        for (int c = part.firstColumn[taxi]; c < part.firstColumn[taxi + 1]; c++) {
            reducedCost[c] -= price[row];
        }
        basic[row] = best;
        place[best] = row;
        for (int k = part.columnStart[best]; k < part.columnStart[best + 1] - 1; k++) {
            inverse.append(part.columnRows[k], row, -1);
            level[part.columnRows[k]]--;
        }
    }

    double objective() {
        return objective;
    }

    /** How much of the column the relaxed solution takes. */
    double level(int column) {
        return place[column] >= 0 ? level[place[column]] : place[column] == AT_ONE ? 1 : 0;
    }

    /** The column at a place in the basis, or -1; only these can have a fractional level. */
    int basicColumn(int at) {
        return basic[at];
    }

    void bar(int column, boolean isBarred) {
        barred[column] = isBarred;
        changed.add(column, 0);
    }

    /** Stops pricing the marked columns, which the caller has barred for good. */
    void discard(boolean[] marked) {
        settleChanges();
        int[] start = new int[part.rows + 1];
        int[] columns = new int[rowStart[part.rows]];
        int kept = 0;
        for (int row = 0; row < part.rows; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                if (!marked[rowColumns[k]]) {
                    columns[kept++] = rowColumns[k];
                }
            }
            start[row + 1] = kept;
        }
        work.spend(columns.length);
        rowStart = start;
        rowColumns = columns;
    }

    /** Pivots until the solution is feasible or the work runs out; the prices give a bound at every stage. */
    Outcome solve() {
        settleChanges();
        for (int leaving = worstPlace(); leaving >= 0; leaving = worstPlace()) {
            if (work.exhausted()) {
                return Outcome.STOPPED;
            }
            fillPivotRow(leaving);
            if (++pivots % PIVOTS_BETWEEN_CHECKS == 0 && hasDrifted(leaving)) {
                if (!rebuild()) {
                    return Outcome.STOPPED;
                }
                continue;
            }
            int entering = ratioTest(Math.signum(level[leaving]));
            if (entering < 0) {
                return provesInfeasible(leaving) ? Outcome.INFEASIBLE : Outcome.STOPPED;
            }
            inverse.multiply(part, entering, pivotColumn);
            if (Math.abs(pivotColumn.value[leaving]) < SMALLEST_PIVOT / 2) {
                return Outcome.STOPPED;
            }
            movePrices(leaving, entering);
            moveLevels(leaving, entering);
            inverse.exchange(leaving, pivotColumn);
        }
        return Outcome.OPTIMAL;
    }

    /** A column that is allowed again may have become too cheap to rest at zero, so it rests at one. */
    private void settleChanges() {
        for (int i = 0; i < changed.size; i++) {
            int c = changed.index[i];
            if (place[c] >= 0) {
                suspect(place[c]);
                continue;
            }
            int rest = !barred[c] && reducedCost[c] < -COST_TOLERANCE ? AT_ONE : AT_ZERO;
            if (rest != place[c]) {
                double rise = rest == AT_ONE ? 1 : -1;
                place[c] = rest;
                objective += rise * reducedCost[c];
                inverse.multiply(part, c, pivotColumn);
                shiftLevels(rise);
            }
        }
        changed.clear();
    }

    private void suspect(int at) {
        if (!suspected[at]) {
            suspected[at] = true;
            suspects[suspectCount++] = at;
        }
    }

    /** The rows keep every level under one, so a level is wrong only if negative or on a column held at zero. */
    private int worstPlace() {
        int worst = -1;
        double worstScore = 0;
        int kept = 0;
        for (int i = 0; i < suspectCount; i++) {
            int at = suspects[i];
            double x = level[at];
            if (x < -WHOLE || x > WHOLE && (basic[at] == STAND_IN || barred[basic[at]])) {
                suspects[kept++] = at;
                if (x * x > worstScore * inverse.weight[at]) {
                    worstScore = x * x / inverse.weight[at];
                    worst = at;
                }
            } else {
                suspected[at] = false;
            }
        }
        work.spend(suspectCount / 2);
        suspectCount = kept;
        return worst;
    }

    private void fillPivotRow(int leaving) {
        pivotRow.clear();
        for (int i = 0; i < inverse.length[leaving]; i++) {
            int row = inverse.rowsOf[leaving][i];
            double value = inverse.valuesOf[leaving][i];
            for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
                pivotRow.add(rowColumns[k], value);
            }
            work.spend(1 + rowStart[row + 1] - rowStart[row]);
        }
        work.spend(pivotRow.size);
    }

    /** A line of an exact inverse is orthogonal to the other columns of the basis. */
    private boolean hasDrifted(int leaving) {
        for (int i = 0; i < pivotRow.size; i++) {
            int c = pivotRow.index[i];
            if (place[c] >= 0 && place[c] != leaving && Math.abs(pivotRow.value[c]) > DRIFT) {
                return true;
            }
        }
        return false;
    }

    /** Recomputes the inverse, and from it the prices and levels, for the same basis. */
    private boolean rebuild() {
        if (!inverse.rebuild(part, basic, pivotColumn)) {
            return false;
        }
        double[] drifted = price.clone();
        for (int at = 0; at < part.rows; at++) {
            if (basic[at] != STAND_IN) {
                place[basic[at]] = at;
                inverse.addTo(price, at, part.reducedCost(basic[at], drifted) + part.tie[basic[at]]);
            }
        }
        double[] uncovered = new double[part.rows];
        Arrays.fill(uncovered, 1);
        objective = 0;
        for (int c = 0; c < part.columns; c++) {
            reducedCost[c] = part.reducedCost(c, price) + part.tie[c];
            if (place[c] == AT_ONE) {
                objective += reducedCost[c];
                for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
                    uncovered[part.columnRows[k]]--;
                }
            }
        }
        for (int at = 0; at < part.rows; at++) {
            objective += price[at];
            level[at] = inverse.dot(at, uncovered);
            suspect(at);
        }
        work.spend(part.columnRows.length);
        return true;
    }

    /** The column whose reduced cost reaches zero first; among near ties, the one with the largest pivot. */
    private int ratioTest(double sign) {
        int best = -1;
        double bestRatio = Double.POSITIVE_INFINITY;
        double bestPivot = 0;
        for (int i = 0; i < pivotRow.size; i++) {
            int c = pivotRow.index[i];
            double direction = place[c] == AT_ONE ? -1 : 1;
            double pivot = sign * direction * pivotRow.value[c];
            double room = direction * reducedCost[c];
            if (pivot > SMALLEST_PIVOT && room <= (bestRatio + COST_TOLERANCE) * pivot && place[c] < 0 && !barred[c]) {
                double ratio = Math.max(0, room) / pivot;
                if (ratio < bestRatio - COST_TOLERANCE || pivot > bestPivot) {
                    best = c;
                    bestRatio = ratio;
                    bestPivot = pivot;
                }
            }
        }
        return best;
    }

    /** Checks, from the part's own entries, that no levels between 0 and 1 can meet this sum of its rows. */
    private boolean provesInfeasible(int leaving) {
        double sign = Math.signum(level[leaving]);
        double shortfall = 0;
        for (int i = 0; i < inverse.length[leaving]; i++) {
            shortfall += sign * inverse.valuesOf[leaving][i];
        }
        for (int i = 0; i < pivotRow.size; i++) {
            int c = pivotRow.index[i];
            shortfall -= barred[c] ? 0 : Math.max(0, sign * pivotRow.value[c]);
        }
        return shortfall > WHOLE / 2;
    }

    private void movePrices(int leaving, int entering) {
        double stride = reducedCost[entering] / pivotRow.value[entering];
        for (int i = 0; i < pivotRow.size; i++) {
            reducedCost[pivotRow.index[i]] -= stride * pivotRow.value[pivotRow.index[i]];
        }
        reducedCost[entering] = 0;
        inverse.addTo(price, leaving, stride);
        objective += stride * level[leaving];
    }

    private void moveLevels(int leaving, int entering) {
        double rise = level[leaving] / pivotColumn.value[leaving];
        shiftLevels(rise);
        level[leaving] = level(entering) + rise;
        if (basic[leaving] != STAND_IN) {
            place[basic[leaving]] = AT_ZERO;
        }
        basic[leaving] = entering;
        place[entering] = leaving;
    }

    private void shiftLevels(double rise) {
        for (int i = 0; i < pivotColumn.size; i++) {
            int at = pivotColumn.index[i];
            level[at] -= rise * pivotColumn.value[at];
            suspect(at);
        }
    }
}
