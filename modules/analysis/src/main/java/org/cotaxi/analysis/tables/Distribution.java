package org.cotaxi.analysis.tables;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.cotaxi.domain.Ticks;

/** Exact percentiles of spans of time, in memory that grows with the number of different spans alone. */
final class Distribution {
    private static final int[] PERCENTS = {50, 90, 95, 99};

    private final Map<Integer, Long> counts = new HashMap<>();
    private long total;

    void add(int ticks) {
        counts.merge(ticks, 1L, Long::sum);
        total++;
    }

    /** By nearest rank: the least value that at least this share of the values do not exceed. */
    void putPercentiles(String name, Map<String, Number> summary) {
        Iterator<Integer> values = counts.keySet().stream().sorted().iterator();
        long seen = 0;
        Double seconds = null;
        for (int percent : PERCENTS) {
            while (100 * seen < percent * total) {
                int ticks = values.next();
                seen += counts.get(ticks);
                seconds = Ticks.toSeconds(ticks);
            }
            summary.put("p" + percent + "_" + name, seconds);
        }
    }
}
