package org.cotaxi.examples.mix;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.input.FaultKind;

/** A few taxis and a few dozen requests in a quarter of an hour, with features and input files drawn from a seed. */
final class RandomScenario {
    private static final int LENGTH_S = 15 * 60;

    private final int seed;
    private final Draws draws;
    private final int startS;
    private final InputFiles files = new InputFiles();
    private final RandomCity city;
    private final BusColumns bus;
    private final Map<String, String> keys = new TreeMap<>();
    private final List<String> taxis = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private final boolean punctual;
    private final boolean hasArea;

    RandomScenario(int seed) {
        this.seed = seed;
        draws = new Draws(seed, "inputs");
        punctual = draws.chance(0.25);
        startS = draws.oneOf(List.of(0, 7 * 3_600 + 52 * 60, 7 * 3_600 + 52 * 60 + 7, 23 * 3_600 + 55 * 60));
        hasArea = new Draws(seed, "area").chance(0.15);
        bus = new BusColumns(seed);
        city = new RandomCity(seed, files);
        keys.putAll(city.keys());
        set("seed", seed);
        set("time.start", startS);
        set("time.end", startS + LENGTH_S);
        set("behaviour.customers", "{ a.share = 0.5, b {} }");
        set("behaviour.drivers", "{ x {}, y {} }");
        double likelier = draws.oneOf(List.of(1.0, 1.0, 2.0));
        Feature.ALL.stream().filter(feature -> feature.isDrawn(seed, likelier) && !(punctual && feature.delays()))
                .forEach(feature -> keys.putAll(feature.keys(seed)));
        drawDemand();
        drawFleet();
        drawParking();
        if (commitsBookings()) {
            keys.keySet().removeIf(RandomScenario::clashesWithCommitment);
            keys.computeIfPresent("fleet.size", (key, size) -> "4");
            keys.computeIfPresent("fleet.extra", (key, size) -> "2");
            set("fleet.replace-after-ride", false);
            set("fleet.max-working-time", "3h");
        }
        if (keys.containsKey("demand.file")) {
            keys.remove("demand.booked.share");
        }
        drawCoverage();
        if (!punctual && draws.chance(0.2)) {
            set("traffic.file", files.table("traffic.csv", "link,hour,speed_kmh,load,capacity,delay_s",
                    city.trafficRows((startS + LENGTH_S) / 3_600 % 24)));
        }
        if (!punctual && draws.chance(0.4)) {
            set("faults.script", files.table("faults.csv", "time,kind,target,duration_s", rows(3, 14, n -> fault())));
        }
        if (draws.chance(0.2)) {
            set("rebalancing.forecast", files.table("forecast.csv", "zone,hour,requests",
                    Stream.of(0, 8, 23).map(hour -> "x0y0," + hour + "," + draws.between(1, 200)).toList()));
        }
        if (draws.chance(0.02)) {
            set("dispatch.policy", "process");
            set("dispatch.process.command", "[python3, dispatcher.py]");
            set("dispatch.process.directory",
                    ConfigUtil.quoteString(Path.of(System.getProperty("cotaxi.root"), "examples").toString()));
        }
    }

    /** Whether nothing in it makes a taxi later or sooner than planned, and no driver can turn down a promised ride. */
    boolean isPunctual() {
        return punctual && !(commitsBookings() && keys.containsKey("behaviour.drivers.x.accept"));
    }

    String text() {
        return keys.entrySet().stream().map(key -> key.getKey() + " = " + key.getValue() + "\n")
                .collect(Collectors.joining());
    }

    /** Writes the scenario and its inputs, and returns the scenario's file. */
    Path writeTo(Path folder) throws IOException {
        Path file = folder.resolve(files.text("scenario.conf", text()));
        files.writeTo(folder);
        return file;
    }

