package org.cotaxi.dispatch.collective;

import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.group.Proposal;

/** A taxi's groups. */
record Bid(Vehicle vehicle, Proposal proposal) {
}
