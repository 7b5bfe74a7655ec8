package org.cotaxi.simulation.fuzz;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cotaxi.formats.inputs.InputOptions;
import org.cotaxi.formats.inputs.ScenarioFiles;
import org.cotaxi.formats.inputs.TripLog;
import org.cotaxi.formats.journal.EventLog;
import org.cotaxi.formats.roads.NetworkFiles;
import org.cotaxi.formats.roads.NetworkOptions;
import org.cotaxi.formats.table.Column;
import org.cotaxi.formats.table.Table;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Zones;
import org.cotaxi.simulation.plan.Plan;
import org.cotaxi.simulation.scenario.Inputs;
import org.cotaxi.simulation.scenario.NetworkCache;
import org.cotaxi.simulation.scenario.Scenario;

/** Each of the project's parsers, with the valid files that it starts from. The first file is the one named. */
enum Reading {
    PLAIN_NETWORK(Reading::network, "links.csv", "nodes.csv", "turns.csv"),
    OSM_XML(Reading::network, "map.osm"),
    OSM_PBF(Reading::network, "map.osm.pbf"),
    GRAPHML(Reading::network, "graph.graphml"),
    MATSIM_NETWORK(Reading::network, "network.xml"),
    TNTP_NETWORK(Reading::network, "town_net.tntp", "town_node.tntp"),
    FLEETPY_NETWORK(file -> network(file.getParent()), "fleetpy/nodes.csv", "fleetpy/edges.csv", "fleetpy/crs.info"),
    REQUESTS(Reading::requests, "requests.csv"),
    DATED_REQUESTS(Reading::requests, "dated.csv"),
    TRIP_RECORDS(Reading::requests, "records.csv"),
    TRIP_LOG(file -> TripLog.read(file, Street.NETWORK, Street.ZONES, InputOptions.DEFAULT, warning -> { }), "log.csv"),
    MATSIM_PLANS(Reading::requests, "plans.xml"),
    PARQUET(Reading::requests, "requests-brotli-int96.parquet"),
    WORKBOOK(Reading::requests, "requests.xlsx"),
    PACKED(Reading::table, "links.csv.zst"),
    TAXIS(file -> files(null).taxis(file, 4), "taxis.csv"),
    MATSIM_FLEET(file -> files(null).taxis(file, 4), "fleet.xml"),
    PARKING(file -> files(null).parking(file), "parking.csv"),
    STOPS(file -> files(null).stops(file), "stops.txt"),
    FORECAST(file -> files(null).forecast(file, Street.ZONES), "forecast.csv"),
    FAULTS(file -> files(null).faults(file), "faults.csv"),
    TRAFFIC(file -> files(null).traffic(file), "traffic.csv"),
    MATRIX(file -> files(null).flows(file, Street.ZONES), "matrix.csv"),
    TNTP_TRIPS(file -> files(null).flows(file, Street.ZONES), "town_trips.tntp"),
    GEOJSON(Reading::zones, "zones.geojson"),
    SERVICE_AREA(file -> files(null).area(file), "zones.geojson"),
    SHAPEFILE(Reading::zones, "zones.shp", "zones.dbf", "zones.shx", "zones.prj"),
    GEOPACKAGE(Reading::zones, "zones.gpkg"),
    SCENARIO(Scenario::load, "scenario.conf"),
    GTFS(file -> Plan.STOPS.answer(file, file.resolveSibling("out"), true, warning -> { }), "gtfs.conf", "routes.txt",
            "trips.txt", "stops.txt", "stop_times.txt", "shapes.txt"),
    EVENTS(Reading::events, "events.jsonl"),
    JOURNAL(Reading::events, "format-1/journal.db"),
    JOURNAL_BLOCKS(Reading::events, "format-1/journal.db"),
    STORED_INPUTS(Reading::storedInputs, "format-1/scenario.conf", "format-1/inputs/network.bin",
            "format-1/inputs/zones.bin", "format-1/inputs/demand.bin", "format-1/inputs/shifts.bin",
            "format-1/inputs/parking.bin", "format-1/inputs/script.bin");

    private static final Path ROOT = Path.of(System.getProperty("cotaxi.root"));
    private static final List<Path> FOLDERS = List.of(ROOT.resolve("simulation/src/test/resources/fuzz"),
            ROOT.resolve("simulation/src/test/resources/released"),
            ROOT.resolve("modules/formats/src/test/resources/samples"));

    private final Consumer<Path> parser;
    private final List<String> names;

    Reading(Consumer<Path> parser, String... names) {
        this.parser = parser;
        this.names = List.of(names);
    }

    List<String> names() {
        return names;
    }

    void read(Path folder) {
        parser.accept(folder.resolve(names.get(0)));
    }

    static Path valid(String name) {
        return FOLDERS.stream().map(folder -> folder.resolve(name)).filter(Files::exists).findFirst().orElseThrow();
    }

    private static void network(Path file) {
        NetworkFiles.read(file, NetworkOptions.DEFAULT, warning -> { });
    }

    private static ScenarioFiles files(Path requests) {
        return new ScenarioFiles(Street.NETWORK, requests, InputOptions.DEFAULT.withCrs("EPSG:4326"), warning -> { });
    }

    private static void requests(Path file) {
        files(file).requests(Street.ZONES, request -> { }, row -> { });
    }

    private static void zones(Path file) {
        files(null).zones(file);
    }

    private static void table(Path file) {
        try (Table table = Table.open(file, "id")) {
            Column length = table.column("length_m");
            while (table.next()) {
                length.number();
            }
        }
    }

    private static void events(Path file) {
        try (EventLog log = EventLog.open(file)) {
            log.forEach(entry -> { });
            log.worldBefore(log.cycles());
            log.fingerprint();
        }
    }

    private static void storedInputs(Path scenario) {
        Inputs.load(Scenario.ofRun(scenario.getParent()), new NetworkCache(), 1, warning -> { }).close();
    }

    private static final class Street {
        static final RoadNetwork NETWORK = NetworkFiles.read(valid("links.csv"), NetworkOptions.DEFAULT, heard -> { });
        static final Zones ZONES = files(null).zones(valid("zones.geojson"));
    }
}