    /** Some features drawn anew, each key as {@code key=value}. */
    List<String> changesForFork() {
        Draws changes = new Draws(seed, "fork");
        return Feature.ALL.stream().filter(feature -> feature.canChangeMidway() && changes.chance(0.15))
                .flatMap(feature -> feature.keys(~seed).entrySet().stream())
                .filter(key -> !commitsBookings() || !clashesWithCommitment(key.getKey())).map(Map.Entry::toString)
                .toList();
    }

    private boolean commitsBookings() {
        return keys.containsKey("service.bookings");
    }

    private static boolean clashesWithCommitment(String key) {
        return Stream.of("electric.", "market.hail", "market.rank", "market.free-taxis",
                "behaviour.drivers.x.participation", "fleet.replace-after-ride", "fleet.max-working-time")
                .anyMatch(key::startsWith);
    }

    private void set(String key, Object value) {
        keys.put(key, value.toString());
    }

    private List<String> rows(int least, int most, IntFunction<String> row) {
        return IntStream.rangeClosed(1, draws.between(least, most)).mapToObj(row).toList();
    }

    /** Often on a whole minute, so that things coincide with each other and with a cycle. */
    private int time() {
        return startS + (draws.chance(0.3) ? 60 * draws.between(0, LENGTH_S / 60 - 1) : draws.between(0, LENGTH_S - 1));
    }

    private void drawDemand() {
        boolean polygons = draws.chance(0.3);
        if (polygons) {
            set("demand.zones", files.text("zones.geojson", city.zones()));
            set("demand.zone-property", "name");
        }
        if (draws.chance(0.7)) {
            double bookings = draws.oneOf(List.of(0.0, 0.2, 0.6));
            double persons = draws.oneOf(List.of(0.0, 0.0, 0.5));
            set("demand.file", files.table("requests.csv", "id,time,"
                    + RandomCity.PLACE_COLUMNS.replaceAll("(\\w+)", "origin_$1") + ","
                    + RandomCity.PLACE_COLUMNS.replaceAll("(\\w+)", "destination_$1")
                    + ",party,booked_at,profile,person,child_seat,note," + BusColumns.OF_REQUESTS,
                    rows(20, 55, number -> request("r" + number, bookings, persons))));
            return;
        }
        IntStream.range(0, 9).forEach(number -> requests.add("r%04d-00000%d".formatted(
                (startS + LENGTH_S) / 3_600, number)));
        if (polygons) {
            set("demand.od-matrix", files.table("matrix.csv", "hour,origin,destination,trips",
                    Stream.of(0, 7, 8, 23).flatMap(hour -> Stream.of(hour + ",x0y0,x1y0,50", hour + ",x1y0,x1y0,40",
                            hour + ",x1y0,x0y0,20")).toList()));
        } else {
            set("demand.per-hour", draws.between(60, 180));
        }
    }

    private String request(String id, double bookings, double persons) {
        requests.add(id);
        int time = time();
        return String.join(",", id, String.valueOf(time), city.place(), city.place(),
                draws.oneOf(List.of("1", "1", "1", "1", "2", "2", "4")),
                draws.maybe(bookings, Math.max(0, time - draws.between(0, 600))), draws.maybe(0.3, "b"),
                draws.maybe(persons, "p" + draws.between(1, 6)), draws.maybe(0.2, "yes"), draws.maybe(0.2, "text"),
                bus.request(time));
    }

    private void drawFleet() {
        boolean listed = draws.chance(0.55);
        if (listed) {
            set("fleet.file", files.table("taxis.csv", "id," + RandomCity.PLACE_COLUMNS
                    + ",seats,start,end,profile,breaks,child_seat,area," + BusColumns.OF_TAXIS,
                    rows(2, 7, number -> shifts("t" + number))));
        }
        if (!listed || draws.chance(0.2)) {
            Object size = draws.chance(0.7) ? draws.between(2, 6) : rows(24, 24, hour -> "" + draws.between(1, 6));
            set(listed ? "fleet.extra" : "fleet.size", size);
            IntStream.rangeClosed(1, 5).forEach(number -> taxis.add("taxi-00000" + number));
        }
    }

