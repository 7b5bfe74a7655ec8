package org.cotaxi.formats.journal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.World;
import org.cotaxi.network.BadInputException;

/** Applies a file's events to a world, and blames the file for one that cannot be applied. */
record Folding(Path file, World world) implements Consumer<Entry> {
    @Override
    public void accept(Entry entry) {
        try {
            world.apply(entry);
        } catch (RuntimeException e) {
            throw new BadInputException(file + ": " + entry.event().getClass().getSimpleName() + " of "
                    + JsonField.word(entry.entity()) + " " + entry.id() + " in cycle " + entry.stamp().cycle()
                    + " cannot follow the events before it", e);
        }
    }
}
