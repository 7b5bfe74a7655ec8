package org.cotaxi.network;

import static org.cotaxi.network.LinkCosts.UNREACHED;

import java.util.Arrays;

/**
 * The exact cost from a vertex to a target, by walking the elimination tree up from both. It needs no index and has no
 * 16-bit limit. Safe for many threads.
 */
final class HierarchySearch {
    /** Costs from the start and to the target, by depth. All are {@code UNREACHED} between searches. */
    private static final ThreadLocal<int[][]> SCRATCH = ThreadLocal.withInitial(() -> new int[2][0]);

    private final Hierarchy hierarchy;
    private final Shortcuts shortcuts;
    private final int[] risingDepth;
    private final int[] fallingDepth;

    HierarchySearch(Shortcuts shortcuts) {
        this.shortcuts = shortcuts;
        hierarchy = shortcuts.hierarchy();
        risingDepth = depths(shortcuts.rising());
        fallingDepth = depths(shortcuts.falling());
    }

    int cost(int start, int target) {
        int[] ends = hierarchy.graph.entrances[target];
        int[][] scratch = scratch();
        int[] fromStart = scratch[0];
        int[] toEnd = scratch[1];
        int[] depth = hierarchy.depth;
        fromStart[depth[start]] = 0;
        for (int end : ends) {
            toEnd[depth[end]] = 0;
        }
        int forward = start;
        int backward = ends[0];
        int best = UNREACHED;
        while (forward >= 0) {
            int vertex = Math.min(forward, backward);
            if (forward == backward) {
                best = Math.min(best, fromStart[depth[vertex]] + toEnd[depth[vertex]]);
            }
            if (vertex == forward) {
                leave(vertex, shortcuts.rising(), risingDepth, fromStart, best);
                forward = hierarchy.parent[vertex];
            }
            if (vertex == backward) {
                leave(vertex, shortcuts.falling(), fallingDepth, toEnd, best);
                backward = hierarchy.parent[vertex];
            }
        }
        return best;
    }

    private void leave(int vertex, Shortcuts.Arcs arcs, int[] topDepth, int[] costs, int best) {
        int here = costs[hierarchy.depth[vertex]];
        costs[hierarchy.depth[vertex]] = UNREACHED;
        if (here < best) {
            int[] arcCost = arcs.cost();
            int end = arcs.first()[vertex + 1];
            for (int arc = arcs.first()[vertex]; arc < end; arc++) {
                costs[topDepth[arc]] = Math.min(costs[topDepth[arc]], here + arcCost[arc]);
            }
        }
    }

    private int[][] scratch() {
        int[][] scratch = SCRATCH.get();
        for (int side = 0; side < scratch.length; side++) {
            if (scratch[side].length < hierarchy.height) {
                scratch[side] = new int[hierarchy.height];
                Arrays.fill(scratch[side], UNREACHED);
            }
        }
        return scratch;
    }

    private int[] depths(Shortcuts.Arcs arcs) {
        int[] depths = new int[arcs.top().length];
        Arrays.setAll(depths, arc -> hierarchy.depth[arcs.top()[arc]]);
        return depths;
    }
}
