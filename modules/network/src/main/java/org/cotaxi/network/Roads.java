package org.cotaxi.network;

import java.nio.file.Path;

/** A network made ready for routing. Safe for many threads, so the runs of a sweep share one. */
public final class Roads {
    /**
     * How to prepare. No option changes a result.
     *
     * @param cacheDirectory where preprocessing is kept between runs, or null to keep nothing
     */
    public record Options(int threads, Path cacheDirectory) {
        /** All cores, and the cache in {@code $COTAXI_CACHE} or else the user's XDG cache directory. */
        public static Options defaults() {
            return new Options(Runtime.getRuntime().availableProcessors(), null);
        }

        public Options withThreads(int count) {
            return new Options(count, cacheDirectory);
        }

        public Options withCache(Path directory) {
            return new Options(threads, directory);
        }

        public Options withoutCache() {
            return withCache(null);
        }
    }

    private final RoadNetwork network;
    private final Router fastest;
    private final Router shortest;

    private Roads(RoadNetwork network) {
        this.network = network;
        fastest = new ReferenceRouter(network);
        shortest = ReferenceRouter.byDistance(network);
    }

    public static Roads prepare(RoadNetwork network) {
        return prepare(network, Options.defaults());
    }

    public static Roads prepare(RoadNetwork network, Options options) {
        network.requireUsableLinks();
        return new Roads(network);
    }

    public RoadNetwork network() {
        return network;
    }

    public Router fastest() {
        return fastest;
    }

    public Router reweighted(int[] linkTicks) {
        return new ReferenceRouter(network, linkTicks);
    }

    public int shortestDm(Place from, Place to) {
        return shortest.ticks(from, to);
    }
}
