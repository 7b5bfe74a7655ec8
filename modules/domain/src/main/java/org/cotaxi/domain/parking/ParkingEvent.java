package org.cotaxi.domain.parking;

import java.util.List;
import java.util.stream.Stream;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.State;
import org.cotaxi.network.Place;

/** What happens at a parking area. */
public sealed interface ParkingEvent extends Event {
    ParkingState apply(ParkingState area);

    @Override
    default State applyTo(State state) {
        return apply((ParkingState) state);
    }

    record ParkingOpened(int time, Place place, int capacity) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return new ParkingState(area.id(), place, capacity, area.queue(), area.customers(), area.charger());
        }
    }

    record TaxiQueued(int time, String taxi) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.with(taxi);
        }
    }

    /** The taxi was offered a ride. {@code unfit} are those ahead of it that could serve no request. */
    record TaxiCalled(int time, String taxi, QueueOrder order, List<String> unfit) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.without(taxi);
        }
    }

    /** The taxi drove off or stopped work. */
    record TaxiLeftQueue(int time, String taxi) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.without(taxi);
        }
    }

    record CustomerQueued(int time, String request) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.withCustomers(Stream.concat(area.customers().stream(), Stream.of(request)));
        }
    }

    /** The customer got a taxi, or stopped waiting for one here. */
    record CustomerLeftQueue(int time, String request) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.withCustomers(area.customers().stream().filter(other -> !other.equals(request)));
        }
    }

    record PlugsInstalled(int time, int plugs) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.withCharger(new Charger(plugs, List.of(), List.of()));
        }
    }

    /** The taxi waits for a plug. */
    record TaxiReachedCharger(int time, String taxi) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.withCharger(area.charger().queue(taxi));
        }
    }

    record TaxiPluggedIn(int time, String taxi) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.withCharger(area.charger().plug(taxi));
        }
    }

    /** The taxi has charged, or stopped work. */
    record TaxiLeftCharger(int time, String taxi) implements ParkingEvent {
        @Override
        public ParkingState apply(ParkingState area) {
            return area.withCharger(area.charger().without(taxi));
        }
    }
}
