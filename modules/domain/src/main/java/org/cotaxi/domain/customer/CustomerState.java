package org.cotaxi.domain.customer;

import org.cotaxi.domain.State;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.input.RideRequest;

/**
 * One request, and the person behind it.
 *
 * @param request as first asked, with the profile filled in
 * @param trip what taxis are asked to do; null until confirmed
 * @param taxi the taxi that has it now, or null
 * @param attempt how many quotes there have been
 * @param setback why it last lost a taxi or was rejected, or null
 */
public record CustomerState(String id, RequestStatus status, RideRequest request, Quote quote, Trip trip,
        Conduct conduct, String taxi, int attempt, int retryAt, String setback) implements State {

    public static CustomerState blank(String id) {
        return new CustomerState(id, RequestStatus.UNKNOWN, null, null, null, null, null, 0, Ticks.NEVER, null);
    }

    @Override
    public boolean finished() {
        return status.isFinal();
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

    CustomerState become(RequestStatus next, String byTaxi) {
        return new CustomerState(id, next, request, quote, trip, conduct, byTaxi, attempt, retryAt, setback);
    }

    CustomerState setBack(RequestStatus next, String reason, int retry) {
        return new CustomerState(id, next, request, quote, trip, conduct, null, attempt, retry, reason);
    }

    CustomerState intend(Trip newTrip, Conduct newConduct) {
        return new CustomerState(id, status, request, quote, newTrip, newConduct, taxi, attempt, retryAt, setback);
    }
}