    /** Some taxis work a short shift just before their main one. */
    private String shifts(String id) {
        String main = shift(id);
        String[] cells = main.split(",", -1);
        int startCell = 2 + RandomCity.PLACE_COLUMNS.split(",").length;
        int start = Integer.parseInt(cells[startCell]);
        Draws earlier = new Draws(seed, "earlier shift of " + id);
        if (start < startS + 60 || earlier.chance(0.3)) {
            return main;
        }
        cells[startCell] = String.valueOf(startS);
        cells[startCell + 1] = String.valueOf(start - earlier.oneOf(List.of(0, 0, 45)));
        cells[startCell + 3] = "";
        return main + "\n" + String.join(",", cells);
    }

    private String shift(String id) {
        taxis.add(id);
        int start = draws.chance(0.7) ? startS : time();
        int rest = start + draws.between(0, 400);
        return String.join(",", id, city.place(), draws.maybe(0.7, draws.between(1, 6)), String.valueOf(start),
                draws.maybe(0.6, start + draws.between(600, 1_800)), draws.maybe(0.5, draws.oneOf(List.of("x", "y"))),
                draws.maybe(0.25, Ticks.clock(Ticks.SECOND * rest) + "-"
                        + Ticks.clock(Ticks.SECOND * (rest + draws.between(20, 190)))), draws.maybe(0.5, "yes"),
                areaOf(id), bus.taxi());
    }

    private String areaOf(String taxi) {
        Draws own = new Draws(seed, "area of " + taxi);
        return own.maybe(hasArea ? 0.5 : 0, own.oneOf(List.of("x0y0", "x1y0", "x0y0 x1y0")));
    }

    /** The first area has the id of a zone, as the features' keys expect. */
    private void drawParking() {
        if (draws.chance(0.4) || bus.inUse()) {
            set("parking.file", files.table("parking.csv", "id," + RandomCity.PLACE_COLUMNS + ",capacity",
                    rows(1, 3, number -> "x" + (number - 1) + "y0," + city.place() + ","
                            + draws.maybe(0.6, draws.between(1, 3)))));
        }
    }

    /** The area's two parts leave the north of the city out. */
    private void drawCoverage() {
        Draws own = new Draws(seed, "coverage");
        if (own.chance(0.12) && !keys.containsKey("service.stop-spacing-m")) {
            set("service.stops", files.table("stops.csv", "id," + RandomCity.PLACE_COLUMNS,
                    rows(12, 30, number -> "s" + number + "," + city.place())));
        }
        if (hasArea) {
            set("service.area", files.text("area.geojson", city.zones()));
        }
        if (own.chance(0.1) && keys.containsKey("fleet.file")) {
            set("fleet.kinds.t1", own.between(1, 3));
        }
    }

    private String fault() {
        FaultKind kind = draws.oneOf(List.of(FaultKind.values()));
        boolean custom = keys.containsKey("faults.custom.tyre") && kind != FaultKind.ACTOR_CRASH && draws.chance(0.4);
        String target = switch (kind.target()) {
            case REQUEST -> draws.oneOf(requests);
            case TAXI -> draws.oneOf(taxis);
            case LINK -> city.link();
            case NONE -> "";
            case ACTOR -> draws.oneOf(List.of("taxi:" + draws.oneOf(taxis), "request:" + draws.oneOf(requests),
                    "parking:x0y0", "answerer", "optimizer", "finder", "coordinator"));
        };
        String name = custom ? "of-" + (target.isEmpty() ? "dispatcher" : kind.target().name().toLowerCase(Locale.ROOT))
                : kind.key();
        return time() + "," + name + "," + target + "," + draws.maybe(0.4, draws.between(1, 300));
    }
}
