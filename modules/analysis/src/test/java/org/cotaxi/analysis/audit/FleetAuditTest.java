package org.cotaxi.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.cotaxi.domain.control.ControlEvent.LinkTimesSet;
import org.cotaxi.domain.input.Break;
import org.cotaxi.domain.input.LinkTraffic;
import org.cotaxi.domain.parking.ParkingEvent.PlugsInstalled;
import org.cotaxi.domain.parking.ParkingEvent.TaxiLeftCharger;
import org.cotaxi.domain.parking.ParkingEvent.TaxiPluggedIn;
import org.cotaxi.domain.parking.ParkingEvent.TaxiReachedCharger;
import org.cotaxi.domain.taxi.TaxiEvent.BreakBegan;
import org.cotaxi.domain.taxi.TaxiEvent.BreaksPlanned;
import org.cotaxi.domain.taxi.TaxiEvent.ChargingBegan;
import org.cotaxi.domain.taxi.TaxiEvent.ChargingEnded;
import org.cotaxi.station.Fleets;
import org.cotaxi.station.Story;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.Test;

class FleetAuditTest {
    private static void finds(Log log, String words) {
        assertThat(log.audit(true).finish()).extracting(Violation::text).anyMatch(text -> text.contains(words));
    }

    @Test
    void runsWithEverythingAtOnceAreClean() {
        for (int seed = 0; seed < Integer.getInteger("cotaxi.auditSeeds", 12); seed++) {
            Log log = new Log(Fleets.randomTown(seed));
            for (boolean withRoads : List.of(false, true)) {
                assertThat(log.audit(withRoads).finish()).as("seed %d", seed).extracting(Violation::text).isEmpty();
            }
            Story story = new Story(log.entries());
            assertThat(story.all(BreakBegan.class)).isNotEmpty();
            assertThat(story.all(ChargingBegan.class).isEmpty()).isEqualTo(seed % 4 == 3);
        }
    }

    @Test
    void chargersAreWatched() {
        Town town = Fleets.twoAtOnePlug();
        assertThat(new Log(town).audit(true).finish()).isEmpty();
        finds(new Log(town).set(PlugsInstalled.class, "plugs", 0), "than its 0 plugs allow");
        finds(new Log(town).set(TaxiPluggedIn.class, "taxi", "a"), "out of turn");
        finds(new Log(town).set(TaxiReachedCharger.class, "taxi", "a"), "does not stand at it");
        finds(new Log(town).set(TaxiLeftCharger.class, "taxi", "a"), "before it has charged");
        finds(new Log(town).remove(TaxiPluggedIn.class), "without a plug");
        finds(new Log(town).set(ChargingEnded.class, "time", 900), "has not waited for");
    }

    @Test
    void breaksAreWatched() {
        Town town = Fleets.withBreak();
        town.request("r", 510, town.east(0), town.east(300), 1);
        assertThat(new Log(town).audit(true).finish()).isEmpty();
        finds(new Log(town).set(BreakBegan.class, "until", 9_000), "another break");
        finds(new Log(town).remove(BreakBegan.class), "stays free past its break");
        finds(new Log(town).set(BreaksPlanned.class, "breaks", List.of(new Break(5_900, 11_900))), "has a break at");
    }

    @Test
    void aTaxiMustKeepToTheHoursLinkTimes() {
        Town town = Town.street();
        town.traffic.add(new LinkTraffic(town.east(0).link(), 0, 30, Double.NaN, Double.NaN));
        town.taxi("t", town.east(0)).request("r", 60, town.east(0), town.east(300), 1);
        finds(new Log(town).set(LinkTimesSet.class, "linkTicks", Collections.nCopies(40, 200)), "on its roads");
    }
}
