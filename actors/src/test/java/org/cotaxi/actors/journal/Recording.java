package org.cotaxi.actors.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.World;
import org.cotaxi.domain.control.Note;
import org.cotaxi.formats.journal.EventLog;
import org.cotaxi.formats.journal.Fingerprint;
import org.cotaxi.formats.journal.JournalWriter;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.station.Town;

/** A troubled run of more than two snapshots' length, made without actors, and the means to journal it. */
final class Recording {
    static final List<String> LINKS;
    static final List<List<Entry>> CYCLES = new ArrayList<>();

    static {
        Town town = Town.random(7, 300, 12).withTrouble(new Random(7));
        town.cycleTicks = 12 * Ticks.SECOND;
        RoadNetwork network = town.roads.network();
        LINKS = IntStream.range(0, network.linkCount()).mapToObj(network::linkId).toList();
        for (Entry entry : town.run()) {
            while (CYCLES.size() <= entry.stamp().cycle()) {
                CYCLES.add(new ArrayList<>());
            }
            CYCLES.get(entry.stamp().cycle()).add(entry);
        }
    }

    private Recording() {
    }

    static Path write(Path file) {
        try (JournalWriter writer = JournalWriter.create(file, LINKS)) {
            CYCLES.forEach(entries -> writer.append(entries, entry -> { }));
        }
        return file;
    }

    /** Gives the journal the cycles from its next one up to {@code end}, as the actors would. */
    static void feed(RunJournal journal, int end) {
        for (int cycle = journal.nextCycle(); cycle < end; cycle++) {
            buffer(journal, CYCLES.get(cycle));
            assertThat(journal.commit(cycle)).isEqualTo(CYCLES.get(cycle));
        }
    }

    /** Entities take turns in another order than the canonical one. */
    static void buffer(RunJournal journal, List<Entry> entries) {
        List<Entry> shuffled = new ArrayList<>(entries);
        shuffled.sort(Comparator.comparingInt(entry -> -entry.id().hashCode()));
        for (Entry entry : shuffled) {
            if (entry.event() instanceof Note note) {
                journal.note(entry.stamp(), note);
            } else {
                bufferOf(journal).write(PersistenceIds.text(entry.entity(), entry.id()), entry.sequence(),
                        new Stamped[] {new Stamped(entry.stamp(), entry.event())});
            }
        }
    }

    static CycleBuffer bufferOf(RunJournal journal) {
        return PluginConfig.bufferOf(journal.akkaConfig().getConfig("cotaxi-journal"));
    }

    static List<Entry> before(int cycle) {
        return CYCLES.subList(0, cycle).stream().flatMap(List::stream).toList();
    }

    static List<Entry> read(EventLog log) {
        List<Entry> entries = new ArrayList<>();
        log.forEach(entries::add);
        return entries;
    }

    static String fingerprint(int cycles) {
        Fingerprint fingerprint = new Fingerprint(LINKS::get);
        before(cycles).forEach(fingerprint::add);
        return fingerprint.hex();
    }

    static World worldBefore(int cycle) {
        World world = new World();
        before(cycle).forEach(world::apply);
        return world;
    }

    static List<Object> contents(World world) {
        return Arrays.stream(Entity.values()).<Object>map(world::all).toList();
    }

    /** Asserts that the log holds the first cycles of this run and nothing else, and returns how many. */
    static int assertPrefix(EventLog log) {
        assertThat(read(log).equals(before(log.cycles()))).as("the entries of whole cycles").isTrue();
        assertThat(log.fingerprint()).isEqualTo(fingerprint(log.cycles()));
        return log.cycles();
    }
}
