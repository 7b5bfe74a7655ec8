package org.cotaxi.simulation.scenario;

import java.util.Arrays;
import org.cotaxi.domain.Dice;
import org.cotaxi.network.Place;
import org.cotaxi.network.Point;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.simulation.scenario.RandomDemand.Ends;

/**
 * The lengths of generated trips as the crow flies.
 *
 * @param excess the length beyond the least; null if both ends are uniform
 */
record TripLengths(double leastM, LogNormal excess, double maxSnapM) {
    private static final String LEAST = "demand.trip-length.min-m";
    private static final String MEAN = "demand.trip-length.mean-m";
    private static final String DEVIATION = "demand.trip-length.deviation-m";
    private static final double LONGEST_M = 1e6;
    private static final int MOST_LENGTHS = 100;
    private static final int MOST_PLACINGS = 200;

    record LogNormal(double mean, double deviation) {
        double draw(Dice dice) {
            double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
            return mean * StrictMath.exp(dice.normal(-variance / 2, StrictMath.sqrt(variance)));
        }
    }

    static TripLengths of(Values values, double maxSnapM) {
        double leastM = values.number(LEAST, 0, LONGEST_M);
        Double deviationM = values.has(DEVIATION) ? values.number(DEVIATION, 0, LONGEST_M) : null;
        if (!values.has(MEAN)) {
            return new TripLengths(leastM, null, maxSnapM);
        }
        double excessM = values.number(MEAN, 1, LONGEST_M) - leastM;
        if (excessM <= 0) {
            throw values.error(MEAN, "must be above " + LEAST);
        }
        return new TripLengths(leastM, new LogNormal(excessM, deviationM == null ? excessM : deviationM), maxSnapM);
    }

    /** Why one of these keys has no effect, or null. */
    static String idle(Values values, String key) {
        if (!values.has("demand.per-hour")) {
            return "without demand.per-hour";
        }
        return key.equals(DEVIATION) && !values.has(MEAN) ? "without " + MEAN : null;
    }

    /** A length is kept while it is placed again and again, or the city's edge would thin out the long trips. */
    Ends draw(RoadNetwork network, Dice dice, Values values) {
        boolean drawn = excess != null;
        for (int lengths = 0; lengths < MOST_LENGTHS; lengths++) {
            double metres = drawn ? leastM + excess.draw(dice) : 0;
            for (int placings = 0; placings < MOST_PLACINGS; placings++) {
                Place origin = network.randomPlace(dice.uniform());
                Place destination = drawn ? away(network, origin, metres, dice)
                        : network.randomPlace(dice.uniform());
                if (destination != null && (leastM == 0
                        || network.metresBetween(network.point(origin), network.point(destination)) >= leastM)) {
                    return new Ends(origin, destination);
                }
            }
        }
        throw values.error(drawn ? MEAN : LEAST, "asks for trips that do not fit in the network");
    }

    /** The road at this distance in a random direction, or null if that is outside the city. */
    private Place away(RoadNetwork network, Place origin, double metres, Dice dice) {
        double angle = 2 * Math.PI * dice.uniform();
        Point from = network.metres(origin);
        Point goal = network.fromMetres(
                new Point(from.x() + metres * StrictMath.cos(angle), from.y() + metres * StrictMath.sin(angle)));
        if (!network.bounds().contains(goal)) {
            return null;
        }
        Place nearest = network.snap(goal);
        if (network.metresBetween(goal, network.point(nearest)) > maxSnapM) {
            return null;
        }
        return dice.chance(0.5) ? nearest : across(network, nearest);
    }

    /** Snapping favours one direction of a two-way street; this is the same spot in the other. */
    private static Place across(RoadNetwork network, Place place) {
        int link = place.link();
        return Arrays.stream(network.leaving(network.to(link)))
                .filter(back -> network.to(back) == network.from(link) && network.usable(back)
                        && network.lengthDm(back) == network.lengthDm(link))
                .mapToObj(back -> new Place(back, network.lengthDm(back) - place.offsetDm()))
                .findFirst().orElse(place);
    }
}
