package org.cotaxi.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.station.Bookings.book;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cotaxi.domain.Attribute;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.CustomerProfile;
import org.cotaxi.domain.behaviour.DriverProfile;
import org.cotaxi.domain.behaviour.Population;
import org.cotaxi.domain.customer.CustomerEvent.BookingAccepted;
import org.cotaxi.domain.customer.CustomerEvent.BookingBroken;
import org.cotaxi.domain.customer.CustomerEvent.BookingDelayed;
import org.cotaxi.domain.customer.CustomerEvent.BookingRefused;
import org.cotaxi.domain.customer.CustomerEvent.CustomerBoarded;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.domain.customer.CustomerEvent.RequestReturned;
import org.cotaxi.domain.customer.CustomerEvent.RideQuoted;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.Incident;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.settings.BookingRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CommittedBookingTest {
    private static final int SECOND = Ticks.SECOND;

    /** The taxi is wanted at the west end at 00:30, and a booking there may wait for a minute. */
    private static Town oneBooking() {
        Town town = Bookings.street();
        town.maxWaitTicks = Ticks.MINUTE;
        town.taxi("t", town.east(0));
        book(town, "b", 1_800, 0, 1_000);
        return town;
    }

    @Test
    void aBookingIsAnsweredWhenItIsMadeAndTheFirstComerWins() {
        Town town = oneBooking();
        town.requests.add(new RideRequest("later", 1_800 * SECOND, town.east(1_900), town.east(1_950), 1, 100 * SECOND,
                null));
        Story story = Story.of(town);
        assertThat(story.only("b", BookingAccepted.class))
                .isEqualTo(new BookingAccepted(0, "t", 1_800 * SECOND, 1_860 * SECOND, 2_250 * SECOND));
        assertThat(story.only("b", CustomerBoarded.class).time()).isEqualTo(1_800 * SECOND);
        assertThat(story.only("later", BookingRefused.class))
                .isEqualTo(new BookingRefused(120 * SECOND, 0, 0, 0, 0, 1));
        assertThat(story.only("later", RequestRejected.class))
                .isEqualTo(new RequestRejected(120 * SECOND, Reasons.FULLY_BOOKED));
    }

    @Test
    void aRefusalNamesWhatStoodInTheWay() {
        Town town = Bookings.street();
        town.shifts.add(new Shift("t", town.east(0), 3, 600 * SECOND, 3_600 * SECOND));
        town.maxWaitTicks = Ticks.MINUTE;
        book(town, "no_taxi", 5_000, 0, 500);
        book(town, "working_time", 3_550, 0, 500);
        book(town, "deadline", 600, 1_500, 1_900);
        town.requests.add(new RideRequest("seats", 2_000 * SECOND, town.east(0), town.east(500), 4, 0, null));
        town.requests.add(new RideRequest("equipment", 2_000 * SECOND, town.east(0), town.east(500), 1, 0, null,
                Attribute.listOf(Map.of("needs", "ramp"))));
        Story story = Story.of(town);
        town.requests.forEach(request -> assertThat(story.only(request.id(), RequestRejected.class))
                .isEqualTo(new RequestRejected(0, request.id())));
    }

    @ParameterizedTest
    @EnumSource
    void aCallFitsAroundABookingOrIsRefused(EachDispatcher dispatcher) {
        Town town = oneBooking();
        town.bookingHorizonTicks = 0;
        town.request("short", 1_440, town.east(0), town.east(300), 1);
        town.request("long", 1_620, town.east(300), town.east(1_900), 3);
        Story story = dispatcher.run(town);
        story.only("short", CustomerServed.class);
        assertThat(story.only("long", RequestRejected.class).reason()).isEqualTo(Reasons.FULLY_BOOKED);
        assertThat(story.only("b", CustomerBoarded.class).time()).isEqualTo(1_800 * SECOND);
    }

    @Test
    void anAcceptedBookingMovesToMakeRoomForOneThatOnlyItsTaxiCanCarry() {
        Town town = oneBooking();
        town.shifts.add(new Shift("small", town.east(500), 1, 0, Ticks.NEVER));
        town.requests.add(new RideRequest("three", 1_800 * SECOND, town.east(0), town.east(900), 3, SECOND, null));
        Story story = Story.of(town);
        assertThat(story.only("b", BookingAccepted.class).taxi()).isEqualTo("t");
        assertThat(story.only("b", CustomerServed.class).taxi()).isEqualTo("small");
        assertThat(story.only("three", CustomerServed.class).taxi()).isEqualTo("t");
    }

    @Test
    void theScheduleIsImprovedAsTheTimeNears() {
        Town town = Bookings.street();
        town.taxi("west", town.east(0));
        town.shifts.add(new Shift("large", town.east(1_000), 8, 0, Ticks.NEVER));
        book(town, "b", 5_400, 100, 900);
        town.requests.add(new RideRequest("group", 5_400 * SECOND, town.east(100), town.east(900), 5, 60 * SECOND,
                null));
        Story story = Story.of(town);
        assertThat(story.only("b", BookingAccepted.class).taxi()).isEqualTo("west");
        assertThat(story.only("b", CustomerServed.class).taxi()).isEqualTo("large");
    }

    @Test
    void inALargeFleetTheOnlyTaxiThatCanServeABookingIsFoundThoughItIsTheFarthest() {
        Town town = Bookings.street();
        IntStream.range(0, 60).forEach(number -> town.taxi("t" + number, town.east(10 * number)));
        town.shifts.add(new Shift("large", town.east(1_900), 8, 0, Ticks.NEVER));
        town.requests.add(new RideRequest("group", 600 * SECOND, town.east(0), town.east(900), 5, 0, null));
        book(town, "one", 1_500, 500, 700);
        Story story = Story.of(town);
        assertThat(story.only("group", CustomerServed.class).taxi()).isEqualTo("large");
        assertThat(story.only("one", BookingAccepted.class).taxi()).isEqualTo("t50");
    }

    @Test
    void aNarrowWindowLiesAroundTheScheduledPickup() {
        Town town = Bookings.street();
        town.bookings = new BookingRules(Ticks.MINUTE, 0);
        town.shifts.add(new Shift("t", town.east(0), 3, 1_800 * SECOND, Ticks.NEVER));
        book(town, "b", 1_800, 1_000, 1_900);
        BookingAccepted promise = Story.of(town).only("b", BookingAccepted.class);
        assertThat(List.of(promise.pickupFrom(), promise.pickupBy())).containsExactly(1_870 * SECOND, 1_930 * SECOND);
    }

    @Test
    void aBreakdownMovesABookingPutsItBackOrBreaksIt() {
        Town town = oneBooking();
        town.script.add(new Incident(1_500 * SECOND, FaultKind.BREAKDOWN, "t", 450 * SECOND));
        Story late = Story.of(town);
        assertThat(late.only("b", BookingDelayed.class).delayTicks()).isEqualTo(2 * Ticks.MINUTE);
        assertThat(late.only("b", CustomerBoarded.class).time()).isEqualTo(1_950 * SECOND);

        town.bookings = new BookingRules(Ticks.NEVER, Ticks.MINUTE);
        Story broken = Story.of(town);
        assertThat(broken.only("b", BookingBroken.class))
                .isEqualTo(new BookingBroken(1_800 * SECOND, Reasons.BREAKDOWN));
        assertThat(broken.all(RequestRejected.class)).isEmpty();

        Story moved = Story.of(town.taxi("spare", town.east(1_900)));
        assertThat(moved.only("b", CustomerBoarded.class)).isEqualTo(new CustomerBoarded(1_800 * SECOND, "spare"));
    }

    @Test
    void aBookingThatDriversTurnDownMovesOnToOneWhoTakesIt() {
        Town town = oneBooking();
        town.bookingHorizonTicks = 10 * Ticks.MINUTE;
        town.taxi("u", town.east(100)).taxi("willing", town.east(1_900));
        DriverProfile usual = DriverProfile.DEFAULT;
        town.population = new Population(List.of(CustomerProfile.DEFAULT), List.of(new DriverProfile("choosy", 1,
                (driver, offer) -> driver.taxi().id().equals("willing"), usual.responseDelay(), usual.pace(),
                usual.routeChoice(), usual.workEnd(), usual.afterRide())));
        Story story = Story.of(town);
        assertThat(story.all("b", RequestReturned.class)).extracting(RequestReturned::taxi).containsExactly("t", "u");
        assertThat(story.only("b", CustomerBoarded.class)).isEqualTo(new CustomerBoarded(1_800 * SECOND, "willing"));
    }

    @Test
    void aBookingThatIsStrandedIsRescuedOrBroken() {
        Town town = oneBooking().incident(1_860, FaultKind.BREAKDOWN, "t");
        town.taxi("u", town.east(700));
        assertThat(Story.of(town).only("b", BookingBroken.class).reason()).isEqualTo(Reasons.BREAKDOWN);
        town.rescue = true;
        assertThat(Story.of(town).only("b", CustomerServed.class).taxi()).isEqualTo("u");
    }

    @Test
    void aSlowHourIsForeseen() {
        Town town = Bookings.street();
        town.speedFactor = new Hourly(IntStream.range(0, 24).mapToObj(hour -> hour == 1 ? 0.5 : 1).toList());
        town.maxWaitTicks = Ticks.MINUTE;
        town.taxi("t", town.east(0));
        book(town, "first", 5_400, 0, 500);
        // In the first hour's traffic the taxi would be there by 5,600 s, and in the second's at 5,740 s.
        book(town, "second", 5_600, 1_400, 1_900);
        Story story = Story.of(town);
        story.only("first", CustomerServed.class);
        assertThat(story.only("second", RequestRejected.class).time()).isZero();
    }

    @Test
    void onePersonCannotBookTwoTripsAtOnce() {
        Town town = oneBooking();
        town.taxi("u", town.east(0));
        book(town, "same time", 1_810, 0, 500);
        book(town, "way back", 2_400, 1_000, 1_500);
        town.requests.replaceAll(it -> it.withPerson("p"));
        Story story = Story.of(town);
        assertThat(story.only("same time", RequestRejected.class).reason()).isEqualTo(Reasons.PERSON_BUSY);
        assertThat(story.all(CustomerServed.class)).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void withNoFaultEveryAcceptedBookingIsKeptAndNobodyIsLate(EachDispatcher dispatcher) {
        for (int round = 0; round < Integer.getInteger("seeds", 2); round++) {
            int seed = dispatcher.ordinal() + 7 * round;
            Town town = Bookings.busy(seed);
            Story story = dispatcher.run(town);
            for (RideRequest request : town.requests) {
                String id = request.id();
                for (BookingAccepted promise : story.all(id, BookingAccepted.class)) {
                    assertThat(promise.time() - request.bookedAt()).isLessThan(town.cycleTicks);
                    assertThat(story.only(id, CustomerBoarded.class).time()).as("seed %d, %s", seed, id)
                            .isBetween(promise.pickupFrom(), promise.pickupBy());
                }
                story.all(id, CustomerServed.class).forEach(served -> assertThat(served.time()).as("seed %d", seed)
                        .isLessThanOrEqualTo(story.only(id, RideQuoted.class).quote().latestArrival()));
            }
            assertThat(story.all(BookingAccepted.class)).hasSizeGreaterThan(10);
            assertThat(story.all(BookingRefused.class)).isNotEmpty();
        }
    }
}
