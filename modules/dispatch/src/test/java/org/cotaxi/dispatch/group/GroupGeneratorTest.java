package org.cotaxi.dispatch.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cotaxi.dispatch.Reach;
import org.cotaxi.dispatch.Schedule;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;
import org.cotaxi.network.Place;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.Test;

/** The generator and the filter before it, against trying every order of every subset. */
class GroupGeneratorTest {
    private static final Town TOWN = Town.random(1, 0, 0);

    @Test
    void groupsAndCostsEqualBruteForce() {
        int pooled = 0;
        int ruledOut = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed * 7919L);
            Traffic traffic = new Traffic(TOWN.roads.fastest(), seed % 3 == 0 ? 0.77 : 1);
            Vehicle vehicle = vehicle(random, traffic);
            List<Trip> candidates = IntStream.range(0, 4).mapToObj(i -> trip("c" + i, random, traffic)).toList();
            Map<Set<Trip>, Long> expected = bruteForce(vehicle, candidates, traffic);
            Situation situation = new Situation(null, 0, traffic, List.of());
            List<Trip> filtered = candidates.stream()
                    .filter(trip -> new Reach(List.of(vehicle), situation).candidates(trip).length > 0).toList();

            Proposal proposal = new GroupGenerator(vehicle, traffic, TOWN.settings().dispatch()).propose(filtered);

            Map<Set<Trip>, Long> actual = new HashMap<>();
            for (Group group : proposal.groups()) {
                assertThat(actual.put(Set.copyOf(group.trips()), group.cost())).isNull();
                assertThat(Schedule.of(vehicle, group.order(), traffic).cost(0.5)).isEqualTo(group.cost());
            }
            // The present order stays on offer when delays have made it infeasible.
            expected.putIfAbsent(Set.of(), Schedule.of(vehicle, vehicle.plan(), traffic).cost(0.5));
            assertThat(actual).as("seed %d", seed).isEqualTo(expected);
            assertThat(proposal.capped()).isFalse();
            pooled += actual.keySet().stream().anyMatch(group -> group.size() > 2) ? 1 : 0;
            ruledOut += candidates.size() - filtered.size();
        }
        assertThat(pooled).isGreaterThan(20);
        assertThat(ruledOut).isGreaterThan(200);
    }

    private static Trip trip(String id, Random random, Traffic traffic) {
        Place origin = TOWN.roads.network().randomPlace(random.nextDouble());
        Place destination = TOWN.roads.network().randomPlace(random.nextDouble());
        int direct = traffic.ticks(origin, destination);
        int earliest = random.nextInt(3) == 0 ? random.nextInt(8000) : 0;
        return new Trip(id, origin, destination, 1 + random.nextInt(5) / 4, random.nextInt(10) > 0, earliest,
                random.nextInt(3) == 0 ? earliest + random.nextInt(9000) : Ticks.NEVER,
                earliest + direct + 1500 + random.nextInt(16_000), random.nextInt(3) == 0 ? 2 * direct : Ticks.NEVER,
                direct, 300, 0);
    }

    private static Vehicle vehicle(Random random, Traffic traffic) {
        int seats = 3 + random.nextInt(2);
        List<Stop> owed = new ArrayList<>();
        int taken = 0;
        for (int i = random.nextInt(3); i > 0; i--) {
            Trip trip = trip("owed" + i, random, traffic);
            if (random.nextInt(4) == 0) {
                owed.addAll(List.of(Stop.pickup(trip), Stop.dropoff(trip)));
            } else if (taken + trip.seatsTaken(seats) <= seats) {
                taken += trip.seatsTaken(seats);
                owed.add(Stop.dropoff(trip));
            }
        }
        return new Vehicle(null, TOWN.roads.network().randomPlace(random.nextDouble()), 0, random.nextInt(600), seats,
                taken, random.nextInt(3) == 0 ? 6000 + random.nextInt(12_000) : Ticks.NEVER, owed, owed, List.of());
    }

    private static Map<Set<Trip>, Long> bruteForce(Vehicle vehicle, List<Trip> candidates, Traffic traffic) {
        Map<Set<Trip>, Long> costs = new HashMap<>();
        for (int subset = 0; subset < 1 << candidates.size(); subset++) {
            Set<Trip> group = new HashSet<>();
            List<Stop> stops = new ArrayList<>(vehicle.owed());
            for (int i = 0; i < candidates.size(); i++) {
                if ((subset >> i & 1) == 1) {
                    group.add(candidates.get(i));
                    stops.addAll(List.of(Stop.pickup(candidates.get(i)), Stop.dropoff(candidates.get(i))));
                }
            }
            tryOrders(new ArrayList<>(), stops, order -> Schedule.of(vehicle, order, traffic),
                    cost -> costs.merge(group, cost, Math::min));
        }
        return costs;
    }

    /** An order whose beginning is infeasible is infeasible; nothing else is pruned. */
    private static void tryOrders(List<Stop> order, List<Stop> left, Function<List<Stop>, Schedule> timing,
            Consumer<Long> feasible) {
        Schedule schedule = timing.apply(order);
        if (!schedule.feasible()) {
            return;
        }
        if (left.isEmpty()) {
            feasible.accept(schedule.cost(0.5));
        }
        for (Stop next : left) {
            if (next.kind() == Stop.Kind.PICKUP || !left.contains(Stop.pickup(next.trip()))) {
                order.add(next);
                tryOrders(order, left.stream().filter(stop -> stop != next).toList(), timing, feasible);
                order.remove(order.size() - 1);
            }
        }
    }
}
