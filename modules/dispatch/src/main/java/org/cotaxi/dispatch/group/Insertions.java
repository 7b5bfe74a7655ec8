package org.cotaxi.dispatch.group;

import java.util.ArrayList;
import java.util.List;
import org.cotaxi.dispatch.Vehicle;

/** Inserts a trip in every feasible way into each of some orders, until a limit on all the orders made is reached. */
final class Insertions {
    private final Vehicle vehicle;
    private final StopTable table;
    private final int limit;
    private int made;
    private boolean capped;

    Insertions(Vehicle vehicle, StopTable table, int limit) {
        this.vehicle = vehicle;
        this.table = table;
        this.limit = limit;
    }

    int made() {
        return made;
    }

    boolean capped() {
        return capped;
    }

    List<Order> into(List<Order> orders, int dropoff) {
        List<Order> found = new ArrayList<>(0);
        int pickup = table.pickup[dropoff];
        for (int i = 0; i < orders.size() && !capped; i++) {
            if (pickup == StopTable.NO_PICKUP) {
                insertDropoff(orders.get(i), dropoff, found);
            } else {
                insertBoth(orders.get(i), pickup, dropoff, found);
            }
        }
        return found;
    }

    /** The party is part of the load at the start, so its drop-off can only free seats. */
    private void insertDropoff(Order order, int dropoff, List<Order> found) {
        for (int after = 0; after < order.length; after++) {
            if (dropoffFits(order, after, order.stop(after), order.departure(after), dropoff)) {
                keep(new Order(order, table, dropoff, after, after, vehicle.endOfWork()), found);
            }
        }
    }

    private void insertBoth(Order order, int pickup, int dropoff, List<Order> found) {
        int room = vehicle.seats() - table.seatChange[pickup];
        int lastBoarding = Math.min(table.latest[pickup],
                table.latest[dropoff] - table.ticks(pickup, dropoff) - table.dwell[pickup]);
        for (int first = 0; first < order.length && order.departure(first) <= lastBoarding; first++) {
            if (order.load(first) > room) {
                continue;
            }
            int boarding = Math.max(table.earliest[pickup], order.departure(first)
                    + table.ticksUpTo(order.stop(first), pickup, lastBoarding - order.departure(first)));
            if (boarding > lastBoarding) {
                continue;
            }
            int from = pickup;
            int time = boarding + table.dwell[pickup];
            for (int second = first; ; second++) {
                if (dropoffFits(order, second, from, time, dropoff)) {
                    keep(new Order(order, table, dropoff, first, second, vehicle.endOfWork()), found);
                }
                if (second + 1 == order.length || order.load(second + 1) > room) {
                    break;
                }
                int next = order.stop(second + 1);
                int arrive = time + table.ticksUpTo(from, next, order.latestArrival(second + 1) - time);
                if (arrive > order.latestArrival(second + 1)) {
                    break;
                }
                time = Math.max(arrive, table.earliest[next]) + table.dwell[next];
                from = next;
            }
        }
    }

    private boolean dropoffFits(Order order, int after, int from, int leaving, int dropoff) {
        boolean last = after + 1 == order.length;
        int nextBy = last ? vehicle.endOfWork() : order.latestArrival(after + 1);
        int limit = Math.min(table.latest[dropoff], nextBy - table.dwell[dropoff]) - leaving;
        int ticks = table.ticksUpTo(from, dropoff, limit);
        int left = nextBy - leaving - ticks - table.dwell[dropoff];
        return ticks <= limit && (last || table.ticksUpTo(dropoff, order.stop(after + 1), left) <= left);
    }

    /** A ride that is too long only because the taxi waits for a booking may be cured by more stops before it. */
    private void keep(Order order, List<Order> found) {
        if (order.ridesTooLong && !order.waits) {
            return;
        }
        if (made == limit) {
            capped = true;
        } else {
            made++;
            found.add(order);
        }
    }
}
