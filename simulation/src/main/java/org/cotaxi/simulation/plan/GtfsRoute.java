package org.cotaxi.simulation.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.formats.table.Column;
import org.cotaxi.formats.table.Table;
import org.cotaxi.network.BadInputException;

/** The commonest sequence of stops among the trips of one GTFS route in one direction. */
final class GtfsRoute {
    private static final double METRES_PER_DEGREE = Math.toRadians(6_371_008.8);
    private static final double[] USUAL_UNITS_M = {1, 1000, 0.3048, 1609.344};
    /** A line's length over that of the straight lines between its stops. Too narrow to fit both km and miles. */
    private static final double LEAST_WINDING = 0.95;
    private static final double MOST_WINDING = 1.5;

    record Call(String id, String name, double distanceM) {
    }

    /** The distance is in the feed's own unit, or NaN. */
    private record StopTime(String stop, double distance) {
    }

    private record Site(String name, double lon, double lat) {
        double metresTo(Site other) {
            return METRES_PER_DEGREE * StrictMath.hypot(other.lat - lat,
                    Math.IEEEremainder(other.lon - lon, 360) * StrictMath.cos(Math.toRadians(lat + other.lat) / 2));
        }
    }

    private final PlanFile plan;
    private final Path path;
    private final Map<String, SortedMap<Integer, StopTime>> trips = new TreeMap<>();
    private final Map<String, Site> sites = new HashMap<>();
    private String route;

    private GtfsRoute(PlanFile plan, Path path) {
        this.plan = plan;
        this.path = path;
    }

    static List<Call> read(PlanFile plan, Outcome outcome) {
        GtfsRoute reader = new GtfsRoute(plan, outcome.folder().protect(plan.path("gtfs.file")));
        String wanted = plan.text("gtfs.route");
        int direction = plan.whole("gtfs.direction", 0, 1);
        try (GtfsFeed feed = new GtfsFeed(reader.path)) {
            feed.read("routes.txt", table -> reader.findRoute(table, wanted), "route_id");
            feed.read("trips.txt", table -> reader.findTrips(table, direction), "route_id", "trip_id");
            feed.read("stop_times.txt", reader::readCalls, "trip_id", "stop_id", "stop_sequence");
            List<StopTime> usual = reader.usualTrip(outcome);
            Set<String> ids = usual.stream().map(StopTime::stop).collect(Collectors.toSet());
            feed.read("stops.txt", table -> reader.readSites(table, ids), "stop_id", "stop_lat", "stop_lon");
            return reader.measure(usual, outcome);
        }
    }

    private void findRoute(Table table, String wanted) {
        Column id = table.column("route_id");
        Column shortName = table.optional("route_short_name");
        List<String> named = new ArrayList<>();
        while (route == null && table.next()) {
            if (id.text().equals(wanted)) {
                route = wanted;
            } else if (shortName.textOr("").equalsIgnoreCase(wanted)) {
                named.add(id.text());
            }
        }
        if (route == null && named.size() != 1) {
            throw BadInputException.in(table.file(), named.isEmpty()
                    ? "no route has the id or short name " + InputFile.quote(wanted)
                    : named.size() + " routes have that short name; give an id, like " + InputFile.quote(named.get(0)));
        }
        route = route == null ? named.get(0) : route;
    }

    private void findTrips(Table table, int wanted) {
        Column routeId = table.column("route_id");
        Column trip = table.column("trip_id");
        Column direction = table.optional("direction_id");
        while (table.next()) {
            if (routeId.text().equals(route) && direction.wholeOr(0, 0, 1) == wanted) {
                trips.put(trip.text(), new TreeMap<>());
            }
        }
        if (trips.isEmpty()) {
            throw BadInputException.in(table.file(), "route " + InputFile.quote(route) + " has no trip in direction "
                    + wanted);
        }
    }

    private void readCalls(Table table) {
        Column trip = table.column("trip_id");
        Column stop = table.column("stop_id");
        Column sequence = table.column("stop_sequence");
        Column distance = table.optional("shape_dist_traveled");
        Column pickup = table.optional("pickup_type");
        Column dropOff = table.optional("drop_off_type");
        while (table.next()) {
            SortedMap<Integer, StopTime> calls = trips.get(trip.text());
            if (calls == null || pickup.wholeOr(0, 0, 3) == 1 && dropOff.wholeOr(0, 0, 3) == 1) {
                continue;
            }
            if (calls.put(sequence.whole(0, Integer.MAX_VALUE),
                    new StopTime(stop.text(), distance.isEmpty() ? Double.NaN : distance.notNegative())) != null) {
                throw sequence.error("appears twice in this trip");
            }
            if (calls.size() > LineTable.MOST_STOPS) {
                throw table.error("over the limit of " + LineTable.MOST_STOPS + " stops in a trip");
            }
        }
    }

