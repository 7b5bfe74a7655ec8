package org.cotaxi.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.Ticks;
import org.cotaxi.simulation.scenario.Inputs;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The stretch of a scenario from which the JMH benchmarks make their inputs. */
@State(Scope.Benchmark)
public class Source {
    private static final int SAMPLE_EVERY = 4;

    @Param("config/benchmarks/peer.conf")
    String scenario;

    @Param("00:00")
    String from;

    @Param("30")
    int minutes;

    private Inputs inputs;

    @Setup
    public void load() {
        Path file = Path.of(scenario);
        int start = new Workload(file, List.of("time.start=" + from)).scenario().settings().time().start();
        inputs = new Workload(file, List.of("time.start=" + from, "time.warm-up=0",
                "time.end=" + (start + minutes * Ticks.MINUTE) / Ticks.SECOND)).load();
    }

    @TearDown
    public void close() {
        inputs.close();
    }

    Model model() {
        return inputs.model();
    }

    Recording record(Consumer<List<Entry>> listener) {
        return Recording.of(model(), SAMPLE_EVERY, listener);
    }
}
