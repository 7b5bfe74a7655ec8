package org.cotaxi.network;

import java.util.Arrays;

/**
 * Lower bounds from the costs to a few landmarks at the city's edge (Goldberg and Harrelson, 2005). They fit in the
 * processor's cache, which a table or labels do not.
 */
final class Landmarks {
    private static final int[][] COMPASS = {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    private static final int COUNT = 8;
    /** Costs are cut off here, which keeps the bounds valid and the searches short. */
    private static final int FARTHEST = (1 << 18) - 1;

    private final int[] costs;

    Landmarks(RoadNetwork network, LinkEnds ends, RadiusSearch search, int vertexCount) {
        costs = new int[COUNT * vertexCount];
        Arrays.fill(costs, FARTHEST);
        int[] links = outermostLinks(network);
        for (int i = 0; i < COUNT; i++) {
            int landmark = i;
            search.visitWithin(ends.target(links[i]), FARTHEST, (vertex, cost) ->
                    costs[COUNT * vertex + landmark] = Math.min(costs[COUNT * vertex + landmark], cost));
        }
    }

    /** At most the cost from one vertex to the other. */
    int bound(int from, int to) {
        int bound = 0;
        for (int i = 0; i < COUNT; i++) {
            bound = Math.max(bound, costs[COUNT * from + i] - costs[COUNT * to + i]);
        }
        return bound;
    }

    private static int[] outermostLinks(RoadNetwork network) {
        int[] links = new int[COUNT];
        double[] farthest = new double[COUNT];
        Arrays.fill(farthest, Double.NEGATIVE_INFINITY);
        for (int link = 0; link < network.linkCount(); link++) {
            Point point = network.metres(network.nodePoint(network.from(link)));
            for (int i = 0; i < COUNT && network.usable(link); i++) {
                double out = COMPASS[i][0] * point.x() + COMPASS[i][1] * point.y();
                if (out > farthest[i]) {
                    farthest[i] = out;
                    links[i] = link;
                }
            }
        }
        return links;
    }
}
