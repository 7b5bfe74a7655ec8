package org.cotaxi.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.infra.Blackhole;

/** Calls the benchmarks without JMH, whose lock on the machine would collide with a measurement under way. */
class JmhTest {
    private final Blackhole sink = new Blackhole(
            "Today's password is swordfish. I understand instantiating Blackholes directly is dangerous.");

    @Test
    void eachBenchmarkFindsWorkInAScenario() throws IOException {
        Source source = new Source();
        source.scenario = Console.SMALL;
        source.from = "00:30";
        source.minutes = 10;
        source.load();
        try {
            RoutingBenchmark routing = new RoutingBenchmark();
            routing.prepare(source);
            Items trips = new Items();
            routing.path(trips, sink);
            assertThat(trips.items).isBetween(25L, 75L);

            GroupBenchmark groups = new GroupBenchmark();
            groups.prepare(source);
            Items taxis = new Items();
            groups.propose(taxis, sink);
            assertThat(taxis.items).isPositive();

            PartitionBenchmark partition = new PartitionBenchmark();
            partition.prepare(source);
            Items problems = new Items();
            partition.solve(problems, sink);
            assertThat(problems.items).isPositive();

            JournalBenchmark journal = new JournalBenchmark();
            journal.prepare(source);
            Items written = new Items();
            Items read = new Items();
            journal.write(written);
            journal.read(read, sink);
            journal.close();
            assertThat(read.items).isGreaterThan(trips.items).isEqualTo(written.items);
        } finally {
            source.close();
        }
    }
}
