package org.cotaxi.dispatch.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cotaxi.dispatch.Reach;
import org.cotaxi.domain.Trip;

/**
 * Gives each waiting request in turn to the taxi that wins its contest. All contests are first held in parallel on the
 * tours as they were. A winner stands unless its own tour has changed since, and then has only to beat the taxis whose
 * tours have; so the outcome is that of holding them one after another.
 */
final class OneByOne {
    /** A taxi's index takes the low bits of a sort key, and its floor the rest. */
    private static final int INDEX_BITS = 24;
    private static final long LARGEST_FLOOR = (1L << Long.SIZE - 2 - INDEX_BITS) - 1;

    private final Fleet fleet;
    private final Trip trip;
    private final int directTicks;
    private final Contest contest;
    private Contest.Bid best;

    /** Sets up the contest for a request, whose direct time is given. */
    interface Rule {
        Contest open(Fleet fleet, Trip trip, int directTicks);
    }

    private OneByOne(Fleet fleet, Trip trip, Rule rule) {
        this.fleet = fleet;
        this.trip = trip;
        directTicks = fleet.gauge.ticks(trip.origin(), trip.destination());
        contest = rule.open(fleet, trip, directTicks);
    }

    /** {@code finish} may improve a winner's tour. Returns the requests that no taxi took. */
    static List<Trip> assign(Fleet fleet, Rule rule, UnaryOperator<Tour> finish) {
        List<Trip> trips = fleet.round.waiting();
        OneByOne[] searches = new OneByOne[trips.size()];
        fleet.round.crew().forEach(searches.length, i -> {
            searches[i] = new OneByOne(fleet, trips.get(i), rule);
            searches[i].askAll();
        });
        List<Trip> left = new ArrayList<>();
        int[] changed = new int[searches.length];
        int changes = 0;
        for (OneByOne search : searches) {
            search.catchUp(changed, changes);
            if (search.best == null) {
                left.add(search.trip);
                continue;
            }
            if (!fleet.isChanged(search.best.taxi())) {
                changed[changes++] = search.best.taxi();
            }
            fleet.set(search.best.taxi(), finish.apply(search.best.tour()));
        }
        return left;
    }

    private void catchUp(int[] changed, int changes) {
        if (best != null && fleet.isChanged(best.taxi())) {
            askAll();
            return;
        }
        for (int i = 0; i < changes; i++) {
            if (best == null || contest.floor(changed[i]) <= best.score()) {
                ask(changed[i]);
            }
        }
    }

    /** From the lowest floor up, until no taxi that is left can win. */
    private void askAll() {
        best = null;
        int[] near = fleet.reach.near(trip);
        long[] keys = new long[near.length];
        for (int i = 0; i < near.length; i++) {
            keys[i] = Math.min(LARGEST_FLOOR, contest.floor(near[i])) << INDEX_BITS | near[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length && (best == null || keys[i] >> INDEX_BITS <= best.score()); i++) {
            ask((int) (keys[i] & (1 << INDEX_BITS) - 1));
        }
    }

    private void ask(int taxi) {
        if (Reach.mayFit(fleet.vehicle(taxi), trip, directTicks, fleet.gauge.traffic)) {
            long below = best == null ? Placements.ANY_COST : best.score() + (taxi < best.taxi() ? 1 : 0);
            Contest.Bid bid = contest.bid(taxi, below);
            if (bid != null && bid.score() < below) {
                best = bid;
            }
        }
    }
}
