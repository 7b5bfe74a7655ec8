package org.cotaxi.network;

/**
 * A point on a directed link.
 *
 * @param link the link's index in its network; indexes follow the byte order of the links' ids
 * @param offsetDm decimetres from the link's start
 */
public record Place(int link, int offsetDm) {
}
