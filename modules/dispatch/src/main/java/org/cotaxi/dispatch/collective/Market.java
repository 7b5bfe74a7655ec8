package org.cotaxi.dispatch.collective;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Trip;

/** The requests of one set partition, by time and then by id. A request's row is its place in that order. */
final class Market {
    static final Market EMPTY = new Market(List.of());

    private final List<Trip> trips;
    private final Map<Trip, Integer> rows;

    Market(List<Trip> trips) {
        this.trips = trips;
        rows = new IdentityHashMap<>(trips.size());
        trips.forEach(trip -> rows.put(trip, rows.size()));
    }

    List<Trip> trips() {
        return trips;
    }

    /** -1 for any but the very objects that the market was made from. */
    int row(Trip trip) {
        return rows.getOrDefault(trip, -1);
    }
}
