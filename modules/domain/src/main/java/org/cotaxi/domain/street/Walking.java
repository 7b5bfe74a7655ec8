package org.cotaxi.domain.street;

import org.cotaxi.domain.Ticks;

/**
 * How customers get to a taxi on foot.
 *
 * @param detourFactor a walk's length over the distance as the crow flies
 * @param longestDm a rank that is further is left for another channel, if there is one
 * @param cornerShare the share of hailers who first walk to the nearer end of their link
 * @param sightDm a hailer this near to a junction can stop a taxi on any link that enters it
 * @param crosses whether a hailer can stop a taxi on the other side of a two-way street
 */
public record Walking(double speedKmh, double detourFactor, int longestDm, double cornerShare, int sightDm,
        boolean crosses) {

    public int ticks(int dm) {
        return Ticks.ofSeconds(dm * 0.36 / speedKmh);
    }
}
