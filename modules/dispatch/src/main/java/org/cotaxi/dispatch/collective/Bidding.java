package org.cotaxi.dispatch.collective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Reach;
import org.cotaxi.dispatch.Round;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.dispatch.group.Fits;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.taxi.TaxiState;

/**
 * Gathers taxis' groups, waking only those that may serve somebody. A taxi that has only followed its plan since the
 * last call is tried on the new requests and on those that fitted it then. That changes speed alone: a new instance
 * gathers the same groups.
 */
final class Bidding {
    private static final int[] NO_ROWS = {};

    private Market lastMarket = Market.EMPTY;
    /** For each taxi that was tried in full in the last call. */
    private Map<String, Fits> lastFits = Map.of();

    /** The bids of the taxis that can serve somebody, in the order of {@code vehicles}. */
    List<Bid> gather(Market market, List<Vehicle> vehicles, Set<String> unpredictable, Round round) {
        Fits[] known = new Fits[vehicles.size()];
        Map<String, Fits> fits = new HashMap<>(2 * known.length);
        Reach[] everybody = new Reach[1];
        List<Runnable> preparations = List.of(() -> everybody[0] = new Reach(vehicles, round.situation()),
                () -> Arrays.setAll(known, taxi -> recall(vehicles.get(taxi).id(), unpredictable)),
                () -> vehicles.forEach(vehicle -> fits.put(vehicle.id(), Fits.NONE)));
        round.crew().forEach(preparations.size(), i -> preparations.get(i).run());
        int[][] untried = byTaxi(screen(market, vehicles, everybody[0], known, round), known.length);
        List<Integer> taxis = IntStream.range(0, known.length).boxed().toList();
        List<Call<TaxiState, Bid>> calls = round.crew().collect(taxis, taxi -> {
            Vehicle vehicle = vehicles.get(taxi);
            Fits before = known[taxi] == null ? Fits.NONE : known[taxi];
            boolean wake = untried[taxi].length > 0 || before.size() > 0 || !vehicle.open().isEmpty();
            return wake ? new Call<>(vehicle.id(), new ProposeGroups(vehicle, market, untried[taxi], before)) : null;
        });
        List<Bid> bids = new ArrayList<>(calls.size());
        for (Bid bid : round.crew().askTaxis(calls)) {
            fits.put(bid.vehicle().id(), bid.proposal().capped() ? null : bid.proposal().fits());
            if (bid.servesAnybody()) {
                bids.add(bid);
            }
        }
        lastMarket = market;
        lastFits = fits;
        return bids;
    }

    private Fits recall(String taxi, Set<String> unpredictable) {
        return unpredictable.contains(taxi) ? null : lastFits.get(taxi);
    }

    /** For each request, the taxis that might fit it and have not been tried. */
    private int[][] screen(Market market, List<Vehicle> vehicles, Reach everybody, Fits[] known, Round round) {
        int[] unknown = IntStream.range(0, known.length).filter(taxi -> known[taxi] == null).toArray();
        Reach unknownOnly = new Reach(lastMarket == Market.EMPTY ? List.of()
                : Arrays.stream(unknown).mapToObj(vehicles::get).toList(), round.situation());
        int[][] taxis = new int[market.trips().size()][];
        round.crew().forEach(taxis.length, row -> {
            Trip trip = market.trips().get(row);
            if (lastMarket.row(trip) < 0) {
                taxis[row] = everybody.candidates(trip);
            } else {
                int[] found = unknown.length == 0 ? NO_ROWS : unknownOnly.candidates(trip);
                Arrays.setAll(found, i -> unknown[found[i]]);
                taxis[row] = found;
            }
        });
        return taxis;
    }

    private static int[][] byTaxi(int[][] byRow, int taxiCount) {
        int[] counts = new int[taxiCount];
        for (int[] taxis : byRow) {
            for (int taxi : taxis) {
                counts[taxi]++;
            }
        }
        int[][] rows = new int[taxiCount][];
        Arrays.setAll(rows, taxi -> counts[taxi] == 0 ? NO_ROWS : new int[counts[taxi]]);
        for (int row = byRow.length - 1; row >= 0; row--) {
            for (int taxi : byRow[row]) {
                rows[taxi][--counts[taxi]] = row;
            }
        }
        return rows;
    }
}
