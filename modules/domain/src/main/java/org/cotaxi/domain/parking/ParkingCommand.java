package org.cotaxi.domain.parking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.input.ParkingSpot;
import org.cotaxi.domain.parking.ParkingEvent.ParkingOpened;
import org.cotaxi.domain.parking.ParkingEvent.TaxiCalled;
import org.cotaxi.domain.parking.ParkingEvent.TaxiLeftQueue;
import org.cotaxi.domain.parking.ParkingEvent.TaxiQueued;

/** What a parking area can be asked to do. */
public sealed interface ParkingCommand extends Command<ParkingState, Void> {
    record OpenParking(ParkingSpot spot) implements ParkingCommand {
        @Override
        public Void decide(Draft<ParkingState> area, Situation situation) {
            area.emit(new ParkingOpened(situation.now(), spot.place(), spot.capacity()));
            return null;
        }
    }

    /** Those who find the queue full are left out of it. */
    record UpdateQueue(List<String> leaving, List<String> joining) implements ParkingCommand {
        @Override
        public Void decide(Draft<ParkingState> area, Situation situation) {
            leaving.forEach(taxi -> area.emit(new TaxiLeftQueue(situation.now(), taxi)));
            for (String taxi : joining) {
                if (area.state().queue().size() < area.state().capacity()) {
                    area.emit(new TaxiQueued(situation.now(), taxi));
                }
            }
            return null;
        }
    }

    /** {@code fit} holds the taxis that could have served some request. */
    record CallTaxis(Set<String> called, QueueOrder order, Set<String> fit) implements ParkingCommand {
        @Override
        public Void decide(Draft<ParkingState> area, Situation situation) {
            List<String> unfit = new ArrayList<>();
            for (String taxi : area.state().queue()) {
                if (called.contains(taxi)) {
                    area.emit(new TaxiCalled(situation.now(), taxi, order, List.copyOf(unfit)));
                } else if (order != QueueOrder.NONE && !fit.contains(taxi)) {
                    unfit.add(taxi);
                }
            }
            return null;
        }
    }
}
