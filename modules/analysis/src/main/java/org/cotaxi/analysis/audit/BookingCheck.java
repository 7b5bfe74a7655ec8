package org.cotaxi.analysis.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.control.ControlEvent.DayEnded;
import org.cotaxi.domain.control.ControlEvent.OutageBegan;
import org.cotaxi.domain.control.ControlEvent.RoadDisrupted;
import org.cotaxi.domain.control.ControlEvent.RoadsCleared;
import org.cotaxi.domain.control.ControlEvent.ScheduleChanged;
import org.cotaxi.domain.control.RunTerms;
import org.cotaxi.domain.customer.CustomerEvent.BookingAccepted;
import org.cotaxi.domain.customer.CustomerEvent.BookingBroken;
import org.cotaxi.domain.customer.CustomerEvent.BookingDelayed;
import org.cotaxi.domain.customer.CustomerEvent.BookingRefused;
import org.cotaxi.domain.customer.CustomerEvent.CustomerBoarded;
import org.cotaxi.domain.customer.CustomerEvent.CustomerGaveUp;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.RequestCancelled;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.domain.customer.CustomerEvent.RetryPlanned;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.taxi.DepotEvent.WentToDepot;
import org.cotaxi.domain.taxi.TaxiEvent.Arrival;
import org.cotaxi.domain.taxi.TaxiEvent.BrokeDown;
import org.cotaxi.domain.taxi.TaxiEvent.ContactLost;
import org.cotaxi.domain.taxi.TaxiEvent.LegStarted;
import org.cotaxi.domain.taxi.TaxiEvent.PartyDroppedOff;
import org.cotaxi.domain.taxi.TaxiEvent.PartyPickedUp;
import org.cotaxi.domain.taxi.TaxiEvent.RequestDropped;
import org.cotaxi.domain.taxi.TaxiEvent.RideOffered;
import org.cotaxi.domain.taxi.TaxiEvent.RideRefused;
import org.cotaxi.domain.taxi.TaxiEvent.StopsReleased;
import org.cotaxi.domain.taxi.TaxiEvent.TaxiDelayed;
import org.cotaxi.domain.taxi.TaxiEvent.WentHome;
import org.cotaxi.domain.taxi.TaxiEvent.WentToCharge;
import org.cotaxi.domain.taxi.TaxiEvent.WorkEndChanged;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.domain.taxi.TaxiStatus;

/**
 * An accepted booking has a window within its quote and a place in a schedule, and is never refused afterwards. It is
 * late, put back or broken only after something that no schedule could foresee. That takes the roads to tell, since
 * without them a slow driver looks like a long leg.
 */
final class BookingCheck implements Check {
    private static final Set<Class<?>> UPSETS = Set.of(StopsReleased.class, BrokeDown.class, ContactLost.class,
            RideRefused.class, TaxiDelayed.class, WorkEndChanged.class, WentHome.class, WentToCharge.class,
            OutageBegan.class, RoadDisrupted.class, RoadsCleared.class, RequestCancelled.class, CustomerGaveUp.class);

    private final AuditState audit;
    private final RoadTimes roads;
    private final Map<String, BookingAccepted> promises = new HashMap<>();
    private final Set<String> justAccepted = new LinkedHashSet<>();
    private final Set<String> boundForDepot = new HashSet<>();
    /** The terms at the last promise; a fork brings others. */
    private RunTerms terms;
    private boolean upset;

    /** {@code roads} may be null. */
    BookingCheck(AuditState audit, RoadTimes roads) {
        this.audit = audit;
        this.roads = roads;
    }

    @Override
    public void customer(Event event, CustomerState before, CustomerState after) {
        BookingAccepted promise = promises.get(before.id());
        if (event instanceof BookingAccepted accepted) {
            accept(accepted, before);
        } else if (promise != null) {
            keep(promise, event);
        } else if (event instanceof BookingBroken || event instanceof BookingDelayed) {
            audit.report(Rule.BOOKINGS, "has a " + AuditState.name(event) + ", but its booking was never accepted");
        }
        note(event);
        if (after.finished()) {
            promises.remove(before.id());
        }
    }

