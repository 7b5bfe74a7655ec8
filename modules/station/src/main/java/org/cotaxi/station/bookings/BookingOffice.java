package org.cotaxi.station.bookings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Round;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.customer.Commitment;
import org.cotaxi.domain.customer.CustomerCommand.Attend;
import org.cotaxi.domain.customer.CustomerEvent;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.settings.BookingRules;
import org.cotaxi.network.Ids;
import org.cotaxi.station.Companies;
import org.cotaxi.station.Customers;
import org.cotaxi.station.Taxis;
import org.cotaxi.station.ToFinder;
import org.cotaxi.station.Turn;
import org.cotaxi.station.WaitingTrips;
import org.cotaxi.station.bookings.Placement.Wanted;

/**
 * Looks after the bookings, once in each cycle and before the dispatcher: repairs the schedules, answers new bookings,
 * improves the schedules, and gives each taxi the bookings that are near. It remembers nothing between cycles.
 */
public record BookingOffice(Turn turn, Taxis taxis, Customers customers) {
    /** A booking is tried elsewhere this long before it comes within the horizon. */
    private static final int[] REVIEW_TICKS = {5 * Ticks.MINUTE, 45 * Ticks.MINUTE, 3 * Ticks.HOUR};
    private static final Comparator<CustomerState> AS_BOOKED = Comparator
            .comparingInt((CustomerState it) -> it.request().bookedAt()).thenComparing(CustomerState::id, Ids.ORDER);

    /** Does nothing unless bookings are committed. */
    public void work(ToFinder finder) {
        BookingRules rules = BookingRules.of(turn.model());
        if (rules == null || turn.outage()) {
            return;
        }
        Schedules all = Schedules.read(turn, taxis, customers);
        if (all.isEmpty()) {
            return;
        }
        all.loadAll();
        Travellers travellers = new Travellers(customers, turn.situation());
        Rebooking rebooking = new Rebooking(all, travellers, rules, turn.lastCycleTime());
        tell(rebooking.repair());
        Set<String> accepted = answer(all, new Answering(all, travellers, rules));
        new Scheduler(all).improve(trip -> accepted.contains(trip.id()) || isUpForReview(trip));
        new Scheduler(all).leaveRefusers();
        makeRoomForCalls(all);
        all.record();
        HandOver handOver = new HandOver(all, turn, taxis);
        handOver.withdraw();
        customers.passOnNews();
        tell(rebooking.broken());
        handOver.give(finder);
        customers.passOnNews();
    }

    /** Returns the bookings that were accepted. */
    private Set<String> answer(Schedules all, Answering answering) {
        Map<String, List<CustomerEvent>> answers = new TreeMap<>(Ids.ORDER);
        Set<String> accepted = new HashSet<>();
        // Before the service opens the schedules do not depend on the time, so the answer is that of the moment.
        boolean opening = turn.now() == turn.settings().time().openingAt(turn.now());
        for (CustomerState customer : all.bookings().stream().filter(BookingOffice::awaitsAnswer).sorted(AS_BOOKED)
                .toList()) {
            int time = opening && customer.attempt() == 1 ? customer.request().bookedAt() : turn.now();
            answers.put(customer.id(), answering.answer(customer, time));
            if (Commitment.isGiven(all.booking(customer.id()).trip())) {
                accepted.add(customer.id());
            }
        }
        tell(answers);
        return accepted;
    }

    /** The dispatcher cannot move a booking, and would refuse a call for which one is in the way. */
    private void makeRoomForCalls(Schedules all) {
        List<Trip> calls = customers.who(it -> it.status() == RequestStatus.CONFIRMED && !Commitment.isBooking(it)
                        && it.trip().leaveAt() > turn.lastCycleTime()).stream()
                .flatMap(it -> WaitingTrips.offered(it.trip(), turn.situation()).stream())
                .sorted(Round.TRIP_ORDER).toList();
        Map<String, String> companies = Companies.called(calls, turn.situation(), customers);
        calls.forEach(call -> new Scheduler(all).makeRoomFor(Wanted.call(call, companies, all)));
    }

    private static boolean awaitsAnswer(CustomerState customer) {
        return customer.status() == RequestStatus.CONFIRMED && !Commitment.isGiven(customer.trip());
    }

    private boolean isUpForReview(Trip trip) {
        int handedOver = trip.earliestPickup() - turn.settings().service().bookingHorizonTicks();
        for (int ahead : REVIEW_TICKS) {
            if (handedOver - ahead > turn.lastCycleTime() && handedOver - ahead <= turn.now()) {
                return true;
            }
        }
        return false;
    }

    private void tell(Map<String, List<CustomerEvent>> news) {
        List<Call<CustomerState, Void>> calls = new ArrayList<>();
        news.forEach((request, events) -> calls.add(new Call<>(request, new Attend(events))));
        customers.tell(calls);
    }
}
