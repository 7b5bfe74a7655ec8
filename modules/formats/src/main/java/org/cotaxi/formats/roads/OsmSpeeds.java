package org.cotaxi.formats.roads;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The speed on an OpenStreetMap road, in km/h: its limit if tagged, or else one that is usual for its class. */
final class OsmSpeeds {
    private static final double MPH = 1.609344;
    private static final double KNOT = 1.852;
    private static final double WALK = 6;
    /** Germany's advisory speed, for the roads that have no limit. */
    private static final double UNLIMITED = 130;
    private static final Map<String, Integer> BY_CLASS = Map.ofEntries(entry("motorway", 100),
            entry("motorway_link", 60), entry("trunk", 80), entry("trunk_link", 50), entry("primary", 50),
            entry("primary_link", 40), entry("secondary", 50), entry("secondary_link", 40), entry("tertiary", 40),
            entry("tertiary_link", 30), entry("unclassified", 30), entry("residential", 30), entry("road", 30),
            entry("busway", 30), entry("service", 15), entry("track", 15), entry("living_street", 10),
            entry("pedestrian", 6));
    /** Limits that a country's law implies; a key without a country is the commonest value. */
    private static final Map<String, Double> IMPLIED = Map.ofEntries(entry("urban", 50.0), entry("ru:urban", 60.0),
            entry("by:urban", 60.0), entry("be-bru:urban", 30.0), entry("gb:urban", 30 * MPH),
            entry("rural", 90.0), entry("de:rural", 100.0), entry("at:rural", 100.0), entry("ch:rural", 80.0),
            entry("fr:rural", 80.0), entry("nl:rural", 80.0), entry("dk:rural", 80.0), entry("fi:rural", 80.0),
            entry("no:rural", 80.0), entry("se:rural", 70.0), entry("be-vlg:rural", 70.0), entry("gb:rural", 60 * MPH),
            entry("motorway", 130.0), entry("ru:motorway", 110.0), entry("ch:motorway", 120.0),
            entry("be:motorway", 120.0), entry("es:motorway", 120.0), entry("pt:motorway", 120.0),
            entry("fi:motorway", 120.0), entry("pl:motorway", 140.0), entry("gb:motorway", 70 * MPH),
            entry("trunk", 100.0), entry("living_street", 20.0), entry("de:living_street", WALK),
            entry("at:living_street", WALK), entry("bicycle_road", 30.0), entry("nsl_single", 60 * MPH),
            entry("nsl_dual", 70 * MPH), entry("nsl_restricted", 30 * MPH), entry("walk", WALK),
            entry("none", UNLIMITED));
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?(mph|knots|km/h|kmh|kph)?");
    private static final Pattern ZONE = Pattern.compile("([a-z-]+):(?:zone:?)?(\\d{1,3})");

    private OsmSpeeds() {
    }

    static boolean isRoad(String highway) {
        return BY_CLASS.containsKey(highway);
    }

    static double kmh(Map<String, String> tags, boolean forward) {
        String[] keys = {"maxspeed:" + (forward ? "forward" : "backward"), "maxspeed", "maxspeed:type",
            "source:maxspeed", "zone:maxspeed"};
        for (String key : keys) {
            double limit = limit(tags.get(key));
            if (limit > 0) {
                return limit;
            }
        }
        return BY_CLASS.getOrDefault(String.valueOf(tags.get("highway")), BY_CLASS.get("road"));
    }

    /** The lowest limit that a maxspeed value lists, or 0 if it lists none. */
    static double limit(String value) {
        return OsmAccess.values(value == null ? null : value.toLowerCase(Locale.ROOT).replace('|', ';')).stream()
                .mapToDouble(OsmSpeeds::single).filter(kmh -> kmh > 0).min().orElse(0);
    }

    private static double single(String value) {
        Matcher number = NUMBER.matcher(value);
        if (number.matches()) {
            return Double.parseDouble(number.group(1))
                    * ("mph".equals(number.group(2)) ? MPH : "knots".equals(number.group(2)) ? KNOT : 1);
        }
        String code = value.replaceFirst("^uk:", "gb:");
        Matcher zone = ZONE.matcher(code);
        if (zone.matches()) {
            return Integer.parseInt(zone.group(2)) * (code.startsWith("gb:") || code.startsWith("us:") ? MPH : 1);
        }
        return IMPLIED.getOrDefault(code, IMPLIED.getOrDefault(code.substring(code.indexOf(':') + 1), 0.0));
    }
}
