package org.cotaxi.network;

/** Maps a network's own coordinates to a plane in metres. Degrees are equirectangular about the network's centre. */
record Projection(Point origin, double metresPerX, double metresPerY) {
    private static final double EARTH_RADIUS_M = 6_371_008.8;

    static Projection of(Coordinates coordinates, Bounds bounds) {
        if (coordinates == Coordinates.METRES) {
            return new Projection(new Point(0, 0), 1, 1);
        }
        Point centre = bounds.centre();
        double perDegree = Math.toRadians(EARTH_RADIUS_M);
        return new Projection(centre, perDegree * StrictMath.cos(Math.toRadians(centre.y())), perDegree);
    }

    static double greatCircleMetres(Point a, Point b) {
        double north = StrictMath.sin(Math.toRadians(b.y() - a.y()) / 2);
        double east = StrictMath.sin(Math.toRadians(b.x() - a.x()) / 2);
        double shrink = StrictMath.cos(Math.toRadians(a.y())) * StrictMath.cos(Math.toRadians(b.y()));
        double haversine = Math.max(0, Math.min(1, north * north + shrink * east * east));
        return 2 * EARTH_RADIUS_M * StrictMath.asin(Math.sqrt(haversine));
    }

    Point toMetres(Point own) {
        return new Point((own.x() - origin.x()) * metresPerX, (own.y() - origin.y()) * metresPerY);
    }

    Point fromMetres(Point metres) {
        return new Point(metres.x() / metresPerX + origin.x(), metres.y() / metresPerY + origin.y());
    }

    double metresBetween(Point a, Point b) {
        double east = (b.x() - a.x()) * metresPerX;
        double north = (b.y() - a.y()) * metresPerY;
        return Math.sqrt(east * east + north * north);
    }
}