    private List<StopTime> usualTrip(Outcome outcome) {
        Map<List<String>, List<List<StopTime>>> patterns = trips.values().stream().filter(calls -> calls.size() > 1)
                .map(calls -> List.copyOf(calls.values())).collect(Collectors.groupingBy(
                        calls -> calls.stream().map(StopTime::stop).toList(), LinkedHashMap::new, Collectors.toList()));
        List<List<StopTime>> usual = patterns.values().stream().max(Comparator
                .<List<List<StopTime>>>comparingInt(List::size).thenComparingInt(alike -> alike.get(0).size()))
                .orElseThrow(() -> BadInputException.in(path, "no trip of the route has two stops in stop_times.txt"));
        if (patterns.size() > 1) {
            outcome.warn(path + ": the route has " + patterns.size() + " sequences of stops; using that of "
                    + usual.size() + " of its " + trips.size() + " trips");
        }
        return usual.get(0);
    }

    private void readSites(Table table, Set<String> wanted) {
        Column id = table.column("stop_id");
        Column name = table.optional("stop_name");
        Column lat = table.column("stop_lat");
        Column lon = table.column("stop_lon");
        while (table.next()) {
            if (wanted.contains(id.uniqueText())) {
                if (Math.abs(lat.number()) > 90 || Math.abs(lon.number()) > 180) {
                    throw table.error("stop_lat and stop_lon must be degrees");
                }
                sites.put(id.text(), new Site(name.textOr(""), lon.number(), lat.number()));
            }
        }
        wanted.stream().filter(stop -> !sites.containsKey(stop)).sorted().findFirst().ifPresent(stop -> {
            throw BadInputException.in(table.file(), "lacks stop " + InputFile.quote(stop));
        });
    }

    private List<Call> measure(List<StopTime> trip, Outcome outcome) {
        double[] straightM = new double[trip.size()];
        for (int i = 1; i < trip.size(); i++) {
            straightM[i] = straightM[i - 1] + sites.get(trip.get(i - 1).stop()).metresTo(sites.get(trip.get(i).stop()));
        }
        boolean stated = trip.stream().noneMatch(call -> Double.isNaN(call.distance()));
        double start = trip.get(0).distance();
        double unitM = stated ? unitM(trip.get(trip.size() - 1).distance() - start, straightM[trip.size() - 1], outcome)
                : Double.NaN;
        if (!stated) {
            outcome.warn(path + ": not every call has a shape_dist_traveled, so stops are joined by straight lines");
        }
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < trip.size(); i++) {
            String stop = trip.get(i).stop();
            double distanceM = stated ? (trip.get(i).distance() - start) * unitM : straightM[i];
            if (i > 0 && distanceM <= calls.get(i - 1).distanceM()) {
                throw BadInputException.in(path, "stop " + InputFile.quote(stop) + " lies no further along the route"
                        + " than the stop before");
            }
            calls.add(new Call(stop, sites.get(stop).name(), distanceM));
        }
        return calls;
    }

    /** GTFS leaves the unit of shape_dist_traveled to each feed. */
    private double unitM(double length, double straightM, Outcome outcome) {
        if (plan.has("gtfs.distance-unit-m")) {
            return plan.number("gtfs.distance-unit-m", PlanFile.TINY, PlanFile.MOST);
        }
        double unitM = DoubleStream.of(USUAL_UNITS_M)
                .filter(unit -> length * unit >= LEAST_WINDING * straightM && length * unit <= MOST_WINDING * straightM)
                .findFirst().orElseThrow(() -> plan.bad("gtfs.distance-unit-m",
                        "must be given: shape_dist_traveled fits neither metres, kilometres, feet nor miles"));
        outcome.warn(String.format(Locale.ROOT, "%s: taking a unit of shape_dist_traveled as %s m, so that the line is"
                + " %.0f m long; gtfs.distance-unit-m sets another", path, unitM, length * unitM));
        return unitM;
    }
}
