package org.cotaxi.formats.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.World;
import org.cotaxi.network.BadInputException;

/** The cycles in a file of JSON lines. */
final class ExportedLog implements EventLog {
    private final Path file;
    private final ExportScan survey;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<TextLines> open = new ArrayList<>();

    ExportedLog(Path file) {
        this.file = file;
        survey = new ExportScan(file);
        survey.linkIds.forEach(id -> indexes.put(id, indexes.size()));
    }

    @Override
    public List<String> linkIds() {
        return survey.linkIds;
    }

    @Override
    public int cycles() {
        return survey.cycles;
    }

    @Override
    public Iterator<Entry> cursor(int fromCycle, int toCycleExclusive) {
        try {
            TextLines lines = new TextLines(file);
            open.add(lines);
            lines.next();
            return Stream.generate(new Reading(lines))
                    .takeWhile(entry -> entry != null && entry.stamp().cycle() < toCycleExclusive)
                    .filter(entry -> entry.stamp().cycle() >= fromCycle).iterator();
        } catch (IOException e) {
            throw JournalOpener.unreadable(file, e);
        }
    }

    @Override
    public World worldBefore(int cycle) {
        World world = new World();
        forEach(0, cycle, new Folding(file, world));
        return world;
    }

    @Override
    public String fingerprint() {
        return survey.fingerprint;
    }

    @Override
    public Optional<String> damage() {
        return Optional.ofNullable(survey.damage);
    }

    @Override
    public void close() {
        try {
            for (TextLines lines : open) {
                lines.close();
            }
        } catch (IOException e) {
            throw JournalOpener.unreadable(file, e);
        }
    }

    /** Gives the entries of the whole cycles, and then null. */
    private final class Reading implements Supplier<Entry> {
        private final JsonLineParser parser = new JsonLineParser(indexes::get);
        private final TextLines lines;
        private long left = survey.events;

        Reading(TextLines lines) {
            this.lines = lines;
        }

        @Override
        public Entry get() {
            try {
                return left-- > 0 ? (Entry) parser.parse(lines.next()) : null;
            } catch (IOException | RuntimeException e) {
                throw new BadInputException(file + ":" + lines.number() + ": changed while it was being read", e);
            }
        }
    }
}
