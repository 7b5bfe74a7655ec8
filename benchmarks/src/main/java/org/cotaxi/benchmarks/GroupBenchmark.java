package org.cotaxi.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cotaxi.dispatch.Reach;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.group.GroupGenerator;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Trip;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** An item is one taxi proposing its groups from nothing; in a run it is spared what did not fit it before. */
@State(Scope.Benchmark)
public class GroupBenchmark {
    private record Task(Vehicle vehicle, List<Trip> candidates, Situation situation) {
    }

    private final List<Task> tasks = new ArrayList<>();

    @Setup
    public void prepare(Source source) {
        source.record(entries -> { }).rounds().forEach(this::addTasks);
    }

    @Benchmark
    public void propose(Items count, Blackhole sink) {
        for (Task task : tasks) {
            sink.consume(new GroupGenerator(task.vehicle(), task.situation().traffic(),
                    task.situation().settings().dispatch()).propose(task.candidates()));
        }
        count.items += tasks.size();
    }

    private void addTasks(Round round) {
        List<Vehicle> active = round.vehicles().stream().filter(Vehicle::active).toList();
        List<Trip> trips = new ArrayList<>(round.waiting());
        active.forEach(vehicle -> trips.addAll(vehicle.open()));
        trips.sort(Round.TRIP_ORDER);
        Reach reach = new Reach(active, round.situation());
        Map<Integer, List<Trip>> byTaxi = new TreeMap<>();
        for (Trip trip : trips) {
            for (int taxi : reach.candidates(trip)) {
                byTaxi.computeIfAbsent(taxi, unused -> new ArrayList<>()).add(trip);
            }
        }
        byTaxi.forEach((taxi, candidates) -> tasks.add(new Task(active.get(taxi), candidates, round.situation())));
    }
}
