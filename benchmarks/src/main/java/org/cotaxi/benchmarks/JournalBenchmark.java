package org.cotaxi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cotaxi.domain.Entry;
import org.cotaxi.formats.journal.EventLog;
import org.cotaxi.formats.journal.JournalWriter;
import org.cotaxi.network.RoadNetwork;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** An item is one event. Writing includes the fingerprint, the snapshots, and creating and saving the file. */
@State(Scope.Benchmark)
public class JournalBenchmark {
    private final List<List<Entry>> cycles = new ArrayList<>();
    private List<String> linkIds;
    private long events;
    private Workspace workspace;
    private Path file;

    @Setup
    public void prepare(Source source) throws IOException {
        source.record(cycles::add);
        events = cycles.stream().mapToLong(List::size).sum();
        RoadNetwork network = source.model().network();
        linkIds = IntStream.range(0, network.linkCount()).mapToObj(network::linkId).toList();
        workspace = Workspace.in(null);
        file = workspace.path().resolve("journal.db");
        write(new Items());
    }

    @TearDown
    public void close() throws IOException {
        workspace.close();
    }

    @Benchmark
    public void write(Items count) throws IOException {
        Files.deleteIfExists(file);
        try (JournalWriter writer = JournalWriter.create(file, linkIds)) {
            cycles.forEach(entries -> writer.append(entries, finished -> { }));
        }
        count.items += events;
    }

    @Benchmark
    public void read(Items count, Blackhole sink) {
        try (EventLog log = EventLog.open(file)) {
            log.forEach(entry -> {
                sink.consume(entry);
                count.items++;
            });
        }
    }
}
