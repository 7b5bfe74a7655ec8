package org.cotaxi.network;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** Carries shapes from one coordinate system to another. */
public final class Geometries {
    private Geometries() {
    }

    /** A copy with every corner moved. */
    public static Geometry moved(Geometry geometry, UnaryOperator<Point> move) {
        Geometry copy = geometry.copy();
        copy.apply((CoordinateFilter) coordinate -> {
            Point to = move.apply(new Point(coordinate.x, coordinate.y));
            coordinate.x = to.x();
            coordinate.y = to.y();
        });
        copy.geometryChanged();
        return copy;
    }
}
