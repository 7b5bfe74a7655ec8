package org.cotaxi.formats.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Counts like findings in a file, so that a thousand of them make one warning. */
public final class Tally {
    private static final int EXAMPLES = 5;

    private final Map<String, long[]> counts = new TreeMap<>();
    private final Map<String, List<String>> examples = new TreeMap<>();

    /** Counts one case of {@code finding}, such as "taxis moved to the nearest usable place". */
    public void add(String finding, String example) {
        if (++counts.computeIfAbsent(finding, key -> new long[1])[0] <= EXAMPLES) {
            examples.computeIfAbsent(finding, key -> new ArrayList<>()).add(example);
        }
    }

    public void report(Path file, Consumer<String> warnings) {
        counts.forEach((finding, count) -> warnings.accept(file + ": " + finding + ": " + count[0] + " ("
                + String.join(", ", examples.get(finding)) + (count[0] > EXAMPLES ? ", ...)" : ")")));
    }
}
