package org.cotaxi.dispatch.heuristic;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.dispatch.Plans;
import org.cotaxi.dispatch.Round;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.network.Point;

/**
 * The dispatcher of Martínez, Correia and Viegas's Lisbon study: each request in turn goes to the taxi within a radius
 * that has the least sum of the party's wait, its ride, and a weight for how full the taxi is.
 */
public final class ScoredDispatcher implements Dispatcher {
    private final Scoring scoring;

    public ScoredDispatcher(Scoring scoring) {
        this.scoring = Objects.requireNonNull(scoring);
    }

    @Override
    public Plans dispatch(Round round) {
        if (round.waiting().isEmpty()) {
            return Plans.NONE;
        }
        Fleet fleet = new Fleet(round, Objective.Cost.SEOUL);
        OneByOne.assign(fleet,
                (all, trip, direct) -> new ByScore(scoring, all, trip, direct, all.metres(trip.origin())),
                UnaryOperator.identity());
        return fleet.plans();
    }

    private record ByScore(Scoring scoring, Fleet fleet, Trip trip, int directTicks, Point origin) implements Contest {
        @Override
        public long floor(int taxi) {
            return weightTicks(taxi) + fleet.soonestBoarding(taxi, trip) - trip.earliestPickup() + directTicks;
        }

        @Override
        public Bid bid(int taxi, long below) {
            if (fleet.beelineDm(taxi, origin) > 10 * scoring.radiusMetres()) {
                return null;
            }
            Tour tour = fleet.tour(taxi);
            Tour longer = Placements.cheapest(tour, trip, directTicks, Placements.ANY_COST, new Detours(scoring, tour));
            if (longer == null) {
                return null;
            }
            int waitAndRide = longer.arrival[longer.dropoffOf(trip)] - trip.earliestPickup() - trip.stopTicks();
            return new Bid(taxi, weightTicks(taxi) + waitAndRide, longer);
        }

        /** A party counts from when it is given to the taxi until the taxi reaches its destination. */
        private long weightTicks(int taxi) {
            TaxiState state = fleet.vehicle(taxi).taxi();
            int parties = dropoffs(state.fixed())
                    + dropoffs(fleet.isChanged(taxi) ? fleet.tour(taxi).plan() : state.planned());
            int freeSince = Math.max(state.pauseUntil(), state.shift().start());
            boolean longEmpty = !fleet.vehicle(taxi).active()
                    && fleet.round.now() - freeSince > scoring.longEmptyTicks();
            double seconds = switch (parties) {
                case 0 -> scoring.empty() + (longEmpty ? scoring.longEmpty() : 0);
                case 1 -> scoring.oneParty();
                default -> scoring.twoParties();
            };
            return Math.round(seconds * Ticks.SECOND);
        }

        private static int dropoffs(List<Stop> stops) {
            int count = 0;
            for (int i = 0; i < stops.size(); i++) {
                count += stops.get(i).kind() == Stop.Kind.DROPOFF ? 1 : 0;
            }
            return count;
        }
    }
}
