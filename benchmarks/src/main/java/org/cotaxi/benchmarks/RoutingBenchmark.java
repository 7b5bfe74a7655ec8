package org.cotaxi.benchmarks;

import java.util.List;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.network.Roads;
import org.cotaxi.network.Router;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** An item is one request's direct trip. The router moves on to faster methods as it would in a run. */
@State(Scope.Benchmark)
public class RoutingBenchmark {
    private Roads roads;
    private Router router;
    private List<RideRequest> requests;

    @Setup
    public void prepare(Source source) {
        roads = source.model().roads();
        router = roads.fastest();
        requests = Workload.requests(source.model()).stream().filter(request ->
                roads.network().usable(request.origin().link()) && roads.network().usable(request.destination().link()))
                .toList();
    }

    @Benchmark
    public void time(Items count, Blackhole sink) {
        for (RideRequest request : requests) {
            sink.consume(router.ticks(request.origin(), request.destination()));
        }
        count.items += requests.size();
    }

    @Benchmark
    public void path(Items count, Blackhole sink) {
        for (RideRequest request : requests) {
            sink.consume(router.links(request.origin(), request.destination()));
        }
        count.items += requests.size();
    }

    @Benchmark
    public void shortestDistance(Items count, Blackhole sink) {
        for (RideRequest request : requests) {
            sink.consume(roads.shortestDm(request.origin(), request.destination()));
        }
        count.items += requests.size();
    }
}
