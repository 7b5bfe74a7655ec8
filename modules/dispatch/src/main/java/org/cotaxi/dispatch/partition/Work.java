package org.cotaxi.dispatch.partition;

/** Counts the array entries that one part's solve visits, against an allowance given in steps. */
final class Work {
    /** A small part's step is worth this many entries, because its pivots cost more than its size suggests. */
    private static final int SMALLEST_STEP = 100_000;

    private final long step;
    private long spent;
    private long limit;

    Work(Part part) {
        step = Math.max(SMALLEST_STEP, part.columnRows.length);
    }

    /** Allows this many steps from now on, in place of what was left. */
    void allow(long steps) {
        limit = spent + Math.min(steps, Integer.MAX_VALUE) * step;
    }

    void spend(long entries) {
        spent += entries;
    }

    void spendSteps(long steps) {
        spent += steps * step;
    }

    boolean exhausted() {
        return spent >= limit;
    }

    long steps() {
        return spent / step;
    }
}
