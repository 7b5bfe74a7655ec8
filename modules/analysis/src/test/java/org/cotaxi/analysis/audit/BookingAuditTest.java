package org.cotaxi.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.behaviour.AfterRide;
import org.cotaxi.domain.behaviour.CustomerProfile;
import org.cotaxi.domain.behaviour.DriverProfile;
import org.cotaxi.domain.behaviour.Population;
import org.cotaxi.domain.control.ControlEvent.ScheduleChanged;
import org.cotaxi.domain.customer.CustomerEvent.BookingAccepted;
import org.cotaxi.domain.customer.CustomerEvent.BookingBroken;
import org.cotaxi.domain.customer.CustomerEvent.BookingDelayed;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.customer.CustomerEvent.RequestRejected;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.taxi.TaxiEvent.RequestDropped;
import org.cotaxi.domain.taxi.TaxiEvent.StopsFixed;
import org.cotaxi.domain.taxi.TaxiEvent.WentHome;
import org.cotaxi.station.Bookings;
import org.cotaxi.station.EachDispatcher;
import org.cotaxi.station.Story;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BookingAuditTest {
    private static void finds(Log log, String words) {
        assertThat(log.audit(true).finish()).filteredOn(violation -> violation.rule() == Rule.BOOKINGS)
                .extracting(Violation::text).anyMatch(text -> text.contains(words));
    }

    @ParameterizedTest
    @EnumSource
    void busyRunsAreCleanWithAndWithoutTrouble(EachDispatcher dispatcher) {
        for (int round = 0; round < Integer.getInteger("cotaxi.auditSeeds", 2); round++) {
            int seed = 100 + dispatcher.ordinal() + 7 * round;
            Town town = round % 2 == 0 ? Bookings.busy(seed).withTrouble(new Random(seed)) : Bookings.busy(seed);
            assertThat(new Log(town, town.run(dispatcher.create())).audit(true).finish()).as("seed %d", seed)
                    .extracting(Violation::text).isEmpty();
        }
    }

    @Test
    void aBookingMayLoseItsPlaceInTheCycleThatAcceptsIt() {
        Town town = Bookings.street();
        DriverProfile usual = DriverProfile.DEFAULT;
        town.population = new Population(List.of(CustomerProfile.DEFAULT), List.of(new DriverProfile("once", 1,
                usual.acceptance(), usual.responseDelay(), usual.pace(), usual.routeChoice(), usual.workEnd(),
                driver -> AfterRide.Choice.GO_HOME)));
        town.taxi("t", town.east(0)).taxi("other", town.east(1_800)).taxi("spare", town.east(1_950))
                .request("a", 0, town.east(0), town.east(500), 1)
                .request("call", 120, town.east(1_800), town.east(1_900), 1);
        town.requests.add(new RideRequest("b", 18_000, town.east(500), town.east(900), 1, 1_200, null));
        Log log = new Log(town);
        Story story = new Story(log.entries());
        assertThat(story.only("b", BookingAccepted.class)).extracting(BookingAccepted::taxi, BookingAccepted::time)
                .containsExactly("t", story.only("t", WentHome.class).time());
        assertThat(story.only("b", CustomerServed.class).taxi()).isEqualTo("spare");
        assertThat(log.audit(true).finish()).isEmpty();
    }

    @Test
    void theCommitmentIsWatched() {
        Town town = Bookings.street();
        town.shifts.add(new Shift("t", town.east(0), 3, 18_000, Ticks.NEVER));
        Bookings.book(town, "b", 1_800, 500, 1_000);
        assertThat(new Log(town).audit(true).finish()).isEmpty();
        finds(new Log(town).set(BookingAccepted.class, "pickupBy", 18_400), "boards after its window ended");
        finds(new Log(town).set(BookingAccepted.class, "arriveBy", 19_000), "arrives after the promised");
        finds(new Log(town).set(BookingAccepted.class, "pickupFrom", 17_000), "which its quote does not allow");
        finds(new Log(town).remove(ScheduleChanged.class), "no schedule holds it");
        finds(new Log(town).addAfter(BookingAccepted.class, it -> it), "none that awaits an answer");
        finds(new Log(town).addAfter(BookingAccepted.class, it -> new RequestRejected(0, Reasons.COST)),
                "is refused after its booking was accepted");
        finds(new Log(town).addAfter(BookingAccepted.class, it -> new BookingBroken(0, Reasons.NO_TAXI)),
                "has its booking broken, with no fault");
        finds(new Log(town).addAfter(BookingAccepted.class, it -> new BookingDelayed(0, 600)),
                "put back, with no fault");
        finds(new Log(town).edit(BookingAccepted.class, it -> new BookingBroken(0, Reasons.NO_TAXI)), "never accepted");
        finds(new Log(town).addAfter(StopsFixed.class, it -> new RequestDropped(it.time(), "b", Reasons.RESCHEDULED)),
                "its pickup is fixed");
    }
}
