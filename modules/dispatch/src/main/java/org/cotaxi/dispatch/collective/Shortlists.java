package org.cotaxi.dispatch.collective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cotaxi.dispatch.Reach;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;

/**
 * For each request, the active taxis that might fit it. While a taxi only follows a feasible plan, a request that did
 * not fit it last cycle cannot fit now; so an old request is tried only on last cycle's list and on the other taxis.
 * That changes speed alone: a new instance leads to the same groups.
 */
final class Shortlists {
    private record Shortlist(Trip trip, String[] taxis) {
    }

    private Map<String, Shortlist> last = Map.of();
    /** A taxi that was out of contact has had no events, yet was not tried. */
    private Set<String> tried = Set.of();

    /** For each trip, indexes into {@code vehicles}. */
    int[][] update(List<Trip> trips, List<Vehicle> vehicles, Round round) {
        Set<String> unpredictable = round.crew().takeUnpredictable();
        Map<String, Integer> steady = new HashMap<>(2 * vehicles.size());
        List<Vehicle> others = new ArrayList<>();
        int[] otherIndexes = new int[vehicles.size()];
        Set<String> triedBefore = tried;
        tried = new HashSet<>(2 * vehicles.size());
        for (int i = 0; i < vehicles.size(); i++) {
            String id = vehicles.get(i).id();
            tried.add(id);
            if (unpredictable.contains(id) || !triedBefore.contains(id)) {
                otherIndexes[others.size()] = i;
                others.add(vehicles.get(i));
            } else {
                steady.put(id, i);
            }
        }
        Reach everybody = new Reach(vehicles, round.situation());
        Reach unsteady = new Reach(others, round.situation());
        int[][] found = new int[trips.size()][];
        Shortlist[] lists = new Shortlist[trips.size()];
        round.crew().forEach(trips.size(), i -> {
            Trip trip = trips.get(i);
            Shortlist known = last.get(trip.id());
            if (known == null || !known.trip().equals(trip)) {
                found[i] = everybody.candidates(trip);
            } else {
                int[] fresh = others.isEmpty() ? new int[0] : unsteady.candidates(trip);
                Arrays.setAll(fresh, k -> otherIndexes[fresh[k]]);
                found[i] = withSurvivors(fresh, known, steady, vehicles, round.traffic());
            }
            String[] taxis = new String[found[i].length];
            Arrays.setAll(taxis, k -> vehicles.get(found[i][k]).id());
            lists[i] = new Shortlist(trip, taxis);
        });
        last = new HashMap<>(2 * lists.length);
        for (Shortlist list : lists) {
            last.put(list.trip().id(), list);
        }
        return found;
    }

    private static int[] withSurvivors(int[] fresh, Shortlist known, Map<String, Integer> steady,
            List<Vehicle> vehicles, Traffic traffic) {
        Trip trip = known.trip();
        int direct = traffic.ticks(trip.origin(), trip.destination());
        int[] all = Arrays.copyOf(fresh, fresh.length + known.taxis().length);
        int count = fresh.length;
        for (String taxi : known.taxis()) {
            Integer index = steady.get(taxi);
            if (index != null && Reach.mayFit(vehicles.get(index), trip, direct, traffic)) {
                all[count++] = index;
            }
        }
        return Arrays.copyOf(all, count);
    }
}
