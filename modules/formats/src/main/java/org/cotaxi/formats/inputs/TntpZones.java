package org.cotaxi.formats.inputs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cotaxi.formats.source.Tntp;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.Geometries;
import org.cotaxi.network.Place;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Zones;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/**
 * Gives areas to TNTP's zones, which are only the nodes 1 to n: each gets what is nearer to it than to any other. A
 * zone that holds no road then takes the nearest street from a zone that can spare one.
 */
final class TntpZones {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double MARGIN_M = 100;
    private static final double STREET_HALF_WIDTH_M = 0.5;

    private final RoadNetwork network;
    /** In metres. */
    private final Map<String, Geometry> areas = new HashMap<>();
    private final List<Geometry> taken = new ArrayList<>();

    private TntpZones(RoadNetwork network) {
        this.network = network;
    }

    static Zones read(Path file, RoadNetwork network) {
        List<String> ids = new ArrayList<>();
        try (Tntp tntp = new Tntp(file)) {
            tntp.next();
            for (int zone = 1; zone <= tntp.metadata("number of zones", Double.NaN); zone++) {
                if (network.nodeIndex(Integer.toString(zone)) < 0) {
                    throw BadInputException.in(file, "zone " + zone + " is not a node of the network");
                }
                ids.add(Integer.toString(zone));
            }
        }
        if (ids.size() < 2) {
            throw BadInputException.in(file, "needs at least two zones");
        }
        TntpZones zones = new TntpZones(network);
        zones.divide(ids);
        Zones divided = zones.zones();
        // Giving a street away may tip a neighbouring one that two zones held half each.
        while (zones.shareStreets(divided)) {
            divided = zones.zones();
        }
        return divided;
    }

    private Coordinate metres(Point own) {
        Point point = network.metres(own);
        return new Coordinate(point.x(), point.y());
    }

    private Coordinate site(String zone) {
        return metres(network.nodePoint(network.nodeIndex(zone)));
    }

    private void divide(List<String> ids) {
        Map<Coordinate, String> sites = new HashMap<>();
        Envelope all = new Envelope(metres(new Point(network.bounds().minX(), network.bounds().minY())),
                metres(new Point(network.bounds().maxX(), network.bounds().maxY())));
        for (String id : ids) {
            Coordinate site = site(id);
            while (sites.containsKey(site)) {
                site = new Coordinate(site.x + 1, site.y);
            }
            sites.put(site, id);
            all.expandToInclude(site);
        }
        all.expandBy(MARGIN_M);
        VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
        voronoi.setSites(sites.keySet());
        voronoi.setClipEnvelope(all);
        Geometry cells = voronoi.getDiagram(GEOMETRY);
        for (int i = 0; i < cells.getNumGeometries(); i++) {
            Geometry cell = cells.getGeometryN(i);
            areas.put(sites.get((Coordinate) cell.getUserData()),
                    OverlayNGRobust.overlay(cell, GEOMETRY.toGeometry(all), OverlayNG.INTERSECTION));
        }
    }

    /** Whether any street changed hands. None does so twice. */
    private boolean shareStreets(Zones present) {
        int takenBefore = taken.size();
        int[] spare = IntStream.range(0, network.linkCount())
                .filter(link -> network.usable(link) && present.zoneOf(link) >= 0).toArray();
        int[] linksLeft = new int[present.count()];
        IntStream.of(spare).forEach(link -> linksLeft[present.zoneOf(link)]++);
        for (int zone = 0; zone < present.count(); zone++) {
            if (!present.hasRoads(zone)) {
                String id = present.id(zone);
                // A street is up to two links, which always share their zone.
                IntStream.of(spare).boxed().filter(link -> linksLeft[present.zoneOf(link)] > 2)
                        .sorted(Comparator.comparingDouble(link -> middle(link).distance(site(id))))
                        .filter(link -> taken.stream().noneMatch(GEOMETRY.createPoint(middle(link))::intersects))
                        .findFirst().ifPresent(link -> {
                            linksLeft[present.zoneOf(link)] -= 2;
                            taken.add(give(link, id));
                        });
            }
        }
        return taken.size() > takenBefore;
    }

    private Coordinate middle(int link) {
        return metres(network.point(new Place(link, network.lengthDm(link) / 2)));
    }

    private Geometry give(int link, String zone) {
        Geometry street = GEOMETRY.createLineString(network.shape(link).stream().map(this::metres)
                .toArray(Coordinate[]::new)).buffer(STREET_HALF_WIDTH_M, 1);
        areas.replaceAll((id, area) -> id.equals(zone) ? OverlayNGRobust.overlay(area, street, OverlayNG.UNION)
                : area.intersects(street) ? OverlayNGRobust.overlay(area, street, OverlayNG.DIFFERENCE) : area);
        return street;
    }

    private Zones zones() {
        Map<String, Geometry> own = new HashMap<>();
        areas.forEach((id, area) -> own.put(id, Geometries.moved(area, network::fromMetres)));
        return Zones.of(network, own);
    }
}
