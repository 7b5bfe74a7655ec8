package org.cotaxi.analysis.tables;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words a summary for the terminal. */
final class SummaryText {
    private static final String NONE = "n/a";

    private final Summary summary;
    private final StringBuilder text = new StringBuilder();

    SummaryText(Summary summary) {
        this.summary = summary;
        if (!summary.complete()) {
            line("Incomplete", "the events stop before the end of the run; requests with no outcome yet: "
                    + count("unfinished"));
        }
        if (any("days")) {
            line("Days", count("days") + " measured, with " + measure("drivers_working", 1)
                    + " drivers working on average");
        }
        line("Requests", count("requests")
                + (any("warm_up_requests") ? ", after " + count("warm_up_requests") + " in the warm-up" : ""));
        line("Served", count("served") + " (" + percent("served_share") + "), people " + count("served_people"));
        if (any("rejected")) {
            line("Rejected", count("rejected") + ": " + counts("rejected_", summary.indicators().keySet().stream()
                    .filter(key -> key.startsWith("rejected_")).toList()));
        }
        line("Other ends", counts("", List.of("declined", "cancelled", "no_show", "interrupted", "gave_up")));
        if (any("bookings")) {
            line("Bookings", count("bookings") + ": refused " + count("refused_bookings") + ", broken "
                    + count("broken_bookings") + ", kept late " + count("late_bookings"));
        }
        line("Wait", spread("wait_s"));
        line("Detour", spread("detour_s"));
        line("Late", count("late") + (any("late") ? ", by " + span("mean_lateness_s") + " on average" : ""));
        line("Rides", count("rides") + " in " + measure("active_taxi_hours", 1) + " active taxi-hours, "
                + measure("people_per_taxi_hour", 2) + " people per taxi-hour");
        line("Driven", measure("vehicle_km", 1) + " km, " + percent("empty_share") + " empty, efficiency "
                + measure("efficiency", 2));
        line("Revenue", measure("revenue", 2));
        if (summary.get("social_cost") != null) {
            line("Social cost", measure("social_cost", 2) + ", of which lost trips " + measure("lost_trip_cost", 2)
                    + (any("duty_hours_after_run") ? "; it includes " + measure("duty_hours_after_run", 1)
                    + " taxi-hours of shifts after the run" : ""));
        }
        if (any("faults")) {
            line("Faults", count("faults") + ", revenue lost " + measure("fault_revenue_lost", 2) + ", km wasted "
                    + measure("fault_wasted_km", 1));
        }
        if (any("partitions")) {
            line("Solver", "mean proven gap " + percent("mean_gap") + ", a cap bound in "
                    + percent("capped_cycle_share") + " of cycles");
        }
        line("Fingerprint", summary.fingerprint() == null ? "" : summary.fingerprint());
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void line(String label, String content) {
        if (!content.isEmpty()) {
            text.append(label).append(" ".repeat(13 - label.length())).append(content).append('\n');
        }
    }

    private boolean any(String key) {
        return summary.get(key) != null && summary.get(key).doubleValue() > 0;
    }

    private String counts(String prefix, List<String> keys) {
        return keys.stream().filter(this::any).map(key -> key.substring(prefix.length()) + " " + count(key))
                .collect(Collectors.joining(", "));
    }

    private String spread(String key) {
        return summary.get("mean_" + key) == null ? NONE : "mean " + span("mean_" + key) + ", median "
                + span("p50_" + key) + ", 95th percentile " + span("p95_" + key) + " (min:s)";
    }

    private String count(String key) {
        return measure(key, 0);
    }

    private String measure(String key, int decimals) {
        Number value = summary.get(key);
        return value == null ? NONE : String.format(Locale.ROOT, "%,." + decimals + "f", value.doubleValue());
    }

    private String percent(String key) {
        return summary.get(key) == null ? NONE : summary.percent(key) + "%";
    }

    private String span(String key) {
        if (summary.get(key) == null) {
            return NONE;
        }
        long seconds = Math.round(summary.get(key).doubleValue());
        return String.format(Locale.ROOT, "%s%d:%02d", seconds < 0 ? "-" : "", Math.abs(seconds) / 60,
                Math.abs(seconds) % 60);
    }
}
