package org.cotaxi.dispatch.partition;

import java.util.Arrays;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The exact cover as a Choco constraint. Each item has a variable whose value picks one of its row's columns. A
 * column that leaves one domain leaves all; a column that an item must take evicts those that share a row with it;
 * and a node fails when {@link NodeBound} shows that the columns left hold nothing better.
 */
final class CoverPropagator extends Propagator<IntVar> {
    private final Part part;
    private final NodeBound bound;
    /** For each entry of a column, the value that stands for the column in that row's variable. */
    private final int[] valueOf;
    private final boolean[] evicted;
    /** For each item, how many of its columns are not evicted. */
    private final int[] left;
    /** The evicted columns in order. Choco restores the height on backtracking, and the rest follows from it. */
    private final int[] evictions;
    private final IStateInt savedHeight;
    private int height;
    /** Items that have just come down to one column. */
    private final int[] decided;
    private int decidedCount;
    private boolean started;

    CoverPropagator(IntVar[] choices, Part part, NodeBound bound) {
        super(choices, PropagatorPriority.VERY_SLOW, false);
        this.part = part;
        this.bound = bound;
        valueOf = new int[part.columnRows.length];
        int[] count = new int[part.rows];
        for (int k = 0; k < valueOf.length; k++) {
            valueOf[k] = count[part.columnRows[k]]++;
        }
        left = Arrays.copyOf(count, part.items);
        evicted = new boolean[part.columns];
        evictions = new int[part.columns];
        savedHeight = model.getEnvironment().makeInt(0);
        decided = new int[part.items];
    }

    /** The value that picks this column for its first item. */
    int firstValue(int column) {
        return valueOf[part.columnStart[column]];
    }

    @Override
    public void propagate(int eventMask) throws ContradictionException {
        backtrack();
        decidedCount = 0;
        for (int item = 0; !started && item < part.items; item++) {
            if (left[item] == 1) {
                decided[decidedCount++] = item;
            }
        }
        started = true;
        for (int item = 0; item < part.items; item++) {
            if (vars[item].getDomainSize() != left[item]) {
                for (int k = part.rowStart[item]; k < part.rowStart[item + 1]; k++) {
                    if (!vars[item].contains(k - part.rowStart[item])) {
                        evict(part.rowColumns[k]);
                    }
                }
            }
        }
        while (decidedCount > 0) {
            int item = decided[--decidedCount];
            evictRivals(part.rowColumns[part.rowStart[item] + vars[item].getValue()]);
        }
        savedHeight.set(height);
        if (!bound.mayImprove()) {
            fails();
        }
    }

    @Override
    public ESat isEntailed() {
        if (!isCompletelyInstantiated()) {
            return ESat.UNDEFINED;
        }
        int[] cover = new int[part.rows];
        Arrays.fill(cover, -1);
        for (int item = 0; item < part.items; item++) {
            int c = part.rowColumns[part.rowStart[item] + vars[item].getValue()];
            for (int k = part.columnStart[c]; k < part.columnStart[c + 1]; k++) {
                if (cover[part.columnRows[k]] >= 0 && cover[part.columnRows[k]] != c) {
                    return ESat.FALSE;
                }
            }
            part.place(c, cover);
        }
        for (int row = part.items; row < part.rows; row++) {
            if (cover[row] < 0 && part.idle[row] < 0) {
                return ESat.FALSE;
            }
        }
        return ESat.TRUE;
    }

    private void backtrack() {
        while (height > savedHeight.get()) {
            mark(evictions[--height], false);
        }
    }

    private void evictRivals(int column) throws ContradictionException {
        for (int k = part.columnStart[column]; k < part.columnStart[column + 1]; k++) {
            int row = part.columnRows[k];
            for (int i = part.rowStart[row]; i < part.rowStart[row + 1]; i++) {
                if (part.rowColumns[i] != column) {
                    evict(part.rowColumns[i]);
                }
            }
        }
    }

    private void evict(int column) throws ContradictionException {
        if (evicted[column]) {
            return;
        }
        evictions[height++] = column;
        mark(column, true);
        for (int k = part.columnStart[column]; k < part.columnStart[column + 1]; k++) {
            int row = part.columnRows[k];
            if (row < part.items) {
                vars[row].removeValue(valueOf[k], this);
                if (left[row] == 1) {
                    decided[decidedCount++] = row;
                }
            }
        }
    }

    private void mark(int column, boolean isEvicted) {
        evicted[column] = isEvicted;
        bound.bar(column, isEvicted);
        for (int k = part.columnStart[column]; k < part.columnStart[column + 1]; k++) {
            if (part.columnRows[k] < part.items) {
                left[part.columnRows[k]] += isEvicted ? -1 : 1;
            }
        }
    }
}
