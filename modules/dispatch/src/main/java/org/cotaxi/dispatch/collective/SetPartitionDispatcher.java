package org.cotaxi.dispatch.collective;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Reach;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.group.Proposal;
import org.cotaxi.dispatch.group.ProposeGroups;
import org.cotaxi.dispatch.partition.Problem;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.parking.QueueOrder;
import org.cotaxi.domain.taxi.TaxiState;

/**
 * The collective taxi (Giovannini, Milan). Each taxi's actor proposes its feasible groups, and the coordinator chooses
 * one per taxi: first among the taxis on a ride, then, for the requests passed on, among the parked ones.
 */
public final class SetPartitionDispatcher implements Dispatcher {
    private final Shortlists shortlists = new Shortlists();
    private final Consumer<Problem> observer;

    public SetPartitionDispatcher() {
        this(problem -> { });
    }

    /** The observer sees each set partition before it is solved. */
    public SetPartitionDispatcher(Consumer<Problem> observer) {
        this.observer = observer;
    }

    @Override
    public Plans dispatch(Round round) {
        List<Vehicle> active = new ArrayList<>(round.vehicles().size());
        List<Trip> trips = new ArrayList<>(round.waiting());
        for (Vehicle vehicle : round.vehicles()) {
            if (vehicle.active()) {
                active.add(vehicle);
                trips.addAll(vehicle.open());
            }
        }
        trips.sort(Round.TRIP_ORDER);
        List<Bid> bids = collectBids(trips, active, shortlists.update(trips, active, round), round);
        return Plans.of(trips.isEmpty() ? Map.of() : solve(false, trips, bids, List.of(), round));
    }

    @Override
    public Plans activate(Round round) {
        List<Vehicle> parked = round.vehicles().stream().filter(vehicle -> !vehicle.active()).toList();
        List<Trip> trips = round.waiting();
        Reach reach = new Reach(parked, round.situation());
        int[][] candidates = new int[trips.size()][];
        round.crew().forEach(trips.size(), i -> candidates[i] = reach.candidates(trips.get(i)));
        List<Bid> bids = new ArrayList<>(collectBids(trips, parked, candidates, round));
        Set<String> fit = bids.stream().map(bid -> bid.vehicle().id()).collect(Collectors.toSet());
        boolean strict = round.situation().settings().dispatch().strictQueues();
        if (strict) {
            Set<String> blocked = round.queues().stream().flatMap(queue -> queue.stream().dropWhile(fit::contains))
                    .collect(Collectors.toSet());
            bids.removeIf(bid -> blocked.contains(bid.vehicle().id()));
        }
        return new Plans(solve(true, trips, bids, chains(round.queues(), bids), round),
                strict ? QueueOrder.STRICT : QueueOrder.SKIP_UNFIT, fit);
    }

    /** Wakes only the taxis that have a candidate or an open request, and keeps those that can serve somebody. */
    private static List<Bid> collectBids(List<Trip> trips, List<Vehicle> vehicles, int[][] candidates, Round round) {
        List<List<Trip>> byTaxi = new ArrayList<>(Collections.nCopies(vehicles.size(), List.of()));
        for (int i = 0; i < trips.size(); i++) {
            for (int taxi : candidates[i]) {
                if (byTaxi.get(taxi).isEmpty()) {
                    byTaxi.set(taxi, new ArrayList<>());
                }
                byTaxi.get(taxi).add(trips.get(i));
            }
        }
        List<Call<TaxiState, Proposal>> calls = new ArrayList<>();
        List<Vehicle> asked = new ArrayList<>();
        for (int taxi = 0; taxi < vehicles.size(); taxi++) {
            Vehicle vehicle = vehicles.get(taxi);
            if (!byTaxi.get(taxi).isEmpty() || !vehicle.open().isEmpty()) {
                calls.add(new Call<>(vehicle.id(), new ProposeGroups(vehicle, byTaxi.get(taxi))));
                asked.add(vehicle);
            }
        }
        List<Proposal> proposals = round.crew().askTaxis(calls);
        List<Bid> bids = new ArrayList<>(asked.size());
        for (int i = 0; i < asked.size(); i++) {
            if (proposals.get(i).servesAnybody()) {
                bids.add(new Bid(asked.get(i), proposals.get(i)));
            }
        }
        return bids;
    }

    private static List<int[]> chains(List<List<String>> queues, List<Bid> bids) {
        Map<String, Integer> indexes = new HashMap<>();
        bids.forEach(bid -> indexes.put(bid.vehicle().id(), indexes.size()));
        List<int[]> chains = new ArrayList<>();
        for (List<String> queue : queues) {
            int[] chain = queue.size() < 2 ? new int[0]
                    : queue.stream().filter(indexes::containsKey).mapToInt(indexes::get).toArray();
            if (chain.length > 1) {
                chains.add(chain);
            }
        }
        return chains;
    }

    private Map<String, List<Stop>> solve(boolean finder, List<Trip> trips, List<Bid> bids, List<int[]> queues,
            Round round) {
        Set<String> waiting = round.waiting().stream().map(Trip::id).collect(Collectors.toSet());
        int[] chosen = round.crew()
                .askCoordinator(new SolvePartition(finder, trips, waiting, bids, queues, round.crew(), observer));
        Map<String, List<Stop>> plans = new HashMap<>();
        for (int taxi = 0; taxi < chosen.length; taxi++) {
            Bid bid = bids.get(taxi);
            List<Stop> order = bid.proposal().groups().get(chosen[taxi]).order();
            if (!order.equals(bid.vehicle().plan())) {
                plans.put(bid.vehicle().id(), order);
            }
        }
        return plans;
    }
}
