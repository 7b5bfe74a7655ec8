package org.cotaxi.actors.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.State;
import org.cotaxi.domain.World;
import org.cotaxi.domain.parking.ParkingEvent;
import org.cotaxi.formats.journal.EventLog;
import org.cotaxi.formats.journal.JournalWriter;
import org.cotaxi.network.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunJournalTest {
    private static final int CYCLES = Recording.CYCLES.size();

    @TempDir
    Path folder;

    @Test
    void holdsARunInLittleRoomAndGivesTheWorldAtAnyCycle() throws IOException {
        Path file = folder.resolve("a run?x=1 #50%/journal.db");
        try (RunJournal journal = RunJournal.create(file, Recording.LINKS)) {
            Recording.feed(journal, CYCLES);
            assertThat(journal.fingerprint()).isEqualTo(Recording.fingerprint(CYCLES));
        }
        assertThat(Files.size(file)).isLessThan(100L * Recording.before(CYCLES).size());
        try (EventLog log = EventLog.open(file)) {
            assertThat(Recording.assertPrefix(log)).isEqualTo(CYCLES).isGreaterThan(250);
            assertThat(log.damage()).isEmpty();
            assertThat(log.linkIds()).isEqualTo(Recording.LINKS);
            assertThat(log.cursor(17, 18)).toIterable().containsExactlyElementsOf(Recording.CYCLES.get(17));
            for (int cycle : new int[] {0, 1, 119, 120, 121, 240, 241, CYCLES}) {
                assertThat(Recording.contents(log.worldBefore(cycle)))
                        .isEqualTo(Recording.contents(Recording.worldBefore(cycle)));
            }
        }
        assertThat(file.getParent().toFile().list()).containsExactly("journal.db");
    }

    @Test
    void aResumedOrForkedRunEndsAsAnUnbrokenOneAndLeavesItsParentAlone() throws IOException {
        Path parent = folder.resolve("journal.db");
        try (RunJournal journal = RunJournal.create(parent, Recording.LINKS)) {
            Recording.feed(journal, 130);
            Recording.buffer(journal, Recording.CYCLES.get(130));
        }
        try (RunJournal journal = RunJournal.resume(parent)) {
            finish(journal, 130);
        }
        byte[] bytes = Files.readAllBytes(parent);
        for (int cycle : new int[] {0, 1, 120, 200, CYCLES}) {
            Path file = folder.resolve("fork" + cycle);
            try (RunJournal journal = RunJournal.fork(parent, file, cycle)) {
                finish(journal, cycle);
            }
            try (EventLog log = EventLog.open(file)) {
                assertThat(Recording.assertPrefix(log)).isEqualTo(CYCLES);
            }
        }
        assertThatThrownBy(() -> RunJournal.fork(parent, folder.resolve("late"), CYCLES + 1))
                .isInstanceOf(BadInputException.class).hasMessageContaining("cannot be forked at cycle");
        assertThatThrownBy(() -> RunJournal.fork(parent, parent, 1)).hasMessageContaining("already exists");
        assertThat(parent).hasBinaryContent(bytes);
    }

    @Test
    void everyEntityRecoversFromSnapshotDiskAndBufferInTheMiddleOfACycle() {
        int snapshots = 0;
        try (RunJournal journal = RunJournal.create(folder.resolve("journal.db"), Recording.LINKS)) {
            CycleBuffer buffer = Recording.bufferOf(journal);
            for (int cycle : new int[] {0, 5, 119, 120, 130, 250}) {
                Recording.feed(journal, cycle);
                Recording.buffer(journal, Recording.CYCLES.get(cycle));
                World world = Recording.worldBefore(cycle + 1);
                for (Entity entity : EnumSet.complementOf(EnumSet.of(Entity.RUN))) {
                    for (Map.Entry<String, World.Known> one : world.all(entity).entrySet()) {
                        String name = PersistenceIds.text(entity, one.getKey());
                        World.Known blank = new World.Known(entity.blank(one.getKey()), 0);
                        World.Known snapshot = buffer.snapshotOf(name).orElse(blank);
                        snapshots += snapshot == blank ? 0 : 1;
                        assertThat(replay(buffer, name, snapshot)).isEqualTo(one.getValue());
                        if (entity == Entity.OPTIMIZER) {
                            assertThat(replay(buffer, name, blank)).isEqualTo(one.getValue());
                        }
                    }
                }
                journal.commit(cycle);
            }
        }
        assertThat(snapshots).isGreaterThan(20);
    }

    @Test
    void forgetsWhoHasFinished() {
        try (RunJournal journal = RunJournal.create(folder.resolve("journal.db"), Recording.LINKS)) {
            Recording.feed(journal, CYCLES);
            for (int request = 0; request < 300; request++) {
                assertThat(Recording.bufferOf(journal).historyOf("CUSTOMER|r" + request, 1))
                        .isSameAs(CycleBuffer.History.NONE);
            }
        }
    }

    @Test
    void refusesAnEventOutOfTurn() {
        try (RunJournal journal = RunJournal.create(folder.resolve("journal.db"), List.of())) {
            CycleBuffer buffer = Recording.bufferOf(journal);
            Stamped[] now = {new Stamped(new Stamp(0, Phase.DRIVE, 0), new ParkingEvent.TaxiQueued(0, "t"))};
            buffer.write("PARKING|a|b", 1, now);
            assertThatThrownBy(() -> buffer.write("PARKING|a|b", 1, now)).hasMessageContaining("event 1 after 1");
            assertThat(journal.commit(0)).extracting(Entry::id).containsExactly("a|b");
            assertThatThrownBy(() -> buffer.write("PARKING|a|b", 2, now)).hasMessageContaining("at cycle 1, not 0");
        }
    }

    @Test
    void canBeReadButNotWrittenWhileARunWritesIt() {
        Path file = folder.resolve("journal.db");
        try (RunJournal journal = RunJournal.create(file, Recording.LINKS)) {
            Recording.feed(journal, 50);
            journal.flush();
            assertThatThrownBy(() -> RunJournal.resume(folder.resolve(".").resolve("journal.db")))
                    .isInstanceOf(BadInputException.class).hasMessageContaining("another run is writing it");
            assertThatThrownBy(() -> JournalWriter.requireIdle(file)).hasMessageContaining("another run");
            try (EventLog log = EventLog.open(file)) {
                Recording.feed(journal, 130);
                journal.flush();
                assertThat(Recording.assertPrefix(log)).isEqualTo(50);
                assertThat(Recording.contents(log.worldBefore(999)))
                        .isEqualTo(Recording.contents(Recording.worldBefore(50)));
            }
        }
        JournalWriter.requireIdle(file);
    }

    private static World.Known replay(CycleBuffer buffer, String name, World.Known from) {
        CycleBuffer.History history = buffer.historyOf(name, from.sequence() + 1);
        State state = from.state();
        long sequence = from.sequence();
        for (Entry entry : history.entries()) {
            if (entry.sequence() > from.sequence()) {
                assertThat(entry.sequence()).isEqualTo(++sequence);
                state = entry.event().applyTo(state);
            }
        }
        assertThat(history.highest()).isEqualTo(sequence);
        return new World.Known(state, sequence);
    }

    private static void finish(RunJournal journal, int from) {
        assertThat(journal.nextCycle()).isEqualTo(from);
        assertThat(journal.damage()).isEmpty();
        assertThat(Recording.contents(journal.recovered())).isEqualTo(Recording.contents(Recording.worldBefore(from)));
        Recording.feed(journal, CYCLES);
        assertThat(journal.fingerprint()).isEqualTo(Recording.fingerprint(CYCLES));
    }
}
