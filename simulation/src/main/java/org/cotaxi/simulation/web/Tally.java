package org.cotaxi.simulation.web;

import org.cotaxi.domain.Ticks;

/** Counts of some requests. As in the tables, waits are those of the served. */
record Tally(int requests, int ended, int served, int rejected, long waitTicks) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    Tally plus(Tally other) {
        return new Tally(requests + other.requests, ended + other.ended, served + other.served,
                rejected + other.rejected, waitTicks + other.waitTicks);
    }

    Double meanWaitS() {
        return served == 0 ? null : Ticks.toSeconds(waitTicks) / served;
    }
}
