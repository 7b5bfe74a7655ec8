package org.cotaxi.network;

import static org.cotaxi.network.LinkCosts.SATURATED;

/**
 * The cost from any vertex to any target under one set of link costs. It begins by searching, moves to hub labels, and
 * then to a table, each once the work done without it would have paid for it. So costs that are hardly used take
 * hardly any time or memory. All three give the same answers. Safe for many threads.
 */
final class PathCosts {
    /** Work is counted in label queries. A search, of the hierarchy or of a radius, takes about this many. */
    private static final int SEARCH_WORK = 100;
    private static final int LABEL_WORK_PER_VERTEX = 10;
    private static final int TABLE_BYTES_PER_WORK = 200;
    /** Only one label query in this many is counted, or threads would fight over the counter. */
    private static final int SAMPLE = 256;

    private final Shortcuts shortcuts;
    private final HierarchySearch search;
    private final RecentCosts recent;
    private final IndexBudget budget;
    private volatile HubLabels labels;
    private volatile CostTable table;
    /** Unsynchronised: a lost count only delays an index. */
    private long work;
    private long workBeforeLabels;
    private long workBeforeTable;

    PathCosts(Shortcuts shortcuts, IndexBudget budget) {
        this.shortcuts = shortcuts;
        this.budget = budget;
        search = new HierarchySearch(shortcuts);
        recent = new RecentCosts(shortcuts.hierarchy().vertexCount());
        workBeforeLabels = (long) LABEL_WORK_PER_VERTEX * shortcuts.hierarchy().vertexCount();
        workBeforeTable = CostTable.bytes(shortcuts.hierarchy()) / TABLE_BYTES_PER_WORK;
    }

    int between(int vertex, int target) {
        CostTable known = table;
        int cost = known != null ? known.cost(vertex, target) : SATURATED;
        return cost != SATURATED ? cost : recallOrFind(vertex, target);
    }

    /** Counts a search that an index would have spared. */
    void countSearch() {
        count(SEARCH_WORK);
    }

    Shortcuts shortcuts() {
        return shortcuts;
    }

    boolean hasLabels() {
        return labels != null;
    }

    /** Null if there is none. */
    CostTable table() {
        return table;
    }

    void setLabels(HubLabels built) {
        labels = built;
    }

    void setTable(CostTable built) {
        table = built;
    }

    /** The next one must be earned twice over, so that costs competing for memory do not rebuild for ever. */
    void dropLargestIndex() {
        work = 0;
        if (table != null) {
            table = null;
            workBeforeTable *= 2;
        } else {
            labels = null;
            workBeforeLabels *= 2;
        }
    }

    private int recallOrFind(int vertex, int target) {
        int cost = recent.get(vertex, target);
        if (cost == RecentCosts.UNKNOWN) {
            cost = byLabels(vertex, target);
            if (cost == SATURATED) {
                cost = search.cost(vertex, target);
            }
            recent.put(vertex, target, cost);
        }
        return cost;
    }

    private int byLabels(int vertex, int target) {
        HubLabels known = labels;
        if (known == null) {
            countSearch();
            return SATURATED;
        }
        if ((vertex + target) % SAMPLE == 0) {
            count(SAMPLE);
        }
        return known.cost(vertex, target);
    }

    private void count(int done) {
        work += done;
        if (labels == null && work > workBeforeLabels) {
            work = 0;
            budget.provideLabels(this);
        } else if (labels != null && work > workBeforeTable) {
            work = 0;
            budget.provideTable(this);
        }
    }
}
