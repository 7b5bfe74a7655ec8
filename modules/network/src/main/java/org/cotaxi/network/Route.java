package org.cotaxi.network;

import java.util.List;

/**
 * A fastest path.
 *
 * @param lengthDm the length of this path, which need not be the shortest
 * @param links the links driven on, in order
 */
public record Route(int ticks, int lengthDm, List<Integer> links) {
    public Route {
        links = List.copyOf(links);
    }
}
