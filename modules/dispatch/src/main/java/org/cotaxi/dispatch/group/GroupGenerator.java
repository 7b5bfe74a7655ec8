package org.cotaxi.dispatch.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cotaxi.dispatch.Schedule;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.settings.DispatchSettings;

/**
 * One taxi's feasible groups, after Giovannini's collective taxi: begin with every feasible order of the stops it
 * owes, then insert each request in every way into every order kept. Groups grow a request at a time, small ones
 * first, and only from requests that fit together in pairs. Unless a limit binds, it equals plain enumeration.
 */
public final class GroupGenerator {
    private static final int RESERVED_TRIPS = 24;

    /** Members are indexes into {@code fitting}, ascending. */
    private record Family(int[] members, List<Order> orders) {
    }

    private final Vehicle vehicle;
    private final Traffic traffic;
    private final DispatchSettings settings;
    private final StopTable table;
    private final Insertions insertions;
    private final List<Order> owedOrders;
    /** The drop-off of each request that fits alone. */
    private final List<Integer> fitting = new ArrayList<>();
    private final List<Family> families = new ArrayList<>();
    private boolean tooManyGroups;

    public GroupGenerator(Vehicle vehicle, Traffic traffic, DispatchSettings settings) {
        this.vehicle = vehicle;
        this.traffic = traffic;
        this.settings = settings;
        table = new StopTable(vehicle, traffic);
        insertions = new Insertions(vehicle, table, settings.maxOrders());
        owedOrders = ordersOfOwedStops();
    }

    public boolean fits(Trip trip) {
        return best(insertions.into(owedOrders, table.add(trip, true))) != null;
    }

    /** The order of the candidates settles ties, and which groups are lost if a limit binds. */
    public Proposal propose(List<Trip> candidates) {
        return propose(candidates, Fits.NONE);
    }

    /** The same, spared the pairs that did not fit this taxi before. */
    public Proposal propose(List<Trip> candidates, Fits known) {
        table.reserve(Math.min(candidates.size(), RESERVED_TRIPS));
        families.add(new Family(new int[0], owedOrders));
        for (int i = 0; i < candidates.size() && !capped(); i++) {
            int dropoff = table.add(candidates.get(i), true);
            if (grow(families.get(0), fitting.size(), dropoff)) {
                fitting.add(dropoff);
            } else {
                table.removeLastTrip();
            }
        }
        BitSet[] partners = new BitSet[fitting.size()];
        Trip[] trips = new Trip[fitting.size()];
        int[] knownAs = new int[trips.length];
        for (int i = 0; i < trips.length; i++) {
            trips[i] = table.stops[fitting.get(i)].trip();
            knownAs[i] = known.indexOf(trips[i]);
        }
        for (int first = 0; first < trips.length && !capped(); first++) {
            partners[first] = new BitSet();
            for (int second = first + 1; second < trips.length && !capped(); second++) {
                if (!known.rulesOut(knownAs[first], knownAs[second])
                        && grow(families.get(first + 1), second, fitting.get(second))) {
                    partners[first].set(second);
                }
            }
        }
        for (int next = trips.length + 1; next < families.size() && !capped(); next++) {
            extend(families.get(next), partners);
        }
        return proposal(new Fits(trips, partners));
    }

    /** Those on board come first: until their drop-offs are in place, the load would be too high for a pickup. */
    private List<Order> ordersOfOwedStops() {
        List<Order> orders = List.of(new Order(vehicle));
        List<Trip> awaited = new ArrayList<>(0);
        for (Stop stop : vehicle.owed()) {
            if (stop.kind() == Stop.Kind.PICKUP) {
                awaited.add(stop.trip());
            } else if (awaited.isEmpty() || !awaited.contains(stop.trip())) {
                orders = insertions.into(orders, table.add(stop.trip(), false));
            }
        }
        for (Trip trip : awaited) {
            orders = insertions.into(orders, table.add(trip, true));
        }
        return orders;
    }

    private void extend(Family family, BitSet[] partners) {
        int[] members = family.members();
        for (int other = members[members.length - 1] + 1; other < fitting.size() && !capped(); other++) {
            if (pairsWithAll(other, members, partners)) {
                grow(family, other, fitting.get(other));
            }
        }
    }

    private static boolean pairsWithAll(int other, int[] members, BitSet[] partners) {
        for (int member : members) {
            if (!partners[member].get(other)) {
                return false;
            }
        }
        return true;
    }

    private boolean grow(Family family, int member, int dropoff) {
        List<Order> orders = insertions.into(family.orders(), dropoff);
        if (orders.isEmpty()) {
            return false;
        }
        if (families.size() > settings.maxGroups()) {
            tooManyGroups = true;
            return false;
        }
        int[] members = Arrays.copyOf(family.members(), family.members().length + 1);
        members[members.length - 1] = member;
        families.add(new Family(members, orders));
        return true;
    }

    private boolean capped() {
        return tooManyGroups || insertions.capped();
    }

    private Order best(List<Order> orders) {
        Order best = null;
        for (Order order : orders) {
            if (!order.ridesTooLong
                    && (best == null || order.cost(settings.slackWeight()) < best.cost(settings.slackWeight()))) {
                best = order;
            }
        }
        return best;
    }

    private Proposal proposal(Fits fits) {
        List<Group> groups = new ArrayList<>(families.size());
        int present = -1;
        for (Family family : families) {
            Order order = best(family.orders());
            if (order != null) {
                Trip[] trips = new Trip[family.members().length];
                Arrays.setAll(trips, i -> fits.trip(family.members()[i]));
                Group group = new Group(Arrays.asList(trips), order.cost(settings.slackWeight()), order.stops(table));
                if (trips.length == vehicle.open().size() && vehicle.open().containsAll(group.trips())) {
                    present = groups.size();
                    group = unlessNoBetter(group);
                }
                groups.add(group);
            }
        }
        if (present < 0) {
            present = groups.size();
            groups.add(asPlanned(Schedule.of(vehicle, vehicle.plan(), traffic)));
        }
        return new Proposal(groups, present, insertions.made(), capped(), fits);
    }

    /** A plan does not change for no gain. */
    private Group unlessNoBetter(Group group) {
        if (group.order().equals(vehicle.plan())) {
            return new Group(group.trips(), group.cost(), vehicle.plan());
        }
        Schedule planned = Schedule.of(vehicle, vehicle.plan(), traffic);
        return planned.feasible() && planned.cost(settings.slackWeight()) <= group.cost() ? asPlanned(planned) : group;
    }

    private Group asPlanned(Schedule planned) {
        return new Group(vehicle.open(), planned.cost(settings.slackWeight()), vehicle.plan());
    }
}
