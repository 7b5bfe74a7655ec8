package org.cotaxi.simulation.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cotaxi.network.Bounds;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Zones;
import org.cotaxi.simulation.scenario.Inputs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The zones with their indicators, over the roads, in whole metres. */
final class ZoneMap {
    /** A larger network shows only its faster roads. */
    private static final int MOST_LINKS = 16_000;
    /** Points nearer to each other than this share of the map's size fall on one pixel. */
    private static final double DETAIL = 1.0 / 1500;

    private record Layer(String column, String name, double factor, boolean bad) {
    }

    private static final List<Layer> LAYERS = List.of(
            new Layer("mean_wait_s", "Mean wait (min)", 1.0 / 60, true),
            new Layer("served_share", "Requests served (%)", 100, false),
            new Layer("requests", "Requests", 1, false),
            new Layer("rejected", "Rejected requests", 1, true),
            new Layer("mean_detour_s", "Mean detour (min)", 1.0 / 60, true),
            new Layer("shared_share", "Trips shared (%)", 100, false));

    private final RoadNetwork network;
    private final Zones zones;
    private final Envelope extent = new Envelope();
    private final double detailMetres;

    private ZoneMap(Path run) {
        network = Inputs.storedNetwork(run);
        zones = Inputs.storedZones(run, network);
        Bounds bounds = network.bounds();
        detailMetres = DETAIL * network.metresBetween(new Point(bounds.minX(), bounds.minY()),
                new Point(bounds.maxX(), bounds.maxY()));
    }

    static void add(Page page, Path run, Path table) {
        Columns indicators = new Columns(table, "zone",
                column -> LAYERS.stream().anyMatch(layer -> layer.column().equals(column)));
        if (Files.isDirectory(run.resolve("inputs"))) {
            page.add(new ZoneMap(run).item(indicators));
        } else {
            page.text("This folder has tables but not the run's inputs, so there is no map.");
        }
    }

    private Item item(Columns indicators) {
        List<String> ids = new ArrayList<>();
        List<Object> shapes = new ArrayList<>();
        for (int zone = 0; zone < zones.count(); zone++) {
            ids.add(zones.id(zone));
            shapes.add(polygons(zones.geometry(zone)));
        }
        List<int[]> roads = roads();
        int outside = indicators.keys().indexOf("");
        double unmapped = outside < 0 ? 0 : indicators.get("requests").get(outside);
        return Item.of("map").with("ids", ids).with("shapes", shapes).with("roads", roads)
                .with("aspect", Math.max(1, extent.getWidth()) / Math.max(1, extent.getHeight()))
                .with("layers", LAYERS.stream().filter(layer -> indicators.get(layer.column()).stream()
                        .anyMatch(Double::isFinite)).map(layer -> layer(layer, indicators)).toList())
                .with("note", "Requests count where they start; a grey zone has no value. The map is "
                        + Figures.decimal(extent.getWidth() / 1000, 1) + " km wide."
                        + (unmapped > 0 ? " Outside every zone: " + Figures.count(unmapped, "request") + "." : ""));
    }

    private Item layer(Layer layer, Columns indicators) {
        Double[] values = new Double[zones.count()];
        List<Double> column = indicators.times(layer.column(), layer.factor());
        for (int row = 0; row < column.size(); row++) {
            int zone = zones.indexOf(indicators.keys().get(row));
            if (zone >= 0) {
                values[zone] = Double.isNaN(column.get(row)) ? null : Math.round(100 * column.get(row)) / 100.0;
            }
        }
        return new Item().with("name", layer.name()).with("bad", layer.bad()).with("values", Arrays.asList(values));
    }

    private List<List<int[]>> polygons(Geometry geometry) {
        List<List<int[]>> polygons = new ArrayList<>();
        for (int part = 0; part < geometry.getNumGeometries(); part++) {
            Polygon polygon = (Polygon) geometry.getGeometryN(part);
            List<int[]> rings = new ArrayList<>();
            for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
                List<Point> points = new ArrayList<>();
                for (Coordinate corner : (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring))
                        .getCoordinates()) {
                    points.add(new Point(corner.x, corner.y));
                }
                rings.add(line(points));
            }
            polygons.add(rings);
        }
        return polygons;
    }

    private List<int[]> roads() {
        long[] speeds = new long[network.linkCount()];
        for (int link = 0; link < speeds.length; link++) {
            speeds[link] = Math.round(3.6 * network.lengthDm(link) / Math.max(1, network.ticks(link)));
        }
        long[] sorted = speeds.clone();
        Arrays.sort(sorted);
        long tooSlow = sorted.length > MOST_LINKS ? sorted[sorted.length - MOST_LINKS - 1] : -1;
        List<int[]> roads = new ArrayList<>();
        for (int link = 0; link < speeds.length; link++) {
            if (speeds[link] > tooSlow && !drawnTheOtherWay(link, speeds, tooSlow)) {
                roads.add(line(network.shape(link)));
            }
        }
        return roads;
    }

    private boolean drawnTheOtherWay(int link, long[] speeds, long tooSlow) {
        for (int back : network.leaving(network.to(link))) {
            if (back < link && network.to(back) == network.from(link) && speeds[back] > tooSlow) {
                return true;
            }
        }
        return false;
    }

    private int[] line(List<Point> points) {
        int[] flat = new int[2 * points.size()];
        int size = 0;
        for (int index = 0; index < points.size(); index++) {
            Point point = network.metres(points.get(index));
            if (size == 0 || index == points.size() - 1
                    || Math.abs(point.x() - flat[size - 2]) + Math.abs(point.y() - flat[size - 1]) >= detailMetres) {
                flat[size++] = (int) Math.round(point.x());
                flat[size++] = (int) Math.round(point.y());
                extent.expandToInclude(point.x(), point.y());
            }
        }
        return Arrays.copyOf(flat, size);
    }
}
