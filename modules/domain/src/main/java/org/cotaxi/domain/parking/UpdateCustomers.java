package org.cotaxi.domain.parking;

import java.util.List;
import java.util.Set;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.parking.ParkingEvent.CustomerLeftQueue;
import org.cotaxi.domain.parking.ParkingEvent.CustomerQueued;

/** Brings a rank's queue of customers in line with those who wait there now, given in the order of their arrival. */
public record UpdateCustomers(List<String> waiting) implements Command<ParkingState, Void> {

    @Override
    public Void decide(Draft<ParkingState> area, Situation situation) {
        Set<String> staying = Set.copyOf(waiting);
        List<String> before = area.state().customers();
        Set<String> known = Set.copyOf(before);
        before.stream().filter(request -> !staying.contains(request))
                .forEach(request -> area.emit(new CustomerLeftQueue(situation.now(), request)));
        waiting.stream().filter(request -> !known.contains(request))
                .forEach(request -> area.emit(new CustomerQueued(situation.now(), request)));
        return null;
    }
}
