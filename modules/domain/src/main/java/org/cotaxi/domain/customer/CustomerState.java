package org.cotaxi.domain.customer;

import org.cotaxi.domain.Situation;
import org.cotaxi.domain.State;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.stops.Walks;
import org.cotaxi.domain.street.Channel;
import org.cotaxi.domain.street.Market;
import org.cotaxi.domain.street.Pursuit;
import org.cotaxi.network.Place;

/**
 * One request, and the person behind it.
 *
 * @param request as first asked, with the profile filled in, and with the stops or the origin where they board
 * @param trip what taxis are asked to do; null until confirmed
 * @param taxi the taxi that has it now, or null
 * @param attempt how many quotes there have been in the present channel
 * @param setback why it last lost a taxi or was rejected, or null
 * @param pursuit null where the market offers no choice
 * @param boarded null until they first board
 */
public record CustomerState(String id, RequestStatus status, RideRequest request, Quote quote, Trip trip,
        Conduct conduct, String taxi, int attempt, int retryAt, String setback, Pursuit pursuit, Boarded boarded)
        implements State {
    /** For a party that has not boarded. */
    public CustomerState(String id, RequestStatus status, RideRequest request, Quote quote, Trip trip, Conduct conduct,
            String taxi, int attempt, int retryAt, String setback, Pursuit pursuit) {
        this(id, status, request, quote, trip, conduct, taxi, attempt, retryAt, setback, pursuit, null);
    }


    public static CustomerState blank(String id) {
        return new CustomerState(id, RequestStatus.UNKNOWN, null, null, null, null, null, 0, Ticks.NEVER, null, null);
    }

    @Override
    public boolean finished() {
        return status.isFinal();
    }

    /** Whether they hail or use a rank. */
    public boolean fromStreet() {
        return pursuit != null && pursuit.channel() != Channel.PHONE;
    }

    /** Whether they have no taxi, and seek one that no dispatcher sends. */
    public boolean waitsOnStreet() {
        return status == RequestStatus.CONFIRMED && fromStreet();
    }

    /** The company that has their call, or null if there are no companies. */
    public String company(Situation situation) {
        Market market = situation.settings().market();
        // Somebody stranded by a breakdown has chosen none, and a fork may have closed the chosen one.
        return pursuit != null && pursuit.company() != null && market.companies().contains(pursuit.company())
                ? pursuit.company() : market.company(id, 0, situation);
    }

    /** Whether the customer has something to do of their own accord by now. */
    public boolean isDue(int now) {
        if (!status.isWaiting()) {
            return status == RequestStatus.RETRYING && retryAt <= now;
        }
        // Patience must have run out before now: a taxi that draws up at that very tick still gets them.
        return conduct.cancelAt() <= now || conduct.giveUpAt() < now
                || conduct.cancelsOnceFixed() && status == RequestStatus.ASSIGNED;
    }

    /** The request with its doors as its ends, though it has been quoted between stops. */
    public RideRequest fromDoors() {
        Walks walks = quote == null ? null : quote.walks();
        return walks == null ? request : request.withOrigin(walks.first().door()).withDestination(walks.last().door());
    }

    /** The request with the ends that a new quote gives it. */
    RideRequest endsOf(Quote next) {
        Walks walks = next.walks();
        return walks == null ? fromDoors()
                : request.withOrigin(walks.first().stop().place()).withDestination(walks.last().stop().place());
    }

    CustomerState withStopsOf(Quote moved) {
        return new CustomerState(id, status, endsOf(moved), moved,
                trip.withWalks(moved.walks(), moved.directTicks()).withLongestRide(moved.longestRideTicks()),
                conduct.later(moved.pickupFrom() - quote.pickupFrom()), taxi, attempt, retryAt, setback, pursuit,
                boarded);
    }

    /** With an accepted booking, on these terms. */
    CustomerState commit(Trip promised, int delayTicks) {
        return new CustomerState(id, status, request.withAttributes(Commitment.marked(request.attributes(), 0)), quote,
                promised.withAttributes(Commitment.marked(promised.attributes(), delayTicks)), conduct, taxi, attempt,
                retryAt, setback, pursuit, boarded);
    }

    /** Only street customers and accepted bookings remember who has turned them down. */
    CustomerState afterRefusalBy(String refuser) {
        if (fromStreet()) {
            return pursue(pursuit.afterRefusalBy(refuser));
        }
        return !Reasons.DRIVER_REFUSAL.equals(setback) || !Commitment.isGiven(request) ? this
                : new CustomerState(id, status, request.withAttributes(Commitment.refusedBy(request.attributes(),
                        refuser)), quote, trip, conduct, taxi, attempt, retryAt, setback, pursuit, boarded);
    }

    CustomerState become(RequestStatus next, String byTaxi) {
        return new CustomerState(id, next, request, quote, trip, conduct, byTaxi, attempt, retryAt, setback, pursuit,
                boarded);
    }

    CustomerState setBack(RequestStatus next, String reason, int retry) {
        return new CustomerState(id, next, request, quote, trip, conduct, null, attempt, retry, reason, pursuit,
                boarded);
    }

    CustomerState intend(Trip newTrip, Conduct newConduct) {
        return new CustomerState(id, status, request, quote, newTrip, newConduct, taxi, attempt, retryAt, setback,
                pursuit, boarded);
    }

    CustomerState pursue(Pursuit next) {
        return new CustomerState(id, status, request, quote, trip, conduct, taxi, attempt, retryAt, setback, next,
                boarded);
    }

    CustomerState with(Boarded since) {
        return new CustomerState(id, status, request, quote, trip, conduct, taxi, attempt, retryAt, setback, pursuit,
                since);
    }

    CustomerState standAt(Place place, Quote fromThere, int quotes) {
        RideRequest moved = request.withOrigin(place);
        return new CustomerState(id, status, moved, fromThere, trip, conduct, taxi, quotes, retryAt, setback, pursuit,
                boarded);
    }
}
