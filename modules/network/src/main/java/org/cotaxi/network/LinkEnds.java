package org.cotaxi.network;

/** What a query needs to know of the links at its two ends, packed so that each end reads one cache line. */
final class LinkEnds {
    private static final int COST = 0;
    private static final int LENGTH = 1;
    private static final int VERTEX = 2;
    private static final int TARGET = 3;
    private static final int FIELDS = 4;

    private final RoadNetwork network;
    private final int[] packed;

    LinkEnds(RoadNetwork network, TurnGraph graph, int[] linkCosts) {
        this.network = network;
        packed = new int[FIELDS * linkCosts.length];
        for (int link = 0; link < linkCosts.length; link++) {
            packed[FIELDS * link + COST] = linkCosts[link];
            packed[FIELDS * link + LENGTH] = network.lengthDm(link);
            packed[FIELDS * link + VERTEX] = graph.vertexOfLink[link];
            packed[FIELDS * link + TARGET] = graph.targetOfLink[link];
        }
    }

    int cost(int link) {
        return packed[FIELDS * link + COST];
    }

    int lengthDm(int link) {
        return packed[FIELDS * link + LENGTH];
    }

    /** The vertex at the link's end. */
    int vertex(int link) {
        return packed[FIELDS * link + VERTEX];
    }

    /** The target at the link's start. */
    int target(int link) {
        return packed[FIELDS * link + TARGET];
    }

    /** The cost from the start of the place's link. Every query passes here, so this is where places are checked. */
    int costBefore(Place place) {
        int link = place.link();
        if (vertex(link) < 0 || place.offsetDm() < 0 || place.offsetDm() > lengthDm(link)) {
            throw offRoad(place);
        }
        return Offsets.ticksAt(place.offsetDm(), lengthDm(link), cost(link));
    }

    /** The cost to the end of the place's link. */
    int costAfter(Place place) {
        return cost(place.link()) - costBefore(place);
    }

    boolean hasCosts(int[] linkCosts) {
        for (int link = 0; link < linkCosts.length; link++) {
            if (cost(link) != linkCosts[link]) {
                return false;
            }
        }
        return true;
    }

    private IllegalArgumentException offRoad(Place place) {
        return new IllegalArgumentException(place.offsetDm() + " dm along link '" + network.linkId(place.link())
                + "' is not a usable place");
    }
}
