package org.cotaxi.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.State;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.ControlEvent.CycleDispatched;
import org.cotaxi.domain.control.Note.TermsSet;
import org.cotaxi.domain.customer.CustomerEvent.CustomerBoarded;
import org.cotaxi.domain.input.ParkingSpot;
import org.cotaxi.domain.parking.ParkingEvent.TaxiQueued;
import org.cotaxi.domain.settings.FleetSettings;
import org.cotaxi.domain.taxi.TaxiEvent.PartyPickedUp;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static Town troubled(int seed) {
        Random random = new Random(seed);
        Town town = Town.random(seed, 120, 9).withTrouble(random);
        town.fleet = new FleetSettings(Hourly.of(seed % 3), 3, 20 * Ticks.MINUTE, seed % 2 == 0);
        town.queueRequests = seed % 5 == 0;
        town.requests.replaceAll(request -> random.nextInt(10) > 0 ? request
                : Log.with(request, "bookedAt", Math.max(0, request.time() - 15 * Ticks.MINUTE)));
        if (seed % 4 == 0) {
            town.parking.add(new ParkingSpot("small", town.shifts.get(0).place(), 2));
            town.parking.add(new ParkingSpot("large", town.shifts.get(1).place(), 4));
        }
        return town;
    }

    @Test
    void runsWithEveryFaultAreClean() {
        for (int seed = 0; seed < Integer.getInteger("cotaxi.auditSeeds", 20); seed++) {
            Log log = new Log(seed % 10 == 9 ? Town.random(seed, 200, 12) : troubled(seed));
            for (boolean withRoads : List.of(false, true)) {
                Audit audit = log.audit(withRoads);
                assertThat(audit.finish()).as("seed %d", seed).extracting(Violation::text).isEmpty();
                assertThat(audit.complete()).isTrue();
            }
        }
    }

    @Test
    void aLogThatBreaksOffIsCleanButIncomplete() {
        Town town = troubled(1);
        List<Entry> entries = town.run();
        for (int cut = 0; cut < entries.size(); cut += 97) {
            Audit audit = new Log(town, entries.subList(0, cut)).audit(false);
            assertThat(audit.finish()).isEmpty();
            assertThat(audit.complete()).isFalse();
        }
    }

    @Test
    void anEventInTheWrongPlaceIsNeverACrash() {
        Town town = troubled(2);
        List<Entry> entries = town.run();
        Random random = new Random(2);
        for (int trial = 0; trial < 20; trial++) {
            Log log = new Log(town, entries);
            for (int i = 0; i < 200; i++) {
                int index = 1 + random.nextInt(entries.size() - 2);
                log.entries().set(index,
                        Log.with(entries.get(index), "event", entries.get(random.nextInt(entries.size())).event()));
            }
            Audit audit = log.audit(true);
            assertThat(audit.finish()).isNotEmpty()
                    .hasSizeLessThanOrEqualTo(Findings.KEPT_PER_RULE * Rule.values().length);
            assertThat(audit.violationCount()).isGreaterThanOrEqualTo(audit.finish().size());
        }
    }

    @Test
    void aFloodIsCountedButNotKept() {
        Audit audit = new Log(Town.random(3, 200, 12)).remove(TermsSet.class).audit(false);
        assertThat(audit.finish()).hasSize(Findings.KEPT_PER_RULE);
        assertThat(audit.violationCount()).isEqualTo(audit.eventCount()).isGreaterThan(1000);
    }

    @Test
    void unknownEventsPass() {
        record Charged(int time) implements Event {
            @Override
            public State applyTo(State state) {
                return state;
            }
        }
        Log log = new Log(Town.random(4, 20, 3));
        Stream.of(PartyPickedUp.class, CustomerBoarded.class, TaxiQueued.class, CycleDispatched.class)
                .forEach(type -> log.addAfter(type, event -> new Charged(event.time())));
        assertThat(log.audit(true).finish()).isEmpty();
    }
}
