package org.cotaxi.dispatch;

import java.util.Comparator;
import java.util.List;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;
import org.cotaxi.network.Ids;

/**
 * What a dispatcher is given.
 *
 * @param waiting the requests with no taxi, by time and then by id
 * @param vehicles the taxis that can be given stops, on a ride or free, by id
 * @param queues the free taxis in each parking area that has any, from the head of its queue
 */
public record Round(Situation situation, List<Trip> waiting, List<Vehicle> vehicles, List<List<String>> queues,
        Crew crew) {

    /** By the time asked for, then by id. */
    public static final Comparator<Trip> TRIP_ORDER =
            Comparator.comparingInt(Trip::earliestPickup).thenComparing(Trip::id, Ids.ORDER);

    public int now() {
        return situation.now();
    }

    public Traffic traffic() {
        return situation.traffic();
    }
}
