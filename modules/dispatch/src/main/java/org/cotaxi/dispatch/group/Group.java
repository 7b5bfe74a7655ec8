package org.cotaxi.dispatch.group;

import java.util.List;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Trip;

/**
 * Requests that a taxi could add to those it owes, with the best order of all the stops.
 *
 * @param cost the order's duration, less η times the slack at its drop-offs
 */
public record Group(List<Trip> trips, long cost, List<Stop> order) {
}
