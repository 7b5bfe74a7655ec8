package org.cotaxi.network;

import static org.cotaxi.network.LinkCosts.UNREACHED;

import java.util.Arrays;

/**
 * A {@link Hierarchy} customised to one set of link costs, less the arcs that no cheapest path needs. Some cheapest
 * path between any two vertices climbs {@code rising} arcs, then descends {@code falling} ones. Customising visits
 * each triangle of the hierarchy twice.
 */
record Shortcuts(Hierarchy hierarchy, Arcs rising, Arcs falling) {
    /** With every link and every path to or from the root below this, no sum comes near {@code UNREACHED}. */
    private static final int COST_LIMIT = 1 << 28;

    /** Arcs listed at their lower end, whichever way they are driven. */
    record Arcs(int[] first, int[] top, int[] cost) {
    }

    static Shortcuts customise(Hierarchy hierarchy, int[] linkCosts) {
        int[] up = new int[hierarchy.head.length];
        Arrays.fill(up, UNREACHED);
        int[] down = up.clone();
        enterLinks(hierarchy, linkCosts, up, down);
        for (int vertex = 0; vertex < hierarchy.vertexCount(); vertex++) {
            bypass(hierarchy, vertex, up, down);
        }
        boolean[] upNeeded = new boolean[up.length];
        boolean[] downNeeded = new boolean[up.length];
        int[] upDetour = new int[hierarchy.height];
        int[] downDetour = new int[hierarchy.height];
        for (int vertex = hierarchy.vertexCount() - 1; vertex >= 0; vertex--) {
            findDetours(hierarchy, vertex, up, down, upDetour, downDetour);
            settle(hierarchy, vertex, up, upDetour, upNeeded);
            settle(hierarchy, vertex, down, downDetour, downNeeded);
        }
        return new Shortcuts(hierarchy, needed(hierarchy, up, upNeeded), needed(hierarchy, down, downNeeded));
    }

    private static void enterLinks(Hierarchy hierarchy, int[] linkCosts, int[] up, int[] down) {
        for (int from = 0; from < hierarchy.vertexCount(); from++) {
            for (int link : hierarchy.graph.exits[from]) {
                if (linkCosts[link] >= COST_LIMIT) {
                    throw LinkCosts.tooFar();
                }
                int to = hierarchy.graph.vertexOfLink[link];
                if (from != to) {
                    int arc = hierarchy.arc(Math.min(from, to), Math.max(from, to));
                    int[] costs = from < to ? up : down;
                    costs[arc] = Math.min(costs[arc], linkCosts[link]);
                }
            }
        }
    }

    /** Lets each arc between two higher neighbours of the vertex stand for the path through it. */
    private static void bypass(Hierarchy hierarchy, int vertex, int[] up, int[] down) {
        int[] head = hierarchy.head;
        int end = hierarchy.first[vertex + 1];
        for (int low = hierarchy.first[vertex]; low < end; low++) {
            int toLow = up[low];
            int fromLow = down[low];
            int across = hierarchy.first[head[low]];
            for (int high = low + 1; high < end; high++) {
                while (head[across] != head[high]) {
                    across++;
                }
                up[across] = Math.min(up[across], fromLow + up[high]);
                down[across] = Math.min(down[across], down[high] + toLow);
                across++;
            }
        }
    }

    /** For each arc of the vertex, the cheapest way round by another higher neighbour, whose own arcs are exact. */
    private static void findDetours(Hierarchy hierarchy, int vertex, int[] up, int[] down, int[] upDetour,
            int[] downDetour) {
        int[] head = hierarchy.head;
        int start = hierarchy.first[vertex];
        int end = hierarchy.first[vertex + 1];
        Arrays.fill(upDetour, 0, end - start, UNREACHED);
        Arrays.fill(downDetour, 0, end - start, UNREACHED);
        for (int low = start; low < end; low++) {
            int toLow = up[low];
            int fromLow = down[low];
            int toLowDetour = upDetour[low - start];
            int fromLowDetour = downDetour[low - start];
            int across = hierarchy.first[head[low]];
            for (int high = low + 1; high < end; high++) {
                while (head[across] != head[high]) {
                    across++;
                }
                upDetour[high - start] = Math.min(upDetour[high - start], toLow + up[across]);
                downDetour[high - start] = Math.min(downDetour[high - start], down[across] + fromLow);
                toLowDetour = Math.min(toLowDetour, up[high] + down[across]);
                fromLowDetour = Math.min(fromLowDetour, up[across] + down[high]);
                across++;
            }
            upDetour[low - start] = toLowDetour;
            downDetour[low - start] = fromLowDetour;
        }
    }

    /** An arc that only ties with its detour can go too, because every link costs something. */
    private static void settle(Hierarchy hierarchy, int vertex, int[] costs, int[] detours, boolean[] needed) {
        int start = hierarchy.first[vertex];
        for (int arc = start; arc < hierarchy.first[vertex + 1]; arc++) {
            needed[arc] = costs[arc] < detours[arc - start];
            costs[arc] = Math.min(costs[arc], detours[arc - start]);
        }
    }

    private static Arcs needed(Hierarchy hierarchy, int[] costs, boolean[] needed) {
        int count = 0;
        for (boolean kept : needed) {
            count += kept ? 1 : 0;
        }
        Arcs arcs = new Arcs(new int[hierarchy.vertexCount() + 1], new int[count], new int[count]);
        int next = 0;
        for (int vertex = 0; vertex < hierarchy.vertexCount(); vertex++) {
            for (int arc = hierarchy.first[vertex]; arc < hierarchy.first[vertex + 1]; arc++) {
                if (needed[arc]) {
                    arcs.top[next] = hierarchy.head[arc];
                    arcs.cost[next++] = costs[arc];
                }
            }
            arcs.first[vertex + 1] = next;
        }
        requireRootInReach(arcs);
        return arcs;
    }

    private static void requireRootInReach(Arcs arcs) {
        int[] rootCost = new int[arcs.first.length - 1];
        for (int vertex = rootCost.length - 2; vertex >= 0; vertex--) {
            rootCost[vertex] = UNREACHED;
            for (int arc = arcs.first[vertex]; arc < arcs.first[vertex + 1]; arc++) {
                rootCost[vertex] = Math.min(rootCost[vertex], arcs.cost[arc] + rootCost[arcs.top[arc]]);
            }
            if (rootCost[vertex] >= COST_LIMIT) {
                throw LinkCosts.tooFar();
            }
        }
    }
}
