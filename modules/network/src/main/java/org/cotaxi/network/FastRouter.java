package org.cotaxi.network;

import java.util.Arrays;

/** Routes by {@link PathCosts}. No path is stored: the next link is the lowest that keeps to the fastest time. */
final class FastRouter implements Router {
    private final LinkEnds ends;
    private final PathCosts paths;
    private final int[][] exits;
    private final Lazy<RadiusSearch> radiusSearch;
    private final Lazy<Landmarks> landmarks;

    FastRouter(RoadNetwork network, Hierarchy hierarchy, int[] linkCosts, IndexBudget budget) {
        ends = new LinkEnds(network, hierarchy.graph, linkCosts);
        paths = new PathCosts(Shortcuts.customise(hierarchy, linkCosts), budget);
        exits = hierarchy.graph.exits;
        radiusSearch = new Lazy<>(() -> new RadiusSearch(hierarchy.graph, ends));
        landmarks = new Lazy<>(() -> new Landmarks(network, ends, radiusSearch.get(), exits.length));
    }

    @Override
    public int ticks(Place from, Place to) {
        int ticks = ends.costBefore(to) - ends.costBefore(from);
        if (Offsets.aheadOnSameLink(from, to)) {
            return ticks;
        }
        return ticks + ends.cost(from.link()) + paths.between(ends.vertex(from.link()), ends.target(to.link()));
    }

    @Override
    public int ticksUpTo(Place from, Place to, int limitTicks) {
        int ticks = ends.costBefore(to) - ends.costBefore(from);
        if (Offsets.aheadOnSameLink(from, to)) {
            return ticks;
        }
        ticks += ends.cost(from.link());
        int vertex = ends.vertex(from.link());
        int bound = ticks + Math.max(0, landmarks.get().bound(vertex, ends.vertex(to.link())) - ends.cost(to.link()));
        return bound > limitTicks ? bound : ticks + paths.between(vertex, ends.target(to.link()));
    }

    @Override
    public int[] links(Place from, Place to) {
        int[] links = new int[64];
        int count = 0;
        Walk walk = new Walk(from, to);
        do {
            if (count == links.length) {
                links = Arrays.copyOf(links, 2 * count);
            }
            links[count++] = walk.link;
        } while (walk.advance());
        return Arrays.copyOf(links, count);
    }

    @Override
    public int drivenDm(Place from, Place to) {
        long lengthDm = -from.offsetDm();
        Walk walk = new Walk(from, to);
        do {
            lengthDm += ends.lengthDm(walk.link);
        } while (walk.advance());
        return Math.toIntExact(lengthDm - ends.lengthDm(to.link()) + to.offsetDm());
    }

    @Override
    public Place along(Place from, Place to, int ticks) {
        Walk walk = new Walk(from, to);
        if (ticks >= walk.totalTicks) {
            return to;
        }
        if (ticks <= 0) {
            return from;
        }
        int sinceLinkStart = ticks + ends.costBefore(from);
        while (sinceLinkStart > ends.cost(walk.link)) {
            sinceLinkStart -= ends.cost(walk.link);
            walk.advance();
        }
        return new Place(walk.link, Offsets.offsetAt(sinceLinkStart, ends.lengthDm(walk.link), ends.cost(walk.link)));
    }

    @Override
    public Sources sources(Place[] places, int[] delayTicks) {
        return new SourceSet(this, places, delayTicks);
    }

    LinkEnds ends() {
        return ends;
    }

    PathCosts paths() {
        return paths;
    }

    RadiusSearch radiusSearch() {
        return radiusSearch.get();
    }

    int vertexCount() {
        return exits.length;
    }

    /** Steps along the fastest path, link by link. */
    private final class Walk {
        private static final int ARRIVED = -1;

        private final int lastLink;
        private final int totalTicks;
        private int link;
        /** From the end of this link to the start of the last. */
        private int ticksBetween;

        Walk(Place from, Place to) {
            lastLink = to.link();
            totalTicks = ticks(from, to);
            link = from.link();
            ticksBetween = Offsets.aheadOnSameLink(from, to) ? ARRIVED
                    : totalTicks - ends.costAfter(from) - ends.costBefore(to);
        }

        boolean advance() {
            if (ticksBetween == ARRIVED) {
                return false;
            }
            if (ticksBetween == 0) {
                link = lastLink;
                ticksBetween = ARRIVED;
            } else {
                link = next(exits[ends.vertex(link)]);
                ticksBetween -= ends.cost(link);
            }
            return true;
        }

        /** One of the choices keeps to the fastest time, so the last needs no test. */
        private int next(int[] choices) {
            int target = ends.target(lastLink);
            for (int i = 0; i < choices.length - 1; i++) {
                if (ends.cost(choices[i]) + paths.between(ends.vertex(choices[i]), target) == ticksBetween) {
                    return choices[i];
                }
            }
            return choices[choices.length - 1];
        }
    }
}
