package org.cotaxi.domain.taxi;

import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.taxi.TaxiEvent.MeterStarted;

/** Follows the rides whose fare depends on how they go. */
final class Metering {
    private Metering() {
    }

    static void start(Draft<TaxiState> taxi, Trip trip, int seatedAt, Situation situation) {
        if (situation.settings().tariff().follows(trip)) {
            taxi.emit(new MeterStarted(seatedAt, trip.id()));
        }
    }

    /** What a party on board owes if it gets out at this time, after the last {@code drivenDm}. */
    static long dueCents(TaxiState taxi, Trip trip, int time, int drivenDm, double shareOfQuote, Situation situation) {
        return situation.settings().tariff()
                .dueCents(trip, advance(taxi, time, drivenDm).rider(trip.id()).meter(), shareOfQuote);
    }

    /** The taxi with each running meter brought up to an arrival. */
    static TaxiState advance(TaxiState taxi, int time, int drivenDm) {
        for (int i = 0; i < taxi.onBoard().size(); i++) {
            if (taxi.onBoard().get(i).meter() != null) {
                int depart = taxi.leg() == null ? time : taxi.leg().depart();
                return TaxiEdit.of(taxi, edit -> edit.onBoard = taxi.onBoard().stream()
                        .map(rider -> rider.meter() == null ? rider
                                : rider.with(rider.meter().after(depart, time, drivenDm, taxi.onBoard().size())))
                        .toList());
            }
        }
        return taxi;
    }
}
