package org.cotaxi.simulation.web;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.ClockState;
import org.cotaxi.domain.taxi.Leg;
import org.cotaxi.domain.taxi.TaxiEvent.Arrival;
import org.cotaxi.domain.taxi.TaxiEvent.BrokeDown;
import org.cotaxi.domain.taxi.TaxiEvent.PartyPickedUp;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.domain.taxi.TaxiStatus;
import org.cotaxi.network.Place;

/** One taxi over time. It follows the state rather than the events, so a new kind of event needs nothing here. */
final class TaxiTrack {
    /** {@code leg} is null for a taxi that stands; {@code roads} are as they were when it set off. */
    record Move(Place from, Leg leg, ClockState roads) {
    }

    private static final String RETIRED = "retired";

    private final Track<String> status = new Track<>();
    private final Track<Integer> people = new Track<>();
    private final Track<Move> moves = new Track<>();
    private final Track<Integer> repair = new Track<>();
    private final Track<Integer> silence = new Track<>();
    private Leg leg;

    /** Takes up a taxi as a cycle at that time left it. */
    void begin(TaxiState taxi, int time, ClockState roads) {
        // A driver who has refused a ride pauses until just after the cycle; any longer pause is a repair.
        if (status(taxi, time).equals("enrolled") && taxi.pauseUntil() > Math.max(time + 1, taxi.readyAt())) {
            repair.set(time, taxi.pauseUntil());
        }
        people.set(time, taxi.peopleOnBoard());
        follow(taxi, time, roads);
    }

    void take(Event event, TaxiState after, ClockState roads) {
        if (event instanceof BrokeDown breakdown) {
            repair.set(event.time(), breakdown.repairedAt());
        }
        int loadTime = event instanceof PartyPickedUp pickup ? pickup.boardAt()
                : event instanceof Arrival stop ? stop.depart() : event.time();
        people.set(loadTime, after.peopleOnBoard());
        follow(after, event.time(), roads);
    }

    /** Returns whether the taxi has left work by then, so that nothing need be kept. */
    boolean forgetBefore(int time) {
        List.of(status, people, moves, repair, silence).forEach(track -> track.forgetBefore(time));
        return status.restsAt(RETIRED, time);
    }

    Window.Taxi shown(String id, int from, int to, Function<Move, Window.Leg> routed) {
        return new Window.Taxi(id, status.marks(from, to), people.marks(from, to),
                moves.marks(from, to, routed), repair.marks(from, to, Ticks::toSeconds),
                silence.marks(from, to, Ticks::toSeconds));
    }

    private static String status(TaxiState taxi, int time) {
        if (taxi.status() == TaxiStatus.ENROLLED && taxi.battery() != null && taxi.battery().charger() != null) {
            return "charging";
        }
        if (taxi.status() == TaxiStatus.ENROLLED && taxi.breaks() != null && taxi.breaks().restUntil() > time) {
            return "on_break";
        }
        return taxi.status().name().toLowerCase(Locale.ROOT);
    }

    private void follow(TaxiState taxi, int time, ClockState roads) {
        status.set(time, status(taxi, time));
        if (taxi.contactAt() > time) {
            silence.set(time, taxi.contactAt());
        }
        if (taxi.leg() == null) {
            moves.set(time, new Move(taxi.place(), null, null));
        } else if (!taxi.leg().equals(leg)) {
            moves.set(taxi.leg().depart(), new Move(taxi.place(), taxi.leg(), roads));
        }
        leg = taxi.leg();
    }
}
