package org.cotaxi.simulation.scenario;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Roads;

/**
 * Shares networks and their routing between runs, such as those of a sweep. Safe for many threads. A network is kept
 * while the heap has room for it, and is not read again when a user's file changes.
 */
public final class NetworkCache {
    private final Map<NetworkSource, SoftReference<Shared>> networks = new HashMap<>();

    /** An empty cache. */
    public NetworkCache() {
    }

    synchronized Shared get(NetworkSource source) {
        networks.values().removeIf(reference -> reference.get() == null);
        Shared shared = networks.containsKey(source) ? networks.get(source).get() : null;
        if (shared == null) {
            shared = new Shared(source);
            networks.put(source, new SoftReference<>(shared));
        }
        return shared;
    }

    /** One network. A failure is not kept, so each caller meets it for itself. */
    static final class Shared {
        private final NetworkSource source;
        private final Object preparing = new Object();
        private List<String> findings;
        private NetworkSource.Read read;
        private Roads roads;

        private Shared(NetworkSource source) {
            this.source = source;
        }

        /** Every caller hears the warnings, whoever did the reading. */
        synchronized NetworkSource.Read read(Consumer<String> warnings) {
            if (read == null) {
                findings = new ArrayList<>();
                read = source.read(findings::add);
            }
            findings.forEach(warnings);
            return read;
        }

        Roads roads(int threads) {
            RoadNetwork network = read(heard -> { }).network();
            synchronized (preparing) {
                if (roads == null) {
                    try {
                        roads = Roads.prepare(network, Roads.Options.defaults().withThreads(threads));
                    } catch (BadInputException refusal) {
                        throw new BadInputException(source.name() + ": " + refusal.getMessage(), refusal);
                    }
                }
                return roads;
            }
        }

        /** Starts on the roads while the caller reads other files. */
        void prepareAhead(int threads) {
            // The task holds any failure, which the caller's own call to roads() then repeats.
            Thread thread = new Thread(new FutureTask<>(() -> roads(threads)), "cotaxi-roads");
            thread.setDaemon(true);
            thread.start();
        }
    }
}
