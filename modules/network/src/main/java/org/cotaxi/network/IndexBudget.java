package org.cotaxi.network;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Shares the memory for indexes among the routers of one network. A router gets a table while there is room for one,
 * and hub labels after that. When even those do not fit, the oldest index goes, and its router returns to searching.
 */
final class IndexBudget {
    /** Beyond this a table takes longer to fill than it is likely to save. */
    private static final long MAX_TABLE_BYTES = 1_500L << 20;

    private record Grant(WeakReference<FastRouter> router, long bytes) {
    }

    private final Deque<Grant> grants = new ArrayDeque<>();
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

    /** Gives the router an index, unless none fits the whole budget. */
    synchronized void provideIndex(FastRouter router) {
        if (router.index() != null || Math.min(tableBytes, labelBytes) > totalBytes) {
            return;
        }
        grants.removeIf(grant -> grant.router().get() == null);
        while (freeBytes() < Math.min(tableBytes, labelBytes)) {
            FastRouter oldest = grants.remove().router().get();
            if (oldest != null) {
                oldest.dropIndex();
            }
        }
        boolean table = tableBytes <= freeBytes() && tableBytes <= Math.max(MAX_TABLE_BYTES, labelBytes);
        router.setIndex(table ? new CostTable(router.shortcuts(), threads) : new HubLabels(router.shortcuts(), threads));
        grants.add(new Grant(new WeakReference<>(router), table ? tableBytes : labelBytes));
    }

    private long freeBytes() {
        return totalBytes - grants.stream().mapToLong(Grant::bytes).sum();
    }
}
