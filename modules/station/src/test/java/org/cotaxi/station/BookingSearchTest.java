package org.cotaxi.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.ControlEvent.ScheduleChanged;
import org.cotaxi.domain.customer.CustomerEvent.BookingAccepted;
import org.cotaxi.domain.customer.CustomerEvent.BookingRefused;
import org.cotaxi.domain.customer.CustomerEvent.RideQuoted;
import org.cotaxi.domain.customer.Quote;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.taxi.Visit;
import org.cotaxi.network.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search for a booking's place, against a trial of every pair of positions in the schedule of one taxi. */
class BookingSearchTest {
    private static final int BOOKINGS = 30;
    /** By then every booking has had a cycle of its own, and the taxi has not set off. */
    private static final int ALL_ANSWERED = 16 * Ticks.MINUTE;

    private final Map<String, RideRequest> requests = new HashMap<>();
    private final Map<String, Quote> quotes = new HashMap<>();
    private Town town;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBookingIsRefusedOnlyIfItFitsNowhereAndEveryScheduleKeepsItsLimits(int seed) {
        bookInTurns(seed);
        List<Visit> schedule = List.of();
        Story story = Story.of(town);
        for (Entry entry : story.entries()) {
            if (entry.event().time() > ALL_ANSWERED) {
                break;
            } else if (entry.event() instanceof RideQuoted quoted) {
                quotes.put(entry.id(), quoted.quote());
            } else if (entry.event() instanceof BookingRefused) {
                assertThat(insertions(schedule, requests.get(entry.id()))).as(entry.id()).noneMatch(this::keepsLimits);
            } else if (entry.event() instanceof ScheduleChanged changed) {
                schedule = changed.stops();
                assertThat(schedule).matches(this::keepsLimits);
            }
        }
        assertThat(story.all(BookingAccepted.class)).hasSize(schedule.size() / 2).hasSizeBetween(5, BOOKINGS - 3);
    }

    private void bookInTurns(int seed) {
        town = Town.random(seed, BOOKINGS, 1);
        town.end = 2 * Ticks.HOUR;
        town.bookings = Bookings.RULES;
        town.bookingHorizonTicks = 0;
        town.alphaTicks = Hourly.of((4 + 4 * (seed % 3)) * Ticks.MINUTE);
        town.maxWaitTicks = seed % 2 == 0 ? Ticks.NEVER : 3 * Ticks.MINUTE;
        for (int turn = 0; turn < BOOKINGS; turn++) {
            RideRequest asked = town.requests.get(turn);
            town.requests.set(turn, asked.withTimes(asked.time() + 30 * Ticks.MINUTE, turn * town.cycleTicks));
            requests.put(asked.id(), asked);
        }
    }

    private static List<List<Visit>> insertions(List<Visit> schedule, RideRequest request) {
        List<List<Visit>> orders = new ArrayList<>();
        for (int pickup = 0; pickup <= schedule.size(); pickup++) {
            for (int dropoff = pickup; dropoff <= schedule.size(); dropoff++) {
                List<Visit> order = new ArrayList<>(schedule);
                order.add(dropoff, new Visit(Stop.Kind.DROPOFF, request.id(), null));
                order.add(pickup, new Visit(Stop.Kind.PICKUP, request.id(), null));
                orders.add(order);
            }
        }
        return orders;
    }

    private boolean keepsLimits(List<? extends Visit> order) {
        Shift shift = town.shifts.get(0);
        Place at = shift.place();
        int time = ALL_ANSWERED;
        int aboard = 0;
        for (Visit visit : order) {
            RideRequest request = requests.get(visit.request());
            Quote quote = quotes.get(visit.request());
            boolean pickup = visit.kind() == Stop.Kind.PICKUP;
            Place next = pickup ? request.origin() : request.destination();
            int begin = Math.max(time + town.roads.fastest().ticks(at, next), quote.pickupFrom());
            time = begin + quote.stopTicks();
            at = next;
            aboard += pickup ? request.party() : -request.party();
            if (aboard > shift.seats() || (pickup ? begin > quote.latestPickup() : time > quote.latestArrival())) {
                return false;
            }
        }
        return time <= shift.end();
    }
}
