package org.cotaxi.network;

import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Finds the nearest place on a set of links. */
final class Snapper {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** The two directions of a street are equally near, but for rounding. */
    private static final double TIE_M = 1e-6;

    private record Item(int link, Coordinate[] points) {
        double metresTo(Coordinate point) {
            return Distance.pointToSegmentString(point, points);
        }
    }

    private final RoadNetwork network;
    private final STRtree tree = new STRtree();

    Snapper(RoadNetwork network, int[] links) {
        this.network = network;
        for (int link : links) {
            LineString line = lineInMetres(network, link);
            tree.insert(line.getEnvelopeInternal(), new Item(link, line.getCoordinates()));
        }
        tree.build();
    }

    static LineString lineInMetres(RoadNetwork network, int link) {
        List<Point> shape = network.shape(link);
        Coordinate[] points = new Coordinate[shape.size()];
        for (int i = 0; i < points.length; i++) {
            Point metres = network.metres(shape.get(i));
            points[i] = new Coordinate(metres.x(), metres.y());
        }
        return GEOMETRY.createLineString(points);
    }

    Place nearest(Point own) {
        Point metres = network.metres(own);
        if (!(Math.abs(metres.x()) < 1e12 && Math.abs(metres.y()) < 1e12)) {
            throw new BadInputException(own.x() + ", " + own.y() + " is not a position");
        }
        Coordinate point = new Coordinate(metres.x(), metres.y());
        Envelope box = new Envelope(point);
        Item best = (Item) tree.nearestNeighbour(box, point,
                (a, b) -> ((Item) (a.getItem() == point ? b : a).getItem()).metresTo(point));
        double reach = best.metresTo(point) + TIE_M;
        box.expandBy(reach);
        for (Object found : tree.query(box)) {
            Item item = (Item) found;
            if (item.link() < best.link() && item.metresTo(point) <= reach) {
                best = item;
            }
        }
        LineString line = GEOMETRY.createLineString(best.points());
        double share = line.getLength() == 0 ? 0 : new LengthIndexedLine(line).project(point) / line.getLength();
        return new Place(best.link(), (int) Math.round(Math.min(1, share) * network.lengthDm(best.link())));
    }
}
