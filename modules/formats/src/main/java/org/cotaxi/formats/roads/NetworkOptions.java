package org.cotaxi.formats.roads;

import java.util.Set;

/**
 * What a network file may leave unsaid.
 *
 * @param crs the system of the file's x and y, such as EPSG:32632; null takes the file's own, or else plain metres
 * @param modes MATSim: a link is kept if it is open to one of these
 * @param lengthUnitM TNTP: metres in one unit of length; 0 infers it, with a warning
 * @param timeUnitS TNTP: seconds in one unit of free-flow time; 0 infers it, with a warning
 */
public record NetworkOptions(String crs, Set<String> modes, double lengthUnitM, double timeUnitS) {
    public static final NetworkOptions DEFAULT = new NetworkOptions(null, Set.of("car", "taxi", "drt"), 0, 0);

    public NetworkOptions {
        modes = Set.copyOf(modes);
    }

    public NetworkOptions withCrs(String name) {
        return new NetworkOptions(name, modes, lengthUnitM, timeUnitS);
    }
}
