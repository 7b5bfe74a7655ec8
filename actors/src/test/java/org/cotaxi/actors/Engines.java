package org.cotaxi.actors;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cotaxi.actors.journal.RunJournal;
import org.cotaxi.dispatch.collective.SetPartitionDispatcher;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Model;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.station.PlainRun;

/** Runs test models on actors and without. */
final class Engines {
    private Engines() {
    }

    static RunJournal journal(Path file, Model model) {
        RoadNetwork network = model.network();
        return RunJournal.create(file, IntStream.range(0, network.linkCount()).mapToObj(network::linkId).toList());
    }

    static Engine start(Model model, RunJournal journal, int threads) {
        return Engine.start(model, new SetPartitionDispatcher(), journal,
                new Engine.Options(threads, Duration.ofSeconds(60)));
    }

    static List<Entry> finish(Engine engine) {
        List<Entry> entries = new ArrayList<>();
        while (!engine.ended()) {
            entries.addAll(engine.step());
        }
        return entries;
    }

    static List<Entry> plainRun(Model model) {
        return new PlainRun(model, new SetPartitionDispatcher()).finish();
    }

    static List<Entry> withoutNotes(List<Entry> entries) {
        return entries.stream().filter(entry -> entry.entity() != Entity.RUN).toList();
    }
}
