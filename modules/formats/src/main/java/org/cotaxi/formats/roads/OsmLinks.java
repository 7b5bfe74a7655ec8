package org.cotaxi.formats.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The links made of OpenStreetMap ways, found by way and by node. */
final class OsmLinks {
    /** One direction of the piece of a way that starts at the way's node number {@code piece}. */
    record Link(long way, int piece, boolean forward, long from, long to) {
        String id() {
            return way + "_" + piece + (forward ? "f" : "b");
        }

        boolean reverses(Link other) {
            return way == other.way && piece == other.piece && forward != other.forward;
        }
    }

    private final Map<Long, List<Link>> ofWay = new HashMap<>();
    private final Map<Long, List<Link>> leaving = new HashMap<>();
    private final Map<Long, List<Link>> entering = new HashMap<>();

    void add(Link link) {
        ofWay.computeIfAbsent(link.way(), way -> new ArrayList<>(2)).add(link);
        leaving.computeIfAbsent(link.from(), node -> new ArrayList<>(3)).add(link);
        entering.computeIfAbsent(link.to(), node -> new ArrayList<>(3)).add(link);
    }

    List<Link> ofWay(long way) {
        return ofWay.getOrDefault(way, List.of());
    }

    List<Link> leaving(long node) {
        return leaving.getOrDefault(node, List.of());
    }

    List<Link> entering(long node) {
        return entering.getOrDefault(node, List.of());
    }
}
