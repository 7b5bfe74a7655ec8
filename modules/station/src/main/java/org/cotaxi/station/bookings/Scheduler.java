package org.cotaxi.station.bookings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cotaxi.dispatch.Obstacle;
import org.cotaxi.dispatch.feasibility.Screening;
import org.cotaxi.domain.Traffic;
import org.cotaxi.domain.Trip;
import org.cotaxi.domain.customer.Commitment;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.station.Companies;
import org.cotaxi.station.bookings.Placement.Found;
import org.cotaxi.station.bookings.Placement.Wanted;

/**
 * Puts trips into the schedules, and moves bookings among them. Every step leaves the schedules feasible.
 *
 * @param mayWithdraw whether a booking may be taken back from a taxi to make room, if its pickup is not fixed
 */
record Scheduler(Schedules all, boolean mayWithdraw) {
    /** How many bookings are tried elsewhere to make room for one trip. */
    private static final int MOST_MOVED = 8;
    /** A move must save this much, or the journal would fill with changes that gain nothing. */
    private static final int LEAST_GAIN_TICKS = 100;

    private record Neighbour(int shift, int spell, Trip trip, long distance) {
    }

    Scheduler(Schedules all) {
        this(all, true);
    }

    /** Puts a trip where it adds least, if need be in the place of a booking that fits elsewhere. Null if neither. */
    Found place(Wanted wanted) {
        Found found = Placement.cheapest(wanted, all, any -> true, Placement.ANY_COST);
        if (found != null) {
            all.set(found.shift(), found.schedule());
            return found;
        }
        return placeInsteadOfAny(wanted);
    }

    /** If a call fits nowhere, moves a booking so that it would. Whether it is served is left to the dispatcher. */
    void makeRoomFor(Wanted call) {
        if (Placement.exists(call, all)) {
            return;
        }
        List<ShiftSchedule> before = IntStream.range(0, all.size()).mapToObj(all::get).toList();
        Found found = placeInsteadOfAny(call);
        ShiftSchedule withRoom = found == null ? null : without(new Neighbour(found.shift(), 0, found.trip(), 0));
        if (withRoom != null) {
            all.set(found.shift(), withRoom);
        } else {
            IntStream.range(0, all.size()).forEach(shift -> all.set(shift, before.get(shift)));
        }
    }

    /** Moves each of these bookings to a cheaper place, if it has one. */
    void improve(Predicate<Trip> which) {
        pending((shift, trip) -> which.test(trip)).forEach(this::moveIfCheaper);
    }

    /** Takes each booking from a driver who has turned it down, if another taxi can serve it on the same terms. */
    void leaveRefusers() {
        pending(this::hasRefused).forEach(this::leaveRefuser);
    }

    /** An accepted booking on the terms that the schedule has for it. */
    Wanted wanted(Trip booking) {
        return new Wanted(List.of(booking), all.companyOf(booking.id()), false);
    }

    private List<Neighbour> pending(BiPredicate<Integer, Trip> inShift) {
        List<Neighbour> found = new ArrayList<>();
        for (int shift = 0; shift < all.size(); shift++) {
            List<Spell> spells = all.get(shift).spells();
            for (int index = 0; index < spells.size(); index++) {
                for (Trip trip : spells.get(index).pickups(spells.get(index)::isPending)) {
                    if (inShift.test(shift, trip)) {
                        found.add(new Neighbour(shift, index, trip, 0));
                    }
                }
            }
        }
        return found;
    }

    private boolean hasRefused(int shift, Trip trip) {
        CustomerState booking = all.booking(trip.id());
        return booking.setback() != null && Commitment.wasRefusedBy(booking, all.get(shift).taxi().id());
    }

    /** Once all who could serve it have refused, they are asked in turns, since a driver may answer by chance. */
    private void leaveRefuser(Neighbour booking) {
        if (!move(booking, shift -> !hasRefused(shift, booking.trip()), saved -> Placement.ANY_COST)) {
            move(booking, shift -> shift != booking.shift(), saved -> Placement.ANY_COST);
        }
    }

    private void moveIfCheaper(Neighbour booking) {
        move(booking, any -> true, saved -> saved - LEAST_GAIN_TICKS);
    }

    /** @param below what the new place must cost less than, given what leaving the old one saves */
    private boolean move(Neighbour booking, IntPredicate shifts, LongUnaryOperator below) {
        ShiftSchedule before = all.get(booking.shift());
        ShiftSchedule lighter = without(booking);
        if (lighter == null) {
            return false;
        }
        all.set(booking.shift(), lighter);
        Found found = Placement.cheapest(wanted(booking.trip()), all, shifts,
                below.applyAsLong(before.cost() - lighter.cost()));
        all.set(found == null ? booking.shift() : found.shift(), found == null ? before : found.schedule());
        return found != null;
    }

    private Found placeInsteadOfAny(Wanted wanted) {
        for (Neighbour neighbour : neighbours(wanted)) {
            Found found = placeInsteadOf(neighbour, wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private Found placeInsteadOf(Neighbour booking, Wanted wanted) {
        ShiftSchedule before = all.get(booking.shift());
        ShiftSchedule lighter = without(booking);
        if (lighter == null) {
            return null;
        }
        all.set(booking.shift(), lighter);
        Found found = Placement.cheapest(wanted, all, shift -> shift == booking.shift(), Placement.ANY_COST);
        if (found != null) {
            all.set(found.shift(), found.schedule());
            Found elsewhere = Placement.cheapest(wanted(booking.trip()), all, any -> true, Placement.ANY_COST);
            if (elsewhere != null) {
                all.set(elsewhere.shift(), elsewhere.schedule());
                return found;
            }
        }
        all.set(booking.shift(), before);
        return null;
    }

    /** Null if the rest would not be feasible, as when a party would then wait on board for too long. */
    private ShiftSchedule without(Neighbour booking) {
        ShiftSchedule shift = all.get(booking.shift());
        return shift.ifFeasibleWith(booking.spell(), shift.spells().get(booking.spell()).without(booking.trip()));
    }

    /** The bookings that are nearest to a trip in time and place, on taxis that could carry it. */
    private List<Neighbour> neighbours(Wanted wanted) {
        Trip trip = wanted.ways().get(0);
        Traffic traffic = all.situation.traffic();
        int span = trip.latestArrival() - trip.earliestPickup();
        List<Neighbour> near = new ArrayList<>();
        for (int shift = 0; shift < all.size(); shift++) {
            List<Spell> spells = all.get(shift).spells();
            for (int index = 0; index < (wanted.call() ? 1 : spells.size()); index++) {
                Spell spell = spells.get(index);
                if (Screening.obstacleWhenEmpty(spell.vehicle, trip) != Obstacle.NONE
                        || !Companies.employs(wanted.company(), spell.vehicle)) {
                    continue;
                }
                Predicate<Trip> movable = mayWithdraw ? Repair.mayLeave(all.get(shift), spell) : spell::isPending;
                for (Trip other : spell.pickups(it -> Math.abs(it.earliestPickup() - trip.earliestPickup()) <= span
                        && movable.test(it))) {
                    near.add(new Neighbour(shift, index, other, traffic.ticks(other.origin(), trip.origin())
                            + Math.abs(other.earliestPickup() - trip.earliestPickup())));
                }
            }
        }
        return near.stream().sorted(Comparator.comparingLong(Neighbour::distance)).limit(MOST_MOVED).toList();
    }
}
