package org.cotaxi.network;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Finds the polygon that holds most of each link. */
final class ZoneOverlay {
    /** Lengths closer than this are a tie. */
    static final double TIE_M = 1e-6;

    private ZoneOverlay() {
    }

    static int[] zoneOfEachLink(RoadNetwork network, Geometry[] polygons) {
        Projection projection = network.projection();
        AffineTransformation toMetres = AffineTransformation
                .translationInstance(-projection.origin().x(), -projection.origin().y())
                .scale(projection.metresPerX(), projection.metresPerY());
        PreparedGeometry[] areas = new PreparedGeometry[polygons.length];
        STRtree tree = new STRtree();
        for (int zone = 0; zone < areas.length; zone++) {
            areas[zone] = PreparedGeometryFactory.prepare(toMetres.transform(polygons[zone]));
            tree.insert(areas[zone].getGeometry().getEnvelopeInternal(), zone);
        }
        int[] zones = new int[network.linkCount()];
        Arrays.setAll(zones, link -> zoneOf(Snapper.lineInMetres(network, link), tree, areas));
        return zones;
    }

    private static int zoneOf(LineString line, STRtree tree, PreparedGeometry[] areas) {
        List<?> near = tree.query(line.getEnvelopeInternal());
        int best = -1;
        double bestMetres = 0;
        for (int zone : near.stream().mapToInt(Integer.class::cast).sorted().toArray()) {
            double metres = metresInside(line, areas[zone]);
            if (metres > bestMetres + TIE_M) {
                best = zone;
                bestMetres = metres;
            }
        }
        return best;
    }

    private static double metresInside(LineString line, PreparedGeometry area) {
        if (line.getLength() <= TIE_M) {
            return area.intersects(line.getStartPoint()) ? 1 : 0;
        }
        if (!area.intersects(line)) {
            return 0;
        }
        return area.containsProperly(line) ? line.getLength()
                : OverlayNGRobust.overlay(line, area.getGeometry(), OverlayNG.INTERSECTION).getLength();
    }
}
