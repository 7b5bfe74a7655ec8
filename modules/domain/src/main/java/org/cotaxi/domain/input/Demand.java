package org.cotaxi.domain.input;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The requests of a run, read a window at a time so that a long run needs no more memory than a short one. */
public interface Demand {
    /** The requests with {@code after < bookedAt <= until}, in any order. Windows are asked for in time order. */
    List<RideRequest> between(int after, int until);

    static Demand of(List<RideRequest> requests) {
        NavigableMap<Integer, List<RideRequest>> byTime = new TreeMap<>();
        for (RideRequest request : requests) {
            byTime.computeIfAbsent(request.bookedAt(), time -> new ArrayList<>()).add(request);
        }
        return (after, until) -> byTime.subMap(after, false, until, true).values().stream()
                .flatMap(List::stream).toList();
    }
}
