package org.cotaxi.domain.customer;

import java.util.List;
import org.cotaxi.domain.Attribute;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.State;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.behaviour.ModeChoice;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.street.Channel;
import org.cotaxi.domain.street.Pursuit;
import org.cotaxi.network.Place;

/** What happens to a request. Applying an event checks nothing: the rules and the audit do. */
public sealed interface CustomerEvent extends Event {
    CustomerState apply(CustomerState customer);

    @Override
    default State applyTo(State state) {
        return apply((CustomerState) state);
    }

    /** {@code wantedAt} is later than {@code time} for a booking. Places and zones are null where there is none. */
    record RideRequested(int time, int wantedAt, int party, Place origin, Place destination, String zone,
            String destinationZone, String profile, List<Attribute> attributes) implements CustomerEvent {
        public RideRequested(int time, int wantedAt, int party, Place origin, Place destination, String zone,
                String destinationZone, String profile) {
            this(time, wantedAt, party, origin, destination, zone, destinationZone, profile, List.of());
        }

        @Override
        public CustomerState apply(CustomerState customer) {
            RideRequest request = new RideRequest(customer.id(), wantedAt, origin, destination, party, time, profile,
                    attributes);
            return new CustomerState(customer.id(), RequestStatus.NEW, request, null, null, null, null, 0,
                    Ticks.NEVER, null, null);
        }
    }

    /** {@code sharingDiscountCents} has already been taken off the quote's fare. */
    record RideQuoted(int time, Quote quote, long sharingDiscountCents) implements CustomerEvent {
        public RideQuoted(int time, Quote quote) {
            this(time, quote, 0);
        }

        @Override
        public CustomerState apply(CustomerState customer) {
            return new CustomerState(customer.id(), RequestStatus.QUOTED, customer.endsOf(quote), quote, null,
                    customer.conduct(), null, customer.attempt() + 1, Ticks.NEVER, null, customer.pursuit());
        }
    }

