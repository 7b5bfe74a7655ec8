package org.cotaxi.simulation.scenario;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.settings.FaultSettings;
import org.cotaxi.domain.settings.Rate;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.network.Ids;

/** Reads the {@code faults} section, but for the script, which needs the network. */
final class FaultKeys {
    private static final double MOST_PER_TAXI_HOUR = 60;
    private static final double MOST_PER_HOUR = 10_000;

    private FaultKeys() {
    }

    static FaultSettings settings(Values values) {
        Map<FaultKind, Rate> rates = new EnumMap<>(FaultKind.class);
        Map<FaultKind, Integer> durations = new EnumMap<>(FaultKind.class);
        for (FaultKind kind : FaultKind.values()) {
            rates.put(kind, rate(kind, values.value(key(kind))));
            String duration = "faults.duration." + kind.key();
            if (values.has(duration)) {
                durations.put(kind, values.ticks(duration, Ticks.SECOND, Values.LONGEST_RUN_TICKS));
            }
        }
        return new FaultSettings(Collections.unmodifiableMap(rates), List.of(),
                values.ticks("faults.grace", 0, Ticks.HOUR), values.number("faults.no-show-fee", 0, 10),
                values.ticks("faults.cancellation-window", Ticks.SECOND, Ticks.DAY),
                Collections.unmodifiableMap(durations), values.number("faults.slow-road-factor", 1, 1_000),
                values.flag("faults.rescue"));
    }

    static String key(FaultKind kind) {
        return "faults." + kind.key();
    }

    private static Rate rate(FaultKind kind, ConfigValue value) {
        if (!(value instanceof ConfigObject block)) {
            return new Rate(hourly(kind, key(kind), value), Map.of(), Map.of());
        }
        List<String> parts = switch (kind.target()) {
            case REQUEST, TAXI -> List.of("rate", "zones", "profiles");
            case LINK -> List.of("rate", "zones");
            case ACTOR, NONE -> List.of("rate");
        };
        for (String name : new TreeSet<>(block.keySet())) {
            if (!parts.contains(name)) {
                throw Values.error(block.get(name), "unknown key " + InputFile.quote(Keys.child(key(kind), name))
                        + "; this rate takes " + String.join(", ", parts));
            }
        }
        return new Rate(block.containsKey("rate") ? hourly(kind, key(kind) + ".rate", block.get("rate"))
                : Hourly.of(0), named(kind, block, "zones"), named(kind, block, "profiles"));
    }

    private static Hourly hourly(FaultKind kind, String key, ConfigValue value) {
        return Values.hourly(key, value, item -> Values.number(key, item, 0, most(kind)));
    }

    private static Map<String, Double> named(FaultKind kind, ConfigObject rate, String part) {
        String key = key(kind) + "." + part;
        Map<String, Double> rates = new TreeMap<>(Ids.ORDER);
        if (rate.containsKey(part)) {
            new TreeMap<>(Values.block(key, rate.get(part))).forEach((name, value) ->
                    rates.put(name, Values.number(Keys.child(key, name), value, 0, most(kind))));
        }
        return Collections.unmodifiableMap(rates);
    }

    private static double most(FaultKind kind) {
        return switch (kind.target()) {
            case REQUEST -> 1;
            case TAXI -> kind == FaultKind.DRIVER_REFUSAL ? 1 : MOST_PER_TAXI_HOUR;
            case LINK, ACTOR, NONE -> MOST_PER_HOUR;
        };
    }
}
