package org.cotaxi.dispatch.group;

import java.util.BitSet;
import org.cotaxi.domain.Trip;

/**
 * Which requests fitted a taxi, alone and in pairs. While the taxi only follows a feasible plan, what did not fit then
 * cannot fit later, so this spares the next cycle those tests. Trips are matched by identity.
 */
public final class Fits {
    public static final Fits NONE = new Fits(new Trip[0], new BitSet[0]);

    private final Trip[] trips;
    /** For each trip, the later ones that fitted with it. */
    private final BitSet[] partners;

    Fits(Trip[] trips, BitSet[] partners) {
        this.trips = trips;
        this.partners = partners;
    }

    public int size() {
        return trips.length;
    }

    public Trip trip(int index) {
        return trips[index];
    }

    /** -1 for a trip that is not among them. */
    int indexOf(Trip trip) {
        for (int i = 0; i < trips.length; i++) {
            if (trips[i] == trip) {
                return i;
            }
        }
        return -1;
    }

    boolean rulesOut(int first, int second) {
        return first >= 0 && second > first && !partners[first].get(second);
    }
}
