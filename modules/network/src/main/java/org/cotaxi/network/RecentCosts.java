package org.cotaxi.network;

import java.util.concurrent.atomic.AtomicLongArray;

/** Remembers answers, since taxis near one request ask the same questions. Safe for many threads, without locks. */
final class RecentCosts {
    static final int UNKNOWN = -1;

    private static final int SLOTS_PER_VERTEX = 16;
    private static final int SCATTER = 0x9E3779B1;

    /** Target and cost in one word. With more slots than vertices, slot and target together tell the vertex. */
    private final AtomicLongArray slots;

    RecentCosts(int vertexCount) {
        slots = new AtomicLongArray(SLOTS_PER_VERTEX * Integer.highestOneBit(vertexCount));
    }

    int get(int vertex, int target) {
        long known = slots.getOpaque(slot(vertex, target));
        return known >>> Integer.SIZE == target + 1 ? (int) known : UNKNOWN;
    }

    void put(int vertex, int target, int cost) {
        slots.setOpaque(slot(vertex, target), (target + 1L) << Integer.SIZE | cost);
    }

    private int slot(int vertex, int target) {
        return (target * SCATTER + vertex) & (slots.length() - 1);
    }
}
