package org.cotaxi.dispatch.group;

import java.util.List;
import org.cotaxi.dispatch.Vehicle;

/**
 * The groups that one taxi offers.
 *
 * @param present the index of the group that it has now, which is on offer even when delays have made it late. Unless
 *     a better order was found, its order is the very list {@link Vehicle#plan()}
 * @param orders how many feasible orders of stops it kept
 * @param capped whether a limit on groups or orders stopped it
 * @param fits what fitted; complete unless it was capped
 */
public record Proposal(List<Group> groups, int present, int orders, boolean capped, Fits fits) {
}