    @Override
    public void taxi(Event event, TaxiState before, TaxiState after) {
        if (event instanceof RequestDropped drop && drop.reason().equals(Reasons.RESCHEDULED)
                && (!promises.containsKey(drop.request()) || before.assigned().contains(drop.request()))) {
            audit.report(Rule.BOOKINGS, "gives up request '" + drop.request()
                    + "' to be rescheduled, but it is no accepted booking or its pickup is fixed");
        }
        note(event);
        if (terms != null && !upset && roads != null) {
            upset = departsFromPlan(event, before);
        }
    }

    @Override
    public void control(Event event) {
        note(event);
        if (event instanceof DayEnded) {
            upset = false;
        } else if (event instanceof ScheduleChanged schedule) {
            // The place need not last until the cycle ends, since its driver may go home meanwhile.
            schedule.stops().forEach(visit -> justAccepted.remove(visit.request()));
        }
    }

    @Override
    public void endCycle() {
        justAccepted.forEach(request -> audit.report(Rule.BOOKINGS, Entity.CUSTOMER, request,
                "has its booking accepted, but no schedule holds it"));
        justAccepted.clear();
    }

    private void accept(BookingAccepted promise, CustomerState customer) {
        Trip quoted = customer.trip();
        if (customer.status() != RequestStatus.CONFIRMED || promises.containsKey(customer.id())
                || customer.request().bookedAt() >= customer.request().time()) {
            audit.report(Rule.BOOKINGS, "has its booking accepted, but has none that awaits an answer");
        } else if (promise.pickupFrom() < quoted.earliestPickup() || promise.pickupBy() < promise.pickupFrom()
                || promise.pickupBy() > quoted.latestPickup() || promise.arriveBy() > quoted.latestArrival()) {
            audit.report(Rule.BOOKINGS, "is promised a pickup from " + Ticks.clock(promise.pickupFrom()) + " to "
                    + Ticks.clock(promise.pickupBy()) + " and an arrival by " + Ticks.clock(promise.arriveBy())
                    + ", which its quote does not allow");
        }
        upset |= terms != null && terms != audit.terms;
        terms = audit.terms;
        promises.put(customer.id(), promise);
        justAccepted.add(customer.id());
    }

    private void keep(BookingAccepted promise, Event event) {
        if (event instanceof RequestRejected || event instanceof RetryPlanned || event instanceof BookingRefused) {
            audit.report(Rule.BOOKINGS, "is refused after its booking was accepted");
        }
        if (upset || roads == null || audit.terms != terms || terms.legsVary()) {
            return;
        }
        String breach = event instanceof BookingBroken ? "has its booking broken"
                : event instanceof BookingDelayed ? "has its booking put back"
                : event instanceof CustomerBoarded && event.time() > promise.pickupBy()
                        ? "boards after its window ended at " + Ticks.clock(promise.pickupBy())
                : event instanceof CustomerServed && event.time() > promise.arriveBy()
                        ? "arrives after the promised " + Ticks.clock(promise.arriveBy()) : null;
        if (breach != null) {
            audit.report(Rule.BOOKINGS, breach + ", with no fault or delay before it");
        }
    }

    private void note(Event event) {
        upset |= terms != null && UPSETS.contains(event.getClass());
    }

    private boolean departsFromPlan(Event event, TaxiState taxi) {
        if (event instanceof WentToDepot) {
            boundForDepot.add(taxi.id());
        } else if (event instanceof LegStarted leg) {
            boolean ownWay = !boundForDepot.remove(taxi.id()) && taxi.status() != TaxiStatus.ACTIVE;
            return ownWay || leg.arrive() - leg.time()
                    > roads.traffic(terms.speedFactor().at(leg.time())).ticks(taxi.place(), leg.to());
        } else if (event instanceof PartyPickedUp || event instanceof PartyDroppedOff) {
            return ((Arrival) event).depart() > taxi.fixed().get(0).departure(event.time());
        }
        return event instanceof RideOffered offer && offer.answerAt() > offer.time();
    }
}
