package org.cotaxi.domain.parking;

import java.util.List;
import java.util.stream.Stream;
import org.cotaxi.domain.State;
import org.cotaxi.network.Place;

/**
 * A parking area.
 *
 * @param queue the taxis that wait here, first come first
 * @param customers the requests that wait here for a taxi, first come first
 * @param charger null if it has no plugs
 */
public record ParkingState(String id, Place place, int capacity, List<String> queue, List<String> customers,
        Charger charger) implements State {
    ParkingState with(String taxi) {
        return new ParkingState(id, place, capacity, Stream.concat(queue.stream(), Stream.of(taxi)).toList(),
                customers, charger);
    }

    ParkingState without(String taxi) {
        return new ParkingState(id, place, capacity, queue.stream().filter(other -> !other.equals(taxi)).toList(),
                customers, charger);
    }

    ParkingState withCustomers(Stream<String> waiting) {
        return new ParkingState(id, place, capacity, queue, waiting.toList(), charger);
    }

    ParkingState withCharger(Charger next) {
        return new ParkingState(id, place, capacity, queue, customers, next);
    }
}
