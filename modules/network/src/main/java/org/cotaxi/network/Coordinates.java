package org.cotaxi.network;

/** What the points of a network mean. */
public enum Coordinates {
    /** A plane in metres. */
    METRES,
    /** WGS 84, with x the longitude and y the latitude. */
    DEGREES
}
