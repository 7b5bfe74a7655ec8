package org.cotaxi.dispatch.group;

import java.util.List;

/**
 * The groups that one taxi offers.
 *
 * @param present the index of the group that it has now, which is always on offer, even when delays have made it late
 * @param orders how many feasible orders of stops it kept
 * @param capped whether a limit on groups or orders stopped it
 */
public record Proposal(List<Group> groups, int present, int orders, boolean capped) {
    public boolean servesAnybody() {
        return groups.size() > 1 || !groups.get(0).trips().isEmpty();
    }
}
