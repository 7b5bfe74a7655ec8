package org.cotaxi.domain.settings;

/** No request comes after {@code end}; rides under way finish. */
public record TimeSettings(int start, int end, int cycleTicks, int warmUpTicks) {
    public int timeOf(int cycle) {
        return start + cycle * cycleTicks;
    }

    /** The first cycle at or after a time. */
    public int cycleAt(int time) {
        return Math.max(0, -Math.floorDiv(start - time, cycleTicks));
    }
}
