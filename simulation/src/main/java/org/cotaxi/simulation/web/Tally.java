package org.cotaxi.simulation.web;

import org.cotaxi.domain.Ticks;

/** Counts of some requests. As in the tables, waits are those of the served, who here include those still riding. */
record Tally(int requests, int waiting, int served, int rejected, long waitTicks) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    Tally plus(Tally other) {
        return new Tally(requests + other.requests, waiting + other.waiting, served + other.served,
                rejected + other.rejected, waitTicks + other.waitTicks);
    }

    Double meanWaitS() {
        return served == 0 ? null : Ticks.toSeconds(waitTicks) / served;
    }
}
