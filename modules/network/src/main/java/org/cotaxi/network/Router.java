package org.cotaxi.network;

/**
 * Fastest paths under one set of link times, in ticks (tenths of a second). Turn bans hold. Among equally fast paths
 * the next link is the one with the lowest id. Both places must lie on usable links. Safe for many threads.
 */
public interface Router {
    /** The time of the fastest path. A destination behind the origin on one link needs a loop. */
    int ticks(Place from, Place to);

    /** As {@link #ticks} where that is within the limit; else, often sooner, some lower bound of it above the limit. */
    default int ticksUpTo(Place from, Place to, int limitTicks) {
        return ticks(from, to);
    }

    /** The links of the fastest path, those of both places included. */
    int[] links(Place from, Place to);

    /** The length of the fastest path. */
    int drivenDm(Place from, Place to);

    /**
     * Where a vehicle on the fastest path is after {@code ticks}. Splitting there never changes the total:
     * {@code ticks(from, p) + ticks(p, to) == ticks(from, to)}, and likewise the lengths.
     */
    Place along(Place from, Place to, int ticks);

    /** Prepares many searches for the sources, each with its own delay before leaving, that can reach a target. */
    Sources sources(Place[] places, int[] delayTicks);

    /** A fixed set of places to start from. Safe for many threads. */
    interface Sources {
        /** Every index {@code i}, ascending, with {@code delayTicks[i] + ticks(places[i], target) <= limitTicks}. */
        int[] within(Place target, int limitTicks);
    }
}
