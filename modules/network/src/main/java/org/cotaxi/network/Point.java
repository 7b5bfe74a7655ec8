package org.cotaxi.network;

/** A position in the plane: metres east and north, or longitude and latitude. */
public record Point(double x, double y) {
}
