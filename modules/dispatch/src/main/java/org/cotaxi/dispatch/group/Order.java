package org.cotaxi.dispatch.group;

import java.util.Arrays;
import java.util.List;
import org.cotaxi.dispatch.Schedule;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Ticks;

/**
 * An order of stops that keeps to seats, deadlines and working time. Position 0 is the taxi's start. With the loads
 * before each position and the latest arrivals after it, an insertion is tested in constant time (Savelsbergh, 1992).
 */
final class Order {
    private static final int FIELDS = 4;
    private static final int DEPARTURE = 1;
    private static final int LOAD = 2;
    private static final int LATEST_ARRIVAL = 3;

    final int length;
    long slack;
    boolean ridesTooLong;
    boolean waits;

    private final int[] cells;

    /** The order with no stops. */
    Order(Vehicle vehicle) {
        length = 1;
        cells = new int[] {0, vehicle.readyAt(), vehicle.seatsTaken(), 0};
    }

    /** {@code base} with a drop-off after position {@code dropAfter}, and its pickup, if any, after the other. */
    Order(Order base, StopTable table, int dropoff, int pickAfter, int dropAfter, int endOfWork) {
        int pickup = table.pickup[dropoff];
        length = base.length + (pickup == StopTable.NO_PICKUP ? 1 : 2);
        cells = new int[length * FIELDS];
        System.arraycopy(base.cells, 0, cells, 0, FIELDS);
        int next = 1;
        for (int position = 0; position < base.length; position++) {
            if (position > 0) {
                append(next++, base.stop(position), table);
            }
            if (position == pickAfter && pickup != StopTable.NO_PICKUP) {
                append(next++, pickup, table);
            }
            if (position == dropAfter) {
                append(next++, dropoff, table);
            }
        }
        int leaveBy = endOfWork;
        for (int position = length - 1; position > 0; position--) {
            int stop = stop(position);
            int arriveBy = Math.min(table.latest[stop], leaveBy - table.dwell[stop]);
            cells[position * FIELDS + LATEST_ARRIVAL] = arriveBy;
            leaveBy = arriveBy - table.ticks(stop(position - 1), stop);
        }
    }

    int stop(int position) {
        return cells[position * FIELDS];
    }

    int departure(int position) {
        return cells[position * FIELDS + DEPARTURE];
    }

    /** Seats taken on leaving. */
    int load(int position) {
        return cells[position * FIELDS + LOAD];
    }

    /** The latest arrival at which this stop and all after it are still in time. */
    int latestArrival(int position) {
        return cells[position * FIELDS + LATEST_ARRIVAL];
    }

    long cost(double slackWeight) {
        return Schedule.cost(departure(length - 1) - departure(0), slack, slackWeight);
    }

    List<Stop> stops(StopTable table) {
        Stop[] stops = new Stop[length - 1];
        for (int position = 1; position < length; position++) {
            stops[position - 1] = table.stops[stop(position)];
        }
        return Arrays.asList(stops);
    }

    private void append(int position, int stop, StopTable table) {
        int arrive = departure(position - 1) + table.ticks(stop(position - 1), stop);
        waits |= arrive < table.earliest[stop];
        cells[position * FIELDS] = stop;
        cells[position * FIELDS + DEPARTURE] = Math.max(arrive, table.earliest[stop]) + table.dwell[stop];
        cells[position * FIELDS + LOAD] = load(position - 1) + table.seatChange[stop];
        if (table.seatChange[stop] < 0) {
            slack += table.latest[stop] - arrive;
            int limit = table.stops[stop].trip().longestRideTicks();
            for (int before = 1; before < position && limit < Ticks.NEVER; before++) {
                ridesTooLong |= stop(before) == table.pickup[stop] && arrive - departure(before) > limit;
            }
        }
    }
}
