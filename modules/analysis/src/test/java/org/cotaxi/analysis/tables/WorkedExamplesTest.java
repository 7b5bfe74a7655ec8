package org.cotaxi.analysis.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Hourly;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.settings.Rate;
import org.cotaxi.station.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a street where 100 m take 10 s, so that every figure can be worked out by hand. */
class WorkedExamplesTest {
    private final Town town = Town.street();
    @TempDir
    private Path folder;

    private Town oneTrip() {
        return town.taxi("t", town.east(0)).request("a", 0, town.east(500), town.east(1500), 2);
    }

    @Test
    void oneTripGivesEveryRow() {
        Folded run = Folded.of(oneTrip(), folder);
        assertThat(run.lines("requests").get(1))
                .startsWith("a,2,served,,0.0,e05,0.0,e15,0.0,100.0,1000.0,450.0,5.00,t,50.0,210.0,50.0,0.0,0.0,5.00,");
        assertThat(run.lines("stops")).containsExactly(
                "taxi,ride,kind,request,link,offset_m,arrive_s,depart_s,on_board,driven_m",
                "t,1,start,,e00,0.0,0.0,0.0,0,0.0",
                "t,1,pickup,a,e05,0.0,50.0,80.0,2,500.0",
                "t,1,dropoff,a,e15,0.0,180.0,210.0,0,1000.0",
                "t,1,end,,e15,0.0,210.0,210.0,0,0.0");
        assertThat(run.lines("rides").get(1)).isEqualTo("t,1,0.0,210.0,2,1,2,5.0,1.5,0.5,0.3333,2.0,1.3333,0.6667");
        assertThat(run.summary().indicators()).containsEntry("level_of_service_index", 0.5)
                .containsEntry("ride_time_index", 1.0).containsEntry("active_taxi_hours", 0.0583)
                .containsEntry("on_duty_taxi_hours", 1.0).containsEntry("people_per_taxi_hour", 34.2857)
                .containsEntry("efficiency", 0.6667).containsEntry("rides", 1L).containsEntry("cycles", 121L);
        assertThat(run.rows("hourly")).hasSize(1);
        assertThat(run.rows("hourly").get(0)).containsEntry("taxis_on_board_0", "0.0139")
                .containsEntry("taxis_on_board_1", "0.0").containsEntry("taxis_on_board_2", "0.0444")
                .containsEntry("taxis_idle", "0.9417");
        assertThat(run.summary().text()).contains("mean 0:50", "1.5 km, 33.3% empty").doesNotContain("Incomplete");
    }

    @Test
    void theMeansToTheEndLeaveOutTheCyclesAfterIt() {
        Town brief = oneTrip();
        brief.end = 30 * Ticks.SECOND;
        Folded run = Folded.of(brief, folder);

        // The request is put to the dispatcher in the first of two cycles, and its ride lasts six more.
        assertThat(run.summary().indicators()).containsEntry("mean_cycle_requests_to_end", 0.5)
                .containsEntry("mean_cycle_requests", 0.125);
        assertThat(run.figure("mean_cycle_groups_to_end")).isPositive()
                .isEqualTo(4 * run.figure("mean_cycle_groups"));
    }

    @Test
    void sharingShowsAsDetour() {
        Folded run = Folded.of(oneTrip().request("b", 0, town.east(700), town.east(1200), 1), folder);
        assertThat(run.row("requests", "id", "a")).containsEntry("detour_s", "60.0").containsEntry("shared", "1");
        assertThat(run.summary().indicators()).containsEntry("ride_time_index", 1.4).containsEntry("person_km", 2.5)
                .containsEntry("p50_wait_s", 50.0).containsEntry("p90_wait_s", 100.0).containsEntry("efficiency", 1.0);
    }

    @Test
    void aLegAcrossTheHourIsSplit() {
        town.taxi("t", town.east(0)).request("a", 3570, town.east(500), town.east(1500), 1);
        Folded run = Folded.of(town, folder);
        assertThat(run.rows("hourly")).extracting(row -> row.get("vehicle_km")).containsExactly("0.3", "1.2");
        assertThat(run.rows("hourly").get(1)).containsEntry("covered_s", "180.0").containsEntry("taxis_active", "1.0");
    }

    @Test
    void theWorkDoneForTheWarmUpStaysOutEvenWhenItComesLater() {
        town.warmUpTicks = Ticks.MINUTE;
        Folded run = Folded.of(oneTrip().request("b", 600, town.east(1600), town.east(1900), 1), folder);
        assertThat(run.rows("requests")).extracting(row -> row.get("warm_up")).containsExactly("1", "0");
        assertThat(run.summary().indicators()).containsEntry("requests", 1L).containsEntry("warm_up_requests", 1L)
                .containsEntry("vehicle_km", 0.4).containsEntry("efficiency", 0.75).containsEntry("revenue", 2.15)
                .containsEntry("mean_wait_s", 10.0).containsEntry("rides", 1L)
                .containsEntry("active_taxi_hours", 0.0333);
    }

    @Test
    void aNoShowWastesTheApproachAndPays() {
        Folded run = Folded.of(oneTrip().incident(30, FaultKind.NO_SHOW, "a"), folder);
        assertThat(run.lines("faults")).contains("no-show,1,1,0,0,0.0,,0,0.5,0.00");
        assertThat(run.summary().indicators()).containsEntry("revenue", 5.0).containsEntry("faults", 1L);
    }

