package org.cotaxi.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerEvent.CustomerServed;
import org.cotaxi.domain.fare.Tariff;
import org.cotaxi.domain.fare.Taximeter;
import org.cotaxi.domain.input.ParkingSpot;
import org.cotaxi.domain.parking.ParkingEvent.CustomerLeftQueue;
import org.cotaxi.domain.parking.ParkingEvent.CustomerQueued;
import org.cotaxi.domain.taxi.TaxiEvent.PartyDroppedOff;
import org.cotaxi.station.Markets;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StreetAuditTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 24));
    }

    private static Log rideFromRank() {
        Town town = Town.street();
        town.end = 5 * Ticks.MINUTE;
        town.market = new Markets(0, 1).build();
        town.tariff = new Tariff(new Taximeter(200, 10, 1_000, 200), false, List.of());
        town.parking.add(new ParkingSpot("p", town.east(500), 2));
        return new Log(town.taxi("t", town.east(0)).request("r", 0, town.east(510), town.east(1500), 1));
    }

    private static List<Rule> broken(Log log) {
        return log.audit(true).finish().stream().map(Violation::rule).distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void streetMarketsKeepEveryRule(int seed) {
        Log log = new Log(Markets.randomTown(seed));
        assertThat(log.audit(true).finish()).extracting(Violation::text).isEmpty();
        assertThat(log.indexOf(CustomerServed.class)).isPositive();
    }

    @Test
    void aWrongMeterIsCaughtEvenIfBothAgreeOnIt() {
        assertThat(broken(rideFromRank())).isEmpty();
        assertThat(broken(rideFromRank().set(PartyDroppedOff.class, "paidCents", 310L)
                .set(CustomerServed.class, "paidCents", 310L))).containsExactly(Rule.MONEY);
    }

    @Test
    void aCustomerWhoSkipsOrNeverLeavesTheQueueIsCaught() {
        assertThat(broken(rideFromRank().remove(CustomerQueued.class).remove(CustomerLeftQueue.class)))
                .containsExactly(Rule.QUEUE);
        assertThat(broken(rideFromRank().remove(CustomerLeftQueue.class))).containsExactly(Rule.QUEUE);
    }
}
