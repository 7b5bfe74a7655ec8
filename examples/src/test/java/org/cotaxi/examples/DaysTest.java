package org.cotaxi.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerEvent.RideQuoted;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.taxi.TaxiEvent.TaxiEnrolled;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.StoredTable;
import org.cotaxi.simulation.scenario.Inputs;
import org.cotaxi.simulation.scenario.NetworkCache;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DaysTest {
    private static final String TAXIS = "id,link,offset_m,start,end\n";
    private static final String REQUESTS =
            "id,time,origin_link,origin_offset_m,destination_link,destination_offset_m\n";

    @TempDir
    private Path folder;

    private Scenario ring(String keys, String taxis, String requests) throws IOException {
        Scenario scenario = AuditedRun.ring(folder, "service { base-fare = 1, fare-per-km = 2 }\n" + keys);
        Files.writeString(folder.resolve("taxis.csv"), taxis);
        Files.writeString(folder.resolve("requests.csv"), requests);
        return scenario;
    }

    private AuditedRun run(Scenario scenario) {
        return AuditedRun.of(scenario, folder.resolve("run"));
    }

    private static List<String> column(AuditedRun run, String table, String name) {
        List<String> cells = new ArrayList<>();
        try (StoredTable rows = StoredTable.open(run.folder().resolve(table))) {
            while (rows.next()) {
                cells.add(rows.text(name));
            }
        }
        return cells;
    }

    private static double total(AuditedRun run, String table, String name) {
        return column(run, table, name).stream().mapToDouble(Double::parseDouble).sum();
    }

    @Test
    void withoutChanceEachDayIsTheSingleDayAgain() throws IOException {
        Scenario day = ring("fleet.breaks { after = 10m, spread = 0s, length = 1m }, time.end = 20m",
                TAXIS + "t,a,500,0,\nu,c,0,200,900\n", REQUESTS + "r,60,b,500,d,500\ns,300,c,500,a,500\n"
                        + "last,1200,a,100,b,100\n");
        AuditedRun single = AuditedRun.of(day, folder.resolve("single"));
        AuditedRun three = run(day.with("days", 3));
        for (String number : List.of("1", "2", "3")) {
            Map<String, String> row = three.table("days.csv").get(number);
            row.put("day", "1");
            assertThat(row).isEqualTo(single.table("days.csv").get("1"));
        }
        for (String key : List.of("served", "vehicle_km", "on_duty_taxi_hours", "social_cost", "cycles", "breaks")) {
            assertThat(three.get(key)).as(key).isPositive().isCloseTo(3 * single.get(key), within(1e-3));
        }
        assertThat(three.table("requests.csv").get("r@3")).containsEntry("person", "r");
        assertThat(three.cell("requests.csv", "r@3", "request_s")).isEqualTo(2 * 86_400 + 60);
        assertThat(three.cell("persons.csv", "r", "requests")).isEqualTo(3);
        assertThat(three.cell("hourly.csv", "24", "taxis_on_duty"))
                .isEqualTo(single.cell("hourly.csv", "0", "taxis_on_duty"));
        List<String> taxis = column(three, "rides.csv", "taxi");
        List<String> rides = column(three, "rides.csv", "ride");
        assertThat(IntStream.range(0, rides.size()).mapToObj(row -> taxis.get(row) + " " + rides.get(row)))
                .hasSizeGreaterThan(3).doesNotHaveDuplicates();
        assertThat(three.get("market_settled")).isEqualTo(1);
    }

    @Test
    void incomeAndItsInequalityAsWorkedOutOnPaper() throws IOException {
        // Each ride pays 5, of which the driver keeps 4. Ann serves three in two hours, and Bob one in one hour.
        AuditedRun run = run(ring("pricing.commission = 0.2, time.end = 4h", """
                id,driver,link,offset_m,start,end
                t,ann,a,500,0,3600
                t,bob,a,500,3600,7200
                u,ann,a,500,7200,10800
                """, REQUESTS + "a,60,b,500,d,500\nb,900,a,0,c,0\nc,3600,b,500,d,500\nd,8000,b,500,d,500\n"));
        assertThat(run.get("served")).as("one request comes just as the taxi changes hands").isEqualTo(4);
        assertThat(run.get("commission")).isEqualTo(4);
        assertThat(column(run, "taxis.csv", "driver")).containsExactly("ann", "bob", "ann");
        assertThat(run.cell("drivers.csv", "ann", "shifts")).isEqualTo(2);
        assertThat(run.cell("drivers.csv", "ann", "income")).isEqualTo(12);
        assertThat(run.cell("drivers.csv", "ann", "income_per_hour")).isEqualTo(6);
        assertThat(run.cell("days.csv", "1", "drivers_working")).isEqualTo(2);
        // 12 and 4 differ by 8, over 2 drivers times 16. Two hours at 6 and one at 4 differ by 4, over 3 times 16.
        assertThat(run.get("driver_income_gini")).isEqualTo(0.25);
        assertThat(run.get("hourly_income_gini")).isEqualTo(0.0833);
    }

    @Test
    void aZoneThatIsNeverServedShowsAsInequality() throws IOException {
        // The taxi has gone before the two requests of the other zone.
        AuditedRun run = run(ring("demand.zone-size-m = 600, time.end = 1h", TAXIS + "t,a,500,0,900\n",
                REQUESTS + "a,60,a,600,b,500\nb,2000,c,900,d,500\nc,2100,c,900,d,500\n"));
        assertThat(run.get("zone_served_gini")).isEqualTo(0.6667);
    }

    @Test
    void aShiftWithNoEndIsHandedOverAtMidnightOnceItsRideIsOver() throws IOException {
        Scenario scenario = ring("days = 2, time { end = 24h, cycle = 10m }, service.alpha = 30m",
                TAXIS + "t,a,500,0,\nlate,a,500,43200,\n", REQUESTS + "r,85700,b,500,a,900\n");
        AuditedRun run = run(scenario.with("network.speed-factor", 0.25));
        assertThat(run.get("served")).isEqualTo(2);
        List<TaxiEnrolled> shifts = run.events(TaxiEnrolled.class);
        double dropoff = run.cell("requests.csv", "r", "dropoff_s");
        assertThat(dropoff).isGreaterThan(86_400);
        assertThat(shifts).hasSize(4);
        List<String> starts = column(run, "taxis.csv", "start_s");
        List<String> ends = column(run, "taxis.csv", "end_s");
        for (int first : new int[] {0, 2}) {
            assertThat(Double.parseDouble(ends.get(first))).isBetween(86_400.0, dropoff + 600)
                    .isLessThanOrEqualTo(Double.parseDouble(starts.get(first + 1)));
        }
        assertThat(column(run, "days.csv", "drivers_working")).containsExactly("2", "2");
        Path parent = run.folder();
        for (int time : new int[] {Ticks.DAY, Ticks.DAY + Ticks.HOUR}) {
            assertThat(Simulation.fork(parent, time, List.of()).out(folder.resolve("at-" + time)).run().fingerprint())
                    .isEqualTo(run.summary().fingerprint());
        }
    }

    @Test
    void faultsAreDrawnAnewForTheSamePeopleAndDrivers() {
        Scenario scenario = AuditedRun.town(folder, """
                days = 4, time { settling-days = 1, warm-up = 5m }, demand { per-hour = 80, population = 500 }
                faults.no-show = 0.3, fleet.replace-after-ride = true
                behaviour { customers { a {}, b {} }, drivers { x {}, y {} } }
                """);
        AuditedRun run = run(scenario);
        Map<String, Map<String, String>> requests = run.table("requests.csv");
        List<String> first = requests.keySet().stream().filter(id -> !id.contains("@")).toList();
        assertThat(first).allSatisfy(id -> assertThat(requests.get(id + "@4"))
                .containsEntry("person", requests.get(id).get("person"))
                .containsEntry("profile", requests.get(id).get("profile")))
                .anyMatch(id -> requests.get(id).get("status").equals("no_show")
                        && requests.get(id + "@4").get("status").equals("served"));
        assertThat(column(run, "days.csv", "drivers_working")).containsExactly("10", "10", "10", "10");
        assertThat(column(run, "days.csv", "settling")).containsExactly("1", "0", "0", "0");
        Map<String, Map<String, String>> drivers = run.table("drivers.csv");
        assertThat(drivers).hasSize(10);
        assertThat(run.table("taxis.csv").values()).hasSizeGreaterThan(80).allMatch(shift ->
                shift.get("profile").equals(drivers.get(shift.get("driver")).get("profile")));

        long afterWarmUp = first.stream().filter(id -> Double.parseDouble(requests.get(id).get("request_s")) >= 29_100)
                .count();
        assertThat(run.get("requests")).isEqualTo(3 * afterWarmUp).isEqualTo(total(run, "persons.csv", "requests"));
        assertThat(total(run, "drivers.csv", "revenue")).isCloseTo(run.get("revenue"), within(0.01));
        assertThat(total(run, "drivers.csv", "vehicle_km")).isCloseTo(run.get("vehicle_km"), within(0.01));

        int night = Ticks.DAY + 20 * Ticks.HOUR;
        assertThat(Simulation.fork(run.folder(), night, List.of()).out(folder.resolve("fork")).run().fingerprint())
                .isEqualTo(run.summary().fingerprint());
    }

    @Test
    void aFleetThatAForkHalvesHasNotSettled() {
        Path parent = run(AuditedRun.town(folder, "days = 2, demand.per-hour = 20")).folder();
        AuditedRun fork = AuditedRun.of(Simulation.fork(parent, 20 * Ticks.HOUR, List.of("fleet.size=5")),
                folder.resolve("fork"));
        assertThat(column(fork, "days.csv", "drivers_working")).containsExactly("10", "5");
        assertThat(column(fork, "warnings.csv", "text")).anyMatch(text -> text.contains("has not settled"));
    }

    @Test
    void whatIsBookedOrScriptedForTheNightIsTakenInTheMorning() throws IOException {
        Files.writeString(folder.resolve("faults.csv"), "time,kind,target\n90000,no-show,r@2\n");
        AuditedRun run = run(ring("days = 3, time { start = 8h, end = 9h }, faults.script = faults.csv",
                TAXIS + "t,a,500,0,\n", REQUESTS.replace("\n", ",booked_at\n") + "r,30000,b,500,d,500,3600\n"));
        assertThat(column(run, "requests.csv", "status")).containsExactly("served", "no_show", "served");
        assertThat(run.cell("requests.csv", "r@2", "booked_s")).isEqualTo(32 * 3_600);
    }

    @Test
    void aPopulationSharesTheRequestsWithoutAnybodyAskingTwiceInAnHour() {
        Scenario scenario = AuditedRun.town(folder, """
                time.end = 20h
                demand { per-hour = 20, population = 60, booked { share = 0.3, min-notice = 10m, max-notice = 2h } }
                """);
        List<String> warnings = new ArrayList<>();
        try (Inputs inputs = Inputs.load(scenario, new NetworkCache(), 1, warnings::add)) {
            Map<String, Integer> lastAsked = new HashMap<>();
            for (RideRequest request : inputs.model().demand().between(-1, Ticks.DAY)) {
                assertThat(request.time() - lastAsked.getOrDefault(request.person(), 0)).isGreaterThan(Ticks.HOUR - 1);
                lastAsked.put(request.person(), request.time());
            }
            assertThat(lastAsked).hasSizeBetween(55, 60);
            assertThat(warnings).isEmpty();
        }
        Inputs.load(scenario.with("demand.population", 5), new NetworkCache(), 1, warnings::add).close();
        assertThat(warnings).singleElement().asString().contains("demand.population is so small");
    }

    @Test
    void badInputIsRefusedWithItsCause() throws IOException {
        Scenario overlap = ring("", TAXIS + "t,a,0,600,900\nt,a,0,0,601\n", REQUESTS);
        assertThatThrownBy(() -> run(overlap)).hasMessageContaining("taxis.csv:3").hasMessageContaining("line 2")
                .hasMessageContaining("do not overlap");
        Scenario clash = ring("days = 2", TAXIS, REQUESTS + "r@2,60,b,500,d,500\n");
        assertThatThrownBy(() -> run(clash)).hasMessageContaining("'r@2'");
        Map.of("days = 0", "days", "days = 2, time.end = 40h", "at most 24 hours",
                "days = 3, time.settling-days = 3", "nothing is measured",
                "days = 30, time.warm-up = 10d", "time.settling-days leaves out whole days").forEach((keys, cause) ->
                assertThatThrownBy(() -> AuditedRun.town(folder, keys)).hasMessageContaining(cause));
    }

    @Test
    void theFirstQuotesOfADayHaveTheTrafficOfTheMorningAndNotOfTheEvening() throws IOException {
        Scenario scenario =
                AuditedRun.ring(folder, "days = 2, time { start = 60s, end = 70m }, traffic.file = slow.csv");
        Files.writeString(folder.resolve("slow.csv"), "link,hour,speed_kmh\nc,0,18\n");
        assertThat(run(scenario).events(RideQuoted.class)).extracting(quoted -> quoted.quote().directTicks())
                .containsExactly(300 * Ticks.SECOND, 300 * Ticks.SECOND);
    }
}
