package org.cotaxi.dispatch.group;

import java.util.Arrays;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;

/**
 * The stops that one taxi is weighing, as arrays, with the times between them looked up once and only when needed.
 * Stop 0 is where the taxi starts.
 */
final class StopTable {
    static final int NO_PICKUP = -1;

    Stop[] stops;
    /** The window in which boarding or alighting must start. */
    int[] earliest;
    int[] latest;
    int[] dwell;
    int[] seatChange;
    /** For a drop-off, the index of its pickup. */
    int[] pickup;
    int size;

    private final Traffic traffic;
    private final int seats;
    /** One more than the time where that is known; else the negative of a lower bound. */
    private int[] travel;

    StopTable(Vehicle vehicle, Traffic traffic) {
        this.traffic = traffic;
        this.seats = vehicle.seats();
        int capacity = vehicle.owed().size() + 3;
        stops = new Stop[capacity];
        earliest = new int[capacity];
        latest = new int[capacity];
        dwell = new int[capacity];
        seatChange = new int[capacity];
        pickup = new int[capacity];
        travel = new int[capacity * capacity];
        stops[0] = Stop.checkpoint(vehicle.start());
        size = 1;
    }

    /** Adds a trip's stops and returns the index of its drop-off. */
    int add(Trip trip, boolean withPickup) {
        int boarding = withPickup ? add(Stop.pickup(trip), trip.earliestPickup(), trip.latestPickup()) : NO_PICKUP;
        int dropoff = add(Stop.dropoff(trip), 0, trip.latestArrival() - trip.stopTicks());
        pickup[dropoff] = boarding;
        return dropoff;
    }

    /** Makes room for this many more trips at once. */
    void reserve(int trips) {
        if (size + 2 * trips > stops.length) {
            grow(size + 2 * trips);
        }
    }

    void removeLastTrip() {
        for (int index = size - 2; index < size; index++) {
            for (int other = 0; other < size; other++) {
                travel[index * stops.length + other] = 0;
                travel[other * stops.length + index] = 0;
            }
        }
        size -= 2;
    }

    int ticks(int from, int to) {
        int cell = from * stops.length + to;
        if (travel[cell] <= 0) {
            travel[cell] = traffic.ticks(stops[from].place(), stops[to].place()) + 1;
        }
        return travel[cell] - 1;
    }

    /** The time where it is within the limit; else some number above the limit. */
    int ticksUpTo(int from, int to, int limit) {
        int cell = from * stops.length + to;
        int known = travel[cell];
        if (known > 0) {
            return known - 1;
        }
        if (-known > limit) {
            return -known;
        }
        int ticks = traffic.ticksUpTo(stops[from].place(), stops[to].place(), limit);
        travel[cell] = ticks <= limit ? ticks + 1 : -ticks;
        return ticks;
    }

    private int add(Stop stop, int from, int until) {
        if (size == stops.length) {
            grow(2 * size);
        }
        int index = size++;
        stops[index] = stop;
        earliest[index] = from;
        latest[index] = until;
        dwell[index] = stop.trip().stopTicks();
        seatChange[index] = stop.trip().seatsTaken(seats) * (stop.kind() == Stop.Kind.PICKUP ? 1 : -1);
        pickup[index] = NO_PICKUP;
        return index;
    }

    private void grow(int capacity) {
        int[] wider = new int[capacity * capacity];
        for (int row = 0; row < size; row++) {
            System.arraycopy(travel, row * stops.length, wider, row * capacity, size);
        }
        travel = wider;
        stops = Arrays.copyOf(stops, capacity);
        earliest = Arrays.copyOf(earliest, capacity);
        latest = Arrays.copyOf(latest, capacity);
        dwell = Arrays.copyOf(dwell, capacity);
        seatChange = Arrays.copyOf(seatChange, capacity);
        pickup = Arrays.copyOf(pickup, capacity);
    }
}
