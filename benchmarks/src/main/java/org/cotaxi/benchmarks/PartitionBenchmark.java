package org.cotaxi.benchmarks;

import java.util.List;
import org.cotaxi.dispatch.partition.Limits;
import org.cotaxi.dispatch.partition.Parallel;
import org.cotaxi.dispatch.partition.Problem;
import org.cotaxi.dispatch.partition.SetPartition;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** An item is one set partition, of the active taxis or the parked ones, solved on one thread from warm prices. */
@State(Scope.Benchmark)
public class PartitionBenchmark {
    private final SetPartition solver = new SetPartition(Limits.DEFAULT, Parallel.SERIAL);
    private List<Problem> problems;

    @Setup
    public void prepare(Source source) {
        problems = source.record(entries -> { }).problems();
    }

    @Benchmark
    public void solve(Items count, Blackhole sink) {
        for (Problem problem : problems) {
            sink.consume(solver.solve(problem));
        }
        count.items += problems.size();
    }
}
