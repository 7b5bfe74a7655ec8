package org.cotaxi.formats.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.parking.ParkingEvent;

/** An endless run in which taxis pass through a queue. Some cycles span several pages, and most share one. */
final class Queueing {
    static final List<String> LINKS = List.of("a", "b");

    private Queueing() {
    }

    /** Writes the journal that is named until it is killed, and prints each cycle that is on the disk. */
    public static void main(String[] arguments) {
        Path file = Path.of(arguments[0]);
        try (JournalWriter writer = Files.exists(file) ? JournalWriter.resume(file)
                : JournalWriter.create(file, LINKS)) {
            for (int cycle = writer.cycles(); !System.out.checkError(); cycle++) {
                append(writer, cycle, cycle + 1);
                writer.flush();
                System.out.println(cycle);
            }
        }
    }

    static List<Entry> cycle(int cycle) {
        Random random = new Random(cycle);
        Stamp stamp = new Stamp(cycle, Phase.COVER, 3);
        List<Entry> entries = new ArrayList<>();
        for (int i = cycle % 10 == 0 ? 1500 : 20; i > 0; i--) {
            entries.add(new Entry(stamp, Entity.PARKING, "p", 2000L * cycle + entries.size() + 1,
                    new ParkingEvent.TaxiLeftQueue(cycle, Long.toString(random.nextLong(), 36))));
        }
        return entries;
    }

    static void append(JournalWriter writer, int from, int to) {
        for (int cycle = from; cycle < to; cycle++) {
            writer.append(cycle(cycle), entry -> { });
        }
    }

    static Path write(Path file, int cycles) {
        try (JournalWriter writer = JournalWriter.create(file, LINKS)) {
            append(writer, 0, cycles);
        }
        return file;
    }

    /** Asserts that the log holds the first cycles of this run and nothing else, and returns how many. */
    static int assertPrefix(EventLog log) {
        Iterator<Entry> held = log.cursor();
        Fingerprint fingerprint = new Fingerprint(LINKS::get);
        for (int cycle = 0; cycle < log.cycles(); cycle++) {
            for (Entry entry : cycle(cycle)) {
                if (!entry.equals(held.next())) {
                    throw new AssertionError("the log differs at " + entry);
                }
                fingerprint.add(entry);
            }
        }
        assertThat(held).isExhausted();
        assertThat(log.fingerprint()).isEqualTo(fingerprint.hex());
        return log.cycles();
    }
}
