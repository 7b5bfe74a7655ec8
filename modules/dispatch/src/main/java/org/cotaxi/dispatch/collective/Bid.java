package org.cotaxi.dispatch.collective;

import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.group.Proposal;

/** A taxi's groups, and for each of them the rows of its requests. */
record Bid(Vehicle vehicle, Proposal proposal, int[][] rows) {
    boolean servesAnybody() {
        return rows.length > 1 || rows[0].length > 0;
    }
}
