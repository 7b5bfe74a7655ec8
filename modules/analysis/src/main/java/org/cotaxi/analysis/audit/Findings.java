package org.cotaxi.analysis.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts every violation, and keeps the first few of each rule so that one flood hides no other. */
final class Findings {
    static final int KEPT_PER_RULE = 100;

    private final List<Violation> kept = new ArrayList<>();
    private final Map<Rule, Long> counts = new EnumMap<>(Rule.class);

    void add(Violation violation) {
        if (counts.merge(violation.rule(), 1L, Long::sum) <= KEPT_PER_RULE) {
            kept.add(violation);
        }
    }

    List<Violation> kept() {
        return List.copyOf(kept);
    }

    long count() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
