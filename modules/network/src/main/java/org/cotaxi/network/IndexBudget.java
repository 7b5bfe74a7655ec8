package org.cotaxi.network;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Shares the memory for hub labels and tables among the link costs in use on one network. When it is full the oldest
 * table goes; labels go only to make room for other labels.
 */
final class IndexBudget {
    /** Beyond this a table's reads miss every cache, and labels do nearly as well. */
    private static final long MAX_TABLE_BYTES = 2L << 30;

    private final Deque<WeakReference<PathCosts>> withTable = new ArrayDeque<>();
    private final Deque<WeakReference<PathCosts>> withLabels = new ArrayDeque<>();
    private final long totalBytes;
    private final long tableBytes;
    private final long labelBytes;
    private final int threads;

    IndexBudget(Hierarchy hierarchy, long totalBytes, int threads) {
        this.totalBytes = totalBytes;
        this.threads = threads;
        tableBytes = CostTable.bytes(hierarchy);
        labelBytes = HubLabels.bytes(hierarchy);
    }

    synchronized void provideLabels(PathCosts costs) {
        if (costs.hasLabels() || labelBytes > totalBytes) {
            return;
        }
        makeRoom(labelBytes);
        costs.setLabels(new HubLabels(costs.shortcuts(), threads));
        withLabels.add(new WeakReference<>(costs));
    }

    synchronized void provideTable(PathCosts costs) {
        forgetCollected();
        if (costs.table() != null || tableBytes > Math.min(MAX_TABLE_BYTES, totalBytes - bytesOfLabels())) {
            return;
        }
        makeRoom(tableBytes);
        costs.setTable(new CostTable(costs.shortcuts(), threads));
        withTable.add(new WeakReference<>(costs));
    }

    private void makeRoom(long bytes) {
        forgetCollected();
        while (bytesOfLabels() + tableBytes * withTable.size() + bytes > totalBytes) {
            PathCosts oldest = (withTable.isEmpty() ? withLabels : withTable).remove().get();
            if (oldest != null) {
                oldest.dropLargestIndex();
            }
        }
    }

    private long bytesOfLabels() {
        return labelBytes * withLabels.size();
    }

    private void forgetCollected() {
        withTable.removeIf(reference -> reference.get() == null);
        withLabels.removeIf(reference -> reference.get() == null);
    }
}
