package org.cotaxi.benchmarks;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A Markdown table with a column for each subject. Figures also go to the progress stream as they come. */
final class Figures {
    private final List<String> subjects = new ArrayList<>();
    private final Map<String, Map<Integer, String>> rows = new LinkedHashMap<>();
    private final PrintWriter progress;

    Figures(PrintWriter progress) {
        this.progress = progress;
    }

    /** A scenario's file name or, where that is only scenario.conf, its folder's. */
    static String nameOf(Path scenario) {
        Path file = scenario.toAbsolutePath().normalize();
        return (file.endsWith("scenario.conf") ? file.getParent() : file).getFileName().toString()
                .replaceAll("\\.conf$", "");
    }

    /** Begins the next column. */
    void subject(String name) {
        subjects.add(name);
        progress.println(name);
    }

    /** NaN, which stands for not measured, leaves the cell empty. */
    void put(String figure, int decimals, double value) {
        String text = Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
        rows.computeIfAbsent(figure, unused -> new LinkedHashMap<>()).put(subjects.size() - 1, text);
        progress.println("  " + figure + ": " + text);
    }

    void print(PrintWriter out) {
        out.println("| | " + String.join(" | ", subjects) + " |");
        out.println("|---|" + String.join("", Collections.nCopies(subjects.size(), "--:|")));
        rows.forEach((figure, cells) -> {
            out.print("| " + figure + " |");
            for (int subject = 0; subject < subjects.size(); subject++) {
                out.print(" " + cells.getOrDefault(subject, "") + " |");
            }
            out.println();
        });
        out.flush();
    }
}
