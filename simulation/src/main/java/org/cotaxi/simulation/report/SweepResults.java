package org.cotaxi.simulation.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cotaxi.simulation.StoredTable;

/** A sweep's {@code summary.csv}, and the parameters that tell its settings apart. */
final class SweepResults {
    static final String FILE = "summary.csv";

    record Estimate(double mean, double low, double high) {
        static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);
    }

    /** {@code levels} and {@code changes} go by indicator. */
    record Setting(String label, Map<String, String> values, String baseline, int runs, int failed,
            Map<String, Estimate> levels, Map<String, Estimate> changes) {
    }

    private final List<Setting> settings = new ArrayList<>();
    private final Set<String> indicators = new LinkedHashSet<>();
    private final List<String> keys;

    SweepResults(Path folder) {
        try (StoredTable table = StoredTable.open(folder.resolve(FILE))) {
            keys = table.columns().subList(1, Math.max(1, table.columns().indexOf("indicator")));
            Setting setting = null;
            while (table.next()) {
                String indicator = table.text("indicator");
                if (setting == null || setting.levels().containsKey(indicator)) {
                    setting = new Setting(table.text("setting"), keys.stream().collect(Collectors.toMap(key -> key,
                            table::text)), table.text("baseline"), (int) table.number("runs"),
                            (int) table.number("failed"), new HashMap<>(), new HashMap<>());
                    settings.add(setting);
                }
                indicators.add(indicator);
                double mean = table.number("mean");
                setting.levels().put(indicator, new Estimate(mean, table.number("ci_low"), table.number("ci_high")));
                boolean isBaseline = table.text("pairs").isEmpty() && !Double.isNaN(mean);
                setting.changes().put(indicator, new Estimate(isBaseline ? 0 : table.number("diff"),
                        table.number("diff_ci_low"), table.number("diff_ci_high")));
            }
            if (settings.isEmpty()) {
                throw table.bad("has no rows");
            }
        }
    }

    List<Setting> settings() {
        return settings;
    }

    List<String> indicators() {
        return List.copyOf(indicators);
    }

    /**
     * Each parameter's value in each setting. A label is the case's name, then "key=value" for each key of the grid;
     * the other keys are those that the cases set, and vary only with the case.
     */
    Map<String, List<String>> parameters() {
        List<String> names = new ArrayList<>(settings.stream().map(setting -> " " + setting.label()).toList());
        Map<String, List<String>> grid = new LinkedHashMap<>();
        for (String key : keys) {
            List<String> rest = IntStream.range(0, names.size())
                    .mapToObj(index -> without(names.get(index), key, settings.get(index).values().get(key))).toList();
            if (rest.stream().allMatch(Objects::nonNull)) {
                Collections.copy(names, rest);
                grid.put(key, settings.stream().map(setting -> setting.values().get(key)).toList());
            }
        }
        Map<String, List<String>> parameters = new LinkedHashMap<>(grid);
        parameters.put("case", names.stream().map(String::strip).toList());
        parameters.values().removeIf(values -> Set.copyOf(values).size() < 2);
        long distinct = IntStream.range(0, settings.size())
                .mapToObj(index -> parameters.values().stream().map(values -> values.get(index)).toList()).distinct()
                .count();
        return parameters.isEmpty() || distinct < settings.size()
                ? Map.of("setting", settings.stream().map(Setting::label).toList()) : parameters;
    }

    /** The label less its mention of the key, or null if it has none. */
    private static String without(String label, String key, String value) {
        String word = key.substring(key.lastIndexOf('.') + 1);
        for (String name : key.equals("fleet.size") ? List.of(word, key, "fleet") : List.of(word, key)) {
            String mention = " " + name + "=" + value;
            int at = (label + " ").lastIndexOf(mention + " ");
            if (at >= 0) {
                return label.substring(0, at) + label.substring(at + mention.length());
            }
        }
        return null;
    }
}
