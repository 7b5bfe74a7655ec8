package org.cotaxi.network;

/** A rectangle in a network's own coordinates. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    public boolean contains(Point point) {
        return point.x() >= minX && point.x() <= maxX && point.y() >= minY && point.y() <= maxY;
    }
}