    /** The customer has weighed the quote against other modes. Unless they chose the taxi, they decline next. */
    record ModesCompared(int time, ModeChoice.Choice choice) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer;
        }
    }

    record QuoteAccepted(int time, boolean shares, Conduct conduct) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            Trip trip = Asking.trip(customer.request(), customer.request().origin(), shares, customer.quote());
            return customer.become(RequestStatus.CONFIRMED, null).intend(trip, conduct);
        }
    }

    record QuoteDeclined(int time, String reason) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.DECLINED, null);
        }
    }

    /**
     * A scripted, live or plug-in's fault changed what the customer is going to do. {@code cause} names the plug-in's
     * fault that acts like {@code fault}, or is null.
     */
    record ConductChanged(int time, FaultKind fault, Conduct conduct, String cause) implements CustomerEvent {
        public ConductChanged(int time, FaultKind fault, Conduct conduct) {
            this(time, fault, conduct, null);
        }

        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.intend(customer.trip(), conduct);
        }
    }

    /** The dispatcher has given them other stops than they were told. {@code quote} is the same promise at those. */
    record StopsChosen(int time, Quote quote) implements CustomerEvent {
        /** As news from the taxi that was given this trip, whose limits may not be those of the promise. */
        public static StopsChosen of(int time, Trip trip) {
            return new StopsChosen(time, new Quote(0, trip.directTicks(), 0, 0, 0, 0, 0, 0, 0, false, trip.walks()));
        }

        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.withStopsOf(quote);
        }
    }

    /** Boarding is promised to start between two times, and alighting to end by a third. The taxi may change. */
    record BookingAccepted(int time, String taxi, int pickupFrom, int pickupBy, int arriveBy) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.commit(customer.trip().withEarliestPickup(pickupFrom).withDeadlines(pickupBy, arriveBy), 0);
        }
    }

    /** No schedule has room. Each shift that covers its time is counted under what kept it. A rejection follows. */
    record BookingRefused(int time, int seats, int equipment, int tooLate, int pastHours, int fullyBooked)
            implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer;
        }
    }

    /** An accepted booking can only be kept if it may be this much later than promised. */
    record BookingDelayed(int time, int delayTicks) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            Trip trip = customer.trip();
            int more = delayTicks - Commitment.delayTicks(trip);
            return customer.commit(trip.withDeadlines(Ticks.plus(trip.latestPickup(), more),
                    Ticks.plus(trip.latestArrival(), more)), delayTicks);
        }
    }

    /** An accepted booking will not be served. */
    record BookingBroken(int time, String reason) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.setBack(RequestStatus.BROKEN, reason, Ticks.NEVER);
        }
    }

    record RequestOffered(int time, String taxi) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.IN_ACTIVATION, taxi);
        }
    }

    /** The first taxi to cover the request, and each change of taxi. */
    record RequestCovered(int time, String taxi) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.OPEN, taxi);
        }
    }

    /** The taxi refused, broke down or lost contact, and another must be found. */
    record RequestReturned(int time, String taxi, String reason) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.setBack(RequestStatus.CONFIRMED, reason, Ticks.NEVER).afterRefusalBy(taxi);
        }
    }

    record RequestAssigned(int time, String taxi) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.ASSIGNED, taxi);
        }
    }

    /** {@code time} is when boarding starts. */
    record CustomerBoarded(int time, String taxi) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.ON_BOARD, taxi)
                    .with(customer.boarded() == null ? new Boarded(time, false) : customer.boarded());
        }
    }

    /**
     * The taxi broke down at {@code place}, and another is sought. It may fetch them at {@code kerb}, which is null for
     * that very place. The first quote stays the promise.
     */
    record CustomerStranded(int time, String taxi, Place place, Quote onward, Place kerb) implements CustomerEvent {
        public CustomerStranded(int time, String taxi, Place place, Quote onward) {
            this(time, taxi, place, onward, null);
        }

        @Override
        public CustomerState apply(CustomerState customer) {
            CustomerState stranded =
                    customer.with(new Boarded(customer.boarded() == null ? time : customer.boarded().time(), true));
            return stranded.setBack(RequestStatus.CONFIRMED, Reasons.BREAKDOWN, Ticks.NEVER).pursue(null).intend(
                    Asking.trip(customer.request(), kerb == null ? place : kerb, customer.trip().shares(), onward),
                    new Conduct(0, Ticks.NEVER, Ticks.NEVER, false, Ticks.NEVER, false));
        }
    }

    /** {@code time} is when alighting ends. */
    record CustomerServed(int time, String taxi, long paidCents) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.SERVED, taxi);
        }
    }

    /** A rejection that the customer does not take as final. */
    record RetryPlanned(int time, String reason, int retryAt) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.setBack(RequestStatus.RETRYING, reason, retryAt);
        }
    }

    /** The direct trip is given where the service's area or stops rule out a quote, and is otherwise 0. */
    record RequestRejected(int time, String reason, int directTicks, int directDm) implements CustomerEvent {
        public RequestRejected(int time, String reason) {
            this(time, reason, 0, 0);
        }

        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.setBack(RequestStatus.REJECTED, reason, Ticks.NEVER);
        }
    }

    record RequestCancelled(int time, String reason) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.CANCELLED, customer.taxi());
        }
    }

    record CustomerGaveUp(int time, String reason) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.GAVE_UP, customer.taxi());
        }
    }

    /** A no-show. {@code time} is when the taxi stopped waiting. */
    record CustomerMissed(int time, String taxi, String reason, long paidCents) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.NO_SHOW, taxi);
        }
    }

    /** {@code time} is when the customer has got out. */
    record RideInterrupted(int time, String taxi, Place place, String reason, long paidCents)
            implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.become(RequestStatus.INTERRUPTED, taxi);
        }
    }

    /**
     * The customer walks {@code walkDm} to {@code place}, and seeks a taxi there from {@code readyAt}. It comes again
     * on leaving the street to phone, and on changing company.
     */
    record ChannelChosen(int time, Channel channel, Place place, String rank, String company, int walkDm, int readyAt,
            int phonesAt) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            CustomerState next = customer.waitsOnStreet()
                    ? customer.setBack(RequestStatus.RETRYING, null, time).standAt(place, customer.quote(), 0)
                    : customer.standAt(place, customer.quote(), customer.attempt());
            return next.pursue(new Pursuit(channel, place, rank, company, readyAt, phonesAt, List.of()));
        }
    }

    /** A hailer goes to a taxi across the street or the junction. {@code quote} is for the ride from there. */
    record CustomerSteppedOver(int time, Place place, Quote quote) implements CustomerEvent {
        @Override
        public CustomerState apply(CustomerState customer) {
            return customer.standAt(place, quote, customer.attempt())
                    .intend(Asking.trip(customer.request(), place, false, quote), customer.conduct());
        }
    }
}
