package org.cotaxi.dispatch.heuristic;

import org.cotaxi.domain.Trip;

/**
 * Scores a taxi by what the request adds to the cost of its tour.
 *
 * @param limit a taxi that would add this much or more does not bid
 */
record LeastAdded(Fleet fleet, Trip trip, int directTicks, long limit) implements Contest {
    LeastAdded(Fleet fleet, Trip trip, int directTicks) {
        this(fleet, trip, directTicks, Placements.ANY_COST);
    }

    /** Lengths have no floor: by way of a further stop, the fastest path may be shorter. */
    @Override
    public long floor(int taxi) {
        return fleet.gauge.byDistance ? Integer.MIN_VALUE
                : Gauge.personTicks(trip, fleet.soonestBoarding(taxi, trip) + trip.stopTicks() + directTicks);
    }

    @Override
    public Bid bid(int taxi, long below) {
        Tour tour = fleet.tour(taxi);
        Tour longer = Placements.cheapest(tour, trip, directTicks, Math.min(below, limit));
        return longer == null ? null : new Bid(taxi, longer.cost - tour.cost, longer);
    }
}
