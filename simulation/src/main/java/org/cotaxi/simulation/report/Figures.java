package org.cotaxi.simulation.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cotaxi.analysis.tables.Declarations;
import org.cotaxi.analysis.tables.IndicatorInfo;
import org.cotaxi.analysis.tables.Summary;

/** A run's summary as numbers, NaN where there is none, and as the figures at the top of its report. */
record Figures(Summary summary) {
    static final List<String> COLUMNS = List.of("Indicator", "Value", "Unit", "Key");
    private static final String NONE = "–";

    /** With commas between the thousands. */
    static String decimal(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        StringBuilder text = new StringBuilder(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
        for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > 0 && text.charAt(at - 1) != '-';
                at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    static String count(double count, String noun) {
        return decimal(count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A name in a table as words that begin a sentence. */
    static String sentence(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    }

    double get(String key) {
        Number value = summary.get(key);
        return value == null ? Double.NaN : value.doubleValue();
    }

    Item headline() {
        return Item.of("figures").with("figures", List.of(
                figure("Requests served", percent("served_share"), "%",
                        decimal(get("served"), 0) + " of " + decimal(get("requests") - get("unfinished"), 0)
                                + (get("unfinished") > 0 ? " with an outcome" : "")),
                figure("Mean wait", minutes("mean_wait_s"), "min", percentile("p95_wait_s")),
                figure("Mean detour", minutes("mean_detour_s"), "min", percentile("p95_detour_s")),
                figure("Trips shared", percent("shared_share"), "%", count(get("late"), "late arrival")),
                figure("Distance driven", decimal(get("vehicle_km"), 0), "km",
                        get("vehicle_km") > 0 ? percent("empty_share") + "% with nobody on board" : ""),
                figure("Occupancy", decimal(get("occupancy"), 2), "people", "on board, per km driven"),
                figure("Efficiency", decimal(get("efficiency"), 2), "", "direct km served per km driven"),
                figure("Revenue", decimal(get("revenue"), 0), "", "in the scenario's currency"),
                figure("Social cost", decimal(get("social_cost"), 0), "", "time, driving and lost trips")));
    }

    /** Every indicator, group by group. */
    List<List<?>> rows(Declarations declared) {
        Set<String> keys = summary.indicators().keySet();
        return declared.groups(keys).stream().flatMap(group -> keys.stream().map(declared::describe)
                .filter(indicator -> indicator.group().equals(group))).<List<?>>map(this::row).toList();
    }

    /** The cells for {@link #COLUMNS}. */
    List<Object> row(IndicatorInfo indicator) {
        return List.of(indicator.label(), get(indicator.key()) * indicator.scale(), indicator.shownUnit(),
                indicator.key());
    }

    private static Item figure(String name, String value, String unit, String note) {
        return new Item().with("name", name).with("value", value).with("unit", value.equals(NONE) ? "" : unit)
                .with("note", note);
    }

    private String percent(String key) {
        return Objects.requireNonNullElse(summary.percent(key), NONE);
    }

    private String minutes(String key) {
        return decimal(get(key) / 60, 1);
    }

    private String percentile(String key) {
        return Double.isNaN(get(key)) ? "nobody was served" : "95th percentile " + minutes(key) + "\u00a0min";
    }
}
