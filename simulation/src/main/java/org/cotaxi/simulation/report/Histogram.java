package org.cotaxi.simulation.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cotaxi.network.BadInputException;
import org.cotaxi.simulation.StoredTable;

/** Counts durations in a fixed number of bins, as wide as the 99th percentile asks for. */
final class Histogram {
    private static final int BINS = 40;
    private static final int[] WIDTHS_S = {6, 15, 30, 60, 120, 300, 600, 900, 1800, 3600};

    private final int widthSeconds;
    /** As many bins below zero as above it, since a detour can be negative. */
    private final long[] counts = new long[2 * BINS];
    private long beyond;

    Histogram(double p99Seconds) {
        int width = 0;
        while (width < WIDTHS_S.length - 1 && WIDTHS_S[width] * BINS < 1.1 * p99Seconds) {
            width++;
        }
        widthSeconds = WIDTHS_S[width];
    }

    static void addWaitsAndDetours(Page page, Path requests, Figures figures) {
        Histogram waits = new Histogram(figures.get("p99_wait_s"));
        Histogram detours = new Histogram(figures.get("p99_detour_s"));
        long served = 0;
        try (StoredTable table = StoredTable.open(requests)) {
            while (table.next()) {
                if (table.text("status").equals("served") && table.text("warm_up").equals("0")) {
                    waits.add(table.number("wait_s"));
                    detours.add(table.number("detour_s"));
                    served++;
                }
            }
        }
        if (served != figures.get("served")) {
            throw BadInputException.in(requests, "has " + Figures.count(served, "served request") + " where the summary"
                    + " has " + Figures.decimal(figures.get("served"), 0) + "; write it again with `cotaxi replay`");
        }
        page.chart(waits.chart("Wait", "From the time asked for until boarding.", figures));
        page.chart(detours.chart("Detour", "Time on board beyond the direct trip and its two stops.", figures));
    }

    void add(double seconds) {
        double bin = Math.floor(seconds / widthSeconds) + BINS;
        if (bin >= 0 && bin < counts.length) {
            counts[(int) bin]++;
        } else {
            beyond++;
        }
    }

    private Chart chart(String name, String meaning, Figures figures) {
        int first = 0;
        int last = counts.length - 1;
        while (first < BINS && counts[first] == 0) {
            first++;
        }
        while (last > BINS + BINS / 4 && counts[last] == 0) {
            last--;
        }
        List<Double> starts = new ArrayList<>();
        List<Long> requests = new ArrayList<>();
        for (int bin = first; bin <= last; bin++) {
            starts.add((bin - BINS) * widthSeconds / 60.0);
            requests.add(counts[bin]);
        }
        String key = name.toLowerCase(Locale.ROOT) + "_s";
        return Chart.histogram("Distribution of " + name.toLowerCase(Locale.ROOT) + "s", name + " (min)",
                        "Served requests, in bins of " + widthSeconds + " s", starts, widthSeconds / 60.0)
                .series("Requests", requests, name.equals("Wait") ? Colours.BLUE : Colours.ORANGE)
                .with("marks", List.of(mark("median", figures.get("p50_" + key)),
                        mark("95%", figures.get("p95_" + key))))
                .note(meaning + (beyond == 0 ? "" : " Beyond the axis: " + Figures.count(beyond, "request") + "."));
    }

    private static Item mark(String name, double seconds) {
        return new Item().with("name", name).with("x", seconds / 60);
    }
}
