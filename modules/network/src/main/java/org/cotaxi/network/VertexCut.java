package org.cotaxi.network;

import java.util.Arrays;

/**
 * The lightest set of nodes that parts two ends of an undirected graph, by Dinic's maximum flow. Node {@code i} is
 * split into {@code 2i}, where flow enters, and {@code 2i + 1}, where it leaves. JGraphT's flow algorithms build an
 * object per arc, too slow for the thousands of cuts in a dissection.
 */
final class VertexCut {
    private static final int UNLIMITED = Integer.MAX_VALUE / 2;

    /** The nodes cut, their weight, and the number of nodes on the smaller side. */
    record Cut(int[] nodes, long weight, int smallerSide) {
        boolean betterThan(Cut other) {
            return weight * (other.smallerSide + 1L) < other.weight * (smallerSide + 1L);
        }
    }

    private final int[] weights;
    private final int[] first;
    private final int[] head;
    private final int[] reverse;
    private final int[] capacity;
    private final int[] room;
    private final int[] level;
    private final int[] nextArc;
    private final int[] work;
    private final boolean[] isSink;

    VertexCut(int[][] neighbours, int[] weights) {
        this.weights = weights;
        int halves = 2 * neighbours.length;
        first = new int[halves + 1];
        for (int half = 0; half < halves; half++) {
            first[half + 1] = first[half] + 1 + neighbours[half / 2].length;
        }
        head = new int[first[halves]];
        reverse = new int[head.length];
        capacity = new int[head.length];
        room = new int[head.length];
        level = new int[halves];
        work = new int[halves];
        isSink = new boolean[halves];
        nextArc = Arrays.copyOf(first, halves);
        for (int node = 0; node < neighbours.length; node++) {
            addArc(2 * node, 2 * node + 1, weights[node]);
            for (int neighbour : neighbours[node]) {
                addArc(2 * node + 1, 2 * neighbour, UNLIMITED);
            }
        }
    }

    /** Parts the first {@code endSize} nodes of the line-up from the last as many. These too may be cut. */
    Cut between(int[] lineUp, int endSize) {
        System.arraycopy(capacity, 0, room, 0, room.length);
        Arrays.fill(isSink, false);
        for (int i = 0; i < endSize; i++) {
            isSink[2 * lineUp[lineUp.length - 1 - i] + 1] = true;
        }
        while (levelsReachSink(lineUp, endSize)) {
            System.arraycopy(first, 0, nextArc, 0, nextArc.length);
            for (int i = 0; i < endSize; i++) {
                saturateFrom(2 * lineUp[i]);
            }
        }
        int cutCount = 0;
        int nearSide = 0;
        long weight = 0;
        for (int node : lineUp) {
            if (level[2 * node + 1] >= 0) {
                nearSide++;
            } else if (level[2 * node] >= 0) {
                work[cutCount++] = node;
                weight += weights[node];
            }
        }
        return new Cut(Arrays.copyOf(work, cutCount), weight, Math.min(nearSide, lineUp.length - cutCount - nearSide));
    }

    private void addArc(int from, int to, int limit) {
        int forward = nextArc[from]++;
        int backward = nextArc[to]++;
        head[forward] = to;
        head[backward] = from;
        reverse[forward] = backward;
        reverse[backward] = forward;
        capacity[forward] = limit;
    }

    private boolean levelsReachSink(int[] lineUp, int endSize) {
        Arrays.fill(level, -1);
        int size = 0;
        for (int i = 0; i < endSize; i++) {
            level[2 * lineUp[i]] = 0;
            work[size++] = 2 * lineUp[i];
        }
        boolean reached = false;
        for (int i = 0; i < size; i++) {
            int half = work[i];
            if (isSink[half]) {
                reached = true;
                continue;
            }
            for (int arc = first[half]; arc < first[half + 1]; arc++) {
                if (room[arc] > 0 && level[head[arc]] < 0) {
                    level[head[arc]] = level[half] + 1;
                    work[size++] = head[arc];
                }
            }
        }
        return reached;
    }

    /** Pushes units along rising levels until none gets through. {@code work} holds the arcs of the path so far. */
    private void saturateFrom(int source) {
        int half = source;
        int length = 0;
        while (true) {
            if (isSink[half]) {
                while (length > 0) {
                    int arc = work[--length];
                    room[arc]--;
                    room[reverse[arc]]++;
                }
                half = source;
            }
            int arc = nextArc[half];
            if (arc == first[half + 1]) {
                if (length == 0) {
                    return;
                }
                half = head[reverse[work[--length]]];
                nextArc[half]++;
            } else if (room[arc] > 0 && level[head[arc]] == level[half] + 1) {
                work[length++] = arc;
                half = head[arc];
            } else {
                nextArc[half]++;
            }
        }
    }
}