    @Test
    void aCancellationWastesTheLegUnderWay() {
        Folded run = Folded.of(oneTrip().incident(30, FaultKind.CANCELLATION, "a"), folder);
        assertThat(run.lines("faults")).contains("cancellation,1,1,0,0,0.0,,0,0.5,5.00");
    }

    @Test
    void aLateCancellationIsToldFromAnOrdinaryOne() {
        Folded run = Folded.of(oneTrip().incident(0, FaultKind.LATE_CANCELLATION, "a"), folder);
        assertThat(run.lines("faults")).contains("late-cancellation,1,1,0,0,0.0,,0,0.5,5.00");
        assertThat(run.row("faults", "kind", "cancellation")).containsEntry("struck", "0");
    }

    @Test
    void aRefusalIsChargedWithTheRejectionThatFollows() {
        town.rates.put(FaultKind.DRIVER_REFUSAL, Rate.of(1));
        assertThat(Folded.of(oneTrip(), folder).lines("faults")).contains("driver-refusal,1,1,1,0,0.0,,1,,5.00");
    }

    @Test
    void anOutageIsChargedOnlyWithThoseWhoWaitedThroughIt() {
        town.alphaTicks = Hourly.of(Ticks.MINUTE);
        oneTrip().incident(0, FaultKind.OUTAGE, "").request("b", 600, town.east(100), town.east(1900), 1);
        Folded run = Folded.of(town, folder);
        assertThat(run.lines("faults")).contains("outage,1,1,1,0,0.0,,1,,5.00");
        assertThat(run.rows("requests")).extracting(row -> row.get("fault")).containsExactly("outage", "");
    }

    @Test
    void aBreakdownLetsItsRidersDown() {
        Folded run = Folded.of(oneTrip().incident(120, FaultKind.BREAKDOWN, "t"), folder);
        assertThat(run.lines("faults")).contains("breakdown,1,1,1,0,0.0,,1,0.0,5.00");
        assertThat(run.rows("requests").get(0)).containsEntry("status", "interrupted").containsEntry("dropoff_s", "");
    }

    @Test
    void aClosedRoadBreaksThePromise() {
        Folded run = Folded.of(oneTrip().incident(90, FaultKind.CLOSED_ROAD, "e10"), folder);
        // The road opens at 390 s, with 416 m to go; alighting ends at 461.7 s against a promise of 450 s.
        assertThat(run.lines("faults")).contains("closed-road,1,1,1,1,11.7,11.7,0,,0.00");
        assertThat(run.summary().indicators()).containsEntry("late", 1L).containsEntry("max_lateness_s", 11.7);
    }

    @Test
    void noRequestsAndNoTaxisGiveEmptyMeans() throws IOException {
        Folded run = Folded.of(town, folder);
        assertThat(run.summary().indicators()).containsEntry("requests", 0L).containsEntry("mean_wait_s", null)
                .containsEntry("efficiency", null).containsEntry("p95_wait_s", null).containsEntry("mean_gap", null);
        assertThat(run.files().values() + run.summary().text()).doesNotContain("NaN", "Infinity");
        assertThat(Summary.read(folder)).isEqualTo(run.summary());
    }

    @Test
    void nearlyAllIsNotShownAsAllNorAFewAsNone() {
        Map<String, Number> figures = new HashMap<>(Folded.of(oneTrip(), folder).summary().indicators());
        assertThat(new Summary("", true, figures).text()).contains("(100.0%)");
        figures.putAll(Map.of("requests", 100_000L, "served", 99_999L, "empty_share", 0.0002));
        assertThat(new Summary("", true, figures).text()).contains("(>99.9%)", "<0.1% empty");
    }

    @Test
    void anUnfinishedLogInventsNoOutcome() {
        List<Entry> entries = oneTrip().run().stream().filter(entry -> entry.stamp().cycle() <= 4).toList();
        Folded run = Folded.of(town, entries, folder);
        assertThat(run.summary().complete()).isFalse();
        assertThat(run.summary().text()).startsWith("Incomplete");
        assertThat(run.summary().indicators()).containsEntry("unfinished", 1L).containsEntry("served_share", null);
        assertThat(run.rows("requests").get(0)).containsEntry("status", "").containsEntry("pickup_s", "50.0");
        assertThat(run.rows("rides").get(0)).containsEntry("end_s", "");
        assertThat(run.rows("stops")).hasSize(2);
    }

    @Test
    void idsStayText() {
        for (String id : List.of("-12", "-5#0", "=1+1", "'=1+1", "-2+3", "@x", " +x", "a,\"b\"", "Zoë", "l'a")) {
            town.request(id, 0, town.east(0), town.east(0), 1);
        }
        assertThat(Folded.of(town, folder).lines("requests").stream().skip(1).map(line -> line.split(",1,rej")[0]))
                .containsExactly("' +x", "''=1+1", "-12", "'-2+3", "-5#0", "'=1+1", "'@x", "Zoë", "\"a,\"\"b\"\"\"",
                        "l'a");
    }
}
