package org.cotaxi.analysis.audit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.customer.CustomerEvent.CustomerBoarded;
import org.cotaxi.domain.customer.CustomerEvent.CustomerMissed;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.CustomerStranded;
import org.cotaxi.domain.customer.CustomerEvent.RideInterrupted;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.taxi.TaxiEvent.PartyDroppedOff;
import org.cotaxi.domain.taxi.TaxiEvent.PartyLetOut;
import org.cotaxi.domain.taxi.TaxiEvent.PartyMissed;
import org.cotaxi.domain.taxi.TaxiEvent.PartyPickedUp;
import org.cotaxi.domain.taxi.TaxiEvent.PlanChanged;
import org.cotaxi.domain.taxi.TaxiEvent.RideOffered;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.network.Place;

/** What a taxi says happened at the kerb, its customer says too; and after each cycle both agree on who has whom. */
final class TaxiCustomerAgreementCheck implements Check {
    private final AuditState audit;
    private final Set<Meeting> unheard = new LinkedHashSet<>();
    /** The requests given other stops in this cycle. One may be moved back, with a new direct time, before it hears. */
    private final Set<String> moved = new HashSet<>();

    private record Meeting(String request, String taxi, String deed, int time) {
        String words() {
            return "was " + deed + " by taxi '" + taxi + "' at " + AuditState.seconds(time);
        }
    }

    TaxiCustomerAgreementCheck(AuditState audit) {
        this.audit = audit;
    }

    @Override
    public void taxi(Event event, TaxiState before, TaxiState after) {
        if (event instanceof PartyPickedUp pickup) {
            unheard.add(new Meeting(pickup.request(), before.id(), "picked up", pickup.boardAt()));
            Trip trip = audit.customer(pickup.request()).trip();
            if (trip != null && pickup.boardAt() < trip.earliestPickup()) {
                audit.report(Rule.STORY, "picks up request '" + trip.id() + "' before the time it asked for");
            }
        } else if (event instanceof PartyDroppedOff dropoff) {
            unheard.add(new Meeting(dropoff.request(), before.id(), "dropped off", dropoff.depart()));
        } else if (event instanceof PartyMissed miss) {
            unheard.add(new Meeting(miss.request(), before.id(), "missed", miss.depart()));
        } else if (event instanceof PartyLetOut out) {
            unheard.add(new Meeting(out.request(), before.id(), letOut(out.place()), out.depart()));
        } else if (event instanceof PlanChanged plan) {
            plan.added().forEach(this::compare);
        } else if (event instanceof RideOffered offer) {
            offer.trips().forEach(this::compare);
        }
    }

    @Override
    public void customer(Event event, CustomerState before, CustomerState after) {
        if (event instanceof CustomerBoarded boarded) {
            hear(new Meeting(before.id(), boarded.taxi(), "picked up", event.time()));
        } else if (event instanceof CustomerServed served) {
            hear(new Meeting(before.id(), served.taxi(), "dropped off", event.time()));
        } else if (event instanceof CustomerMissed missed) {
            hear(new Meeting(before.id(), missed.taxi(), "missed", event.time()));
        } else if (event instanceof RideInterrupted out) {
            hear(new Meeting(before.id(), out.taxi(), letOut(out.place()), event.time()));
        } else if (event instanceof CustomerStranded out) {
            hear(new Meeting(before.id(), out.taxi(), letOut(out.place()), event.time()));
        }
    }

    @Override
    public void endCycle() {
        unheard.forEach(meeting -> audit.report(Rule.STORY, Entity.CUSTOMER, meeting.request(),
                meeting.words() + ", says the taxi, but has no such event"));
        unheard.clear();
        moved.clear();
        audit.forEachCustomer(customer -> {
            if (customer.taxi() != null && !holds(audit.taxi(customer.taxi()), customer)) {
                audit.report(Rule.STORY, Entity.CUSTOMER, customer.id(), "is " + AuditState.word(customer.status())
                        + " with taxi '" + customer.taxi() + "', which does not say so");
            }
        });
        audit.forEachTaxi(taxi -> {
            requireClaims(taxi, taxi.fixed());
            requireClaims(taxi, taxi.planned());
        });
    }

    private void requireClaims(TaxiState taxi, List<Stop> stops) {
        for (Stop stop : stops) {
            if (stop.kind() == Stop.Kind.DROPOFF && !taxi.id().equals(audit.customer(stop.trip().id()).taxi())) {
                audit.report(Rule.STORY, Entity.TAXI, taxi.id(),
                        "plans for request '" + stop.trip().id() + "', which is not with it");
            }
        }
    }

    private static boolean holds(TaxiState taxi, CustomerState customer) {
        return switch (customer.status()) {
            case ON_BOARD -> taxi.rider(customer.id()) != null;
            case ASSIGNED -> taxi.assigned().contains(customer.id());
            case OPEN, IN_ACTIVATION -> !taxi.assigned().contains(customer.id())
                    && taxi.planned().stream().anyMatch(stop -> stop.serves(customer.id()));
            default -> true;
        };
    }

    /** Deadlines are left out, since those of a request that is kept waiting move on. A buffer shortens a ride. */
    private void compare(Trip given) {
        Trip asked = audit.customer(given.id()).trip();
        if (asked != null && asked.walks() != null && given.walks() != null
                && (!asked.walks().equals(given.walks()) || moved.contains(given.id()))) {
            moved.add(given.id());
            asked = asked.withWalks(given.walks(), given.directTicks()).withLongestRide(given.longestRideTicks());
        }
        if (asked == null || given.longestRideTicks() > asked.longestRideTicks()
                || !asked.withDeadlines(0, 0).withLongestRide(0).equals(given.withDeadlines(0, 0).withLongestRide(0))) {
            audit.report(Rule.STORY, "takes on request '" + given.id() + "' on other terms than were confirmed");
        }
    }

    private void hear(Meeting meeting) {
        if (!unheard.remove(meeting)) {
            audit.report(Rule.STORY, "says it " + meeting.words() + ", but the taxi does not");
        }
    }

    private static String letOut(Place place) {
        return "let out " + place.offsetDm() / 10.0 + " m along link number " + place.link();
    }
}
