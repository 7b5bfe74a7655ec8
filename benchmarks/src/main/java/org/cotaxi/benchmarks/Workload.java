package org.cotaxi.benchmarks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.network.Ids;
import org.cotaxi.simulation.scenario.Inputs;
import org.cotaxi.simulation.scenario.NetworkCache;
import org.cotaxi.simulation.scenario.Scenario;

/** A scenario file with its {@code key=value} changes. */
record Workload(Path file, List<String> changes) {
    Scenario scenario() {
        return Scenario.load(file).with(changes);
    }

    Inputs load() {
        return Inputs.load(scenario(), new NetworkCache(), Runtime.getRuntime().availableProcessors(),
                warning -> System.err.println("warning: " + warning));
    }

    /** The requests that have both ends on a road, by time. This reads the model's demand to its end. */
    static List<RideRequest> requests(Model model) {
        return model.demand().between(-1, model.settings().time().end()).stream()
                .filter(request -> request.origin() != null && request.destination() != null)
                .sorted(Comparator.comparingInt(RideRequest::time).thenComparing(RideRequest::id, Ids.ORDER)).toList();
    }
}
