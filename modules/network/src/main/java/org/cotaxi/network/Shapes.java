package org.cotaxi.network;

import java.util.List;

/** Positions along a link's shape. An offset is a share of the shape, whose length may differ from the link's. */
final class Shapes {
    private Shapes() {
    }

    static Point pointAt(List<Point> shape, double share, Projection projection) {
        double left = share * metres(shape, projection);
        for (int i = 1; i < shape.size() && share < 1; i++) {
            double segment = projection.metresBetween(shape.get(i - 1), shape.get(i));
            if (left < segment) {
                return between(shape.get(i - 1), shape.get(i), left / segment);
            }
            left -= segment;
        }
        return shape.get(shape.size() - 1);
    }

    static Point between(Point a, Point b, double share) {
        return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
    }

    private static double metres(List<Point> shape, Projection projection) {
        double total = 0;
        for (int i = 1; i < shape.size(); i++) {
            total += projection.metresBetween(shape.get(i - 1), shape.get(i));
        }
        return total;
    }
}
