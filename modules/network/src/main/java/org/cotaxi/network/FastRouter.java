package org.cotaxi.network;

import java.util.Arrays;

/**
 * Routes on a customised hierarchy. It begins by searching, and asks its {@link IndexBudget} for an index once it has
 * proved busy, so a set of link times that is hardly used costs hardly anything. Paths are never stored: the next link
 * is the lowest that keeps to the fastest time.
 */
final class FastRouter implements Router {
    private final LinkEnds ends;
    private final Shortcuts shortcuts;
    private final int[][] exits;
    private final HierarchySearch search;
    private final Lazy<RadiusSearch> radiusSearch;
    private final IndexBudget budget;
    private volatile CostIndex index;
    /** Unsynchronised: a lost count only delays the index. */
    private long searchesBeforeIndex;
    private long patience;

    FastRouter(RoadNetwork network, Hierarchy hierarchy, int[] linkCosts, IndexBudget budget) {
        this.budget = budget;
        ends = new LinkEnds(network, hierarchy.graph, linkCosts);
        shortcuts = Shortcuts.customise(hierarchy, linkCosts);
        exits = hierarchy.graph.exits;
        search = new HierarchySearch(shortcuts);
        radiusSearch = new Lazy<>(() -> new RadiusSearch(hierarchy.graph, ends));
        patience = hierarchy.vertexCount();
        searchesBeforeIndex = patience;
    }

    @Override
    public int ticks(Place from, Place to) {
        int ticks = ends.costBefore(to) - ends.costBefore(from);
        if (Offsets.aheadOnSameLink(from, to)) {
            return ticks;
        }
        return ticks + ends.cost(from.link()) + between(ends.vertex(from.link()), ends.target(to.link()));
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

    Shortcuts shortcuts() {
        return shortcuts;
    }

    RadiusSearch radiusSearch() {
        return radiusSearch.get();
    }

    /** Null while the router searches. */
    CostIndex index() {
        return index;
    }

    void setIndex(CostIndex built) {
        index = built;
    }

    /** The wait doubles each time, so that routers competing for memory do not rebuild for ever. */
    void dropIndex() {
        patience *= 2;
        searchesBeforeIndex = patience;
        index = null;
    }

    /** Counts a query that an index would have made quicker. */
    void countSearch() {
        if (budget != null && --searchesBeforeIndex < 0) {
            searchesBeforeIndex = patience;
            budget.provideIndex(this);
        }
    }

    private int between(int vertex, int target) {
        CostIndex known = index;
        if (known == null) {
            countSearch();
        } else {
            int cost = known.cost(vertex, target);
            if (cost != CostIndex.SATURATED) {
                return cost;
            }
        }
        return search.cost(vertex, target);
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
                if (ends.cost(choices[i]) + between(ends.vertex(choices[i]), target) == ticksBetween) {
                    return choices[i];
                }
            }
            return choices[choices.length - 1];
        }
    }
}
