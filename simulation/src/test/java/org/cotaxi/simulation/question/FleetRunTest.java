package org.cotaxi.simulation.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.question.Runs.ok;
import static org.cotaxi.simulation.question.Runs.refused;
import static org.cotaxi.simulation.question.Runs.rows;
import static org.cotaxi.simulation.question.Runs.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.domain.Ticks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traffic, breaks, sizes, rebalancing, batteries, bookings and queued requests, through the command line. */
class FleetRunTest {
    private static final String ALL = """
            time { start = "07:40", end = "08:20" }
            network.town.junctions = 7
            traffic { file = traffic.csv, formula = lisbon, saturation = 0.6, junction-delay = 5s
                      load-factor = [0,0,0,0,0,0,0,0.4,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0] }
            demand.per-hour = 150
            fleet { file = taxis.csv, extra = 12, replace-after-ride = false, seat-shares { 2 = 3, 6 = 1 }
                    breaks { after = 40m, length = 3m } }
            rebalancing { interval = 3m, max-drive = 4m }
            electric { range-km = 40, start-charge = [0.3, 0.6], charge-below = 0.4, charge-time = 10m, plugs = 1 }
            faults { no-show = 0.05, slow-road = 10, actor-crash = 20 }
            """;

    @TempDir
    private static Path folder;
    private static Path run;

    @BeforeAll
    static void runOnce() throws IOException {
        Files.writeString(folder.resolve("traffic.csv"), "link,hour,speed_kmh\nn0_0-n1_0,8,9\n");
        Files.writeString(folder.resolve("taxis.csv"), "id,node,breaks\nt,n1_1,07:30-07:50 08:10 - 08:15\n");
        run = Runs.run(ALL, folder);
        Files.delete(folder.resolve("traffic.csv"));
        Files.delete(folder.resolve("taxis.csv"));
    }

    @Test
    void itPassesTheAuditAndReplaysAndForksToTheSameTables() throws IOException {
        ok("audit", run);
        ok("replay", Files.writeString(folder.resolve("log.jsonl"), ok("events", run)), "--out", folder.resolve("re"));
        ok("fork", run, "--at", "07:55", "--out", folder.resolve("same"));
        assertThat(tables(folder.resolve("re"))).isEqualTo(tables(run)).isEqualTo(tables(folder.resolve("same")));
        for (String key : List.of("served", "breaks", "rebalancing_moves", "charges", "charger_queue_hours")) {
            assertThat(Summary.read(run).get(key).doubleValue()).as(key).isPositive();
        }
        assertThat(ok("inspect", run, "--at", "07:45", "--taxi", "t", "--json")).contains("on_break");
    }

    @Test
    void aForkMayTakeTheTrafficAwayButNotTheBatteries() throws IOException {
        Path free = folder.resolve("free");
        ok("fork", run, "--at", "07:50", "--out", free, "--set", "traffic.file=null", "--set", "traffic.saturation=0",
                "--set", "traffic.junction-delay=0", "--set", "rebalancing.interval=null");
        ok("audit", free);
        assertThat(ok("events", free)).contains("LinkTimesSet");
        assertThat(tables(free)).isNotEqualTo(tables(run));
        assertThat(refused("fork", run, "--at", "07:50", "--out", folder.resolve("x"), "--set", "electric.plugs=3"))
                .contains("electric.plugs cannot change midway");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            traffic.file = bad.csv | link,speed_kmh/nowhere,30 | is not in the network
            traffic.file = bad.csv | link,speed_kmh/n0_0-n1_0,0 | must be above zero
            traffic.file = bad.csv | link,hour,delay_s/n0_0-n1_0,8,1/n0_0-n1_0,08:00,2 | same link and hour
            traffic.file = bad.csv | link,load/n0_0-n1_0,30 | capacity
            traffic.file = bad.csv | link,speed/n0_0-n1_0,30 | speed_kmh
            fleet.file = bad.csv | id,node,breaks/t,n1_1,noon | must be written like
            fleet.file = bad.csv | id,node,end,breaks/t,n1_1,12:30,12:00-13:00 | within the shift
            fleet.seat-shares { van = 1 } | - | must name seats
            electric { range-km = 9, chargers.depot = 2 } | - | which is no parking area
            electric { range-km = 9, reserve = 0.3 } | - | must lie above electric.reserve
            """)
    void badInputIsRefusedByName(String keys, String table, String cause, @TempDir Path own) throws IOException {
        Files.writeString(own.resolve("bad.csv"), table.replace('/', '\n') + "\n");
        Path scenario = Files.writeString(own.resolve("bad.conf"), "network.town.junctions = 7\n" + keys);
        assertThat(refused("run", scenario, "--out", own.resolve("run"))).contains("bad.c", cause);
    }

    @Test
    void aBookingIsFetchedOnTimeAndQueuedRequestsAreAllServed(@TempDir Path own) throws IOException {
        Files.writeString(own.resolve("taxis.csv"), "id,node,seats\nt,n0_0,1\n");
        Files.writeString(own.resolve("requests.csv"), "id,time,booked_at,origin_node,destination_node\n"
                + "booked,08:30,07:00,n6_6,n1_1\n"
                + IntStream.range(0, 5).mapToObj(i -> "r" + i + ",09:00,,n1_" + i + ",n5_5\n")
                        .collect(Collectors.joining()));
        Path strict = Runs.run("""
                time { start = "08:00", end = "09:05" }, network.town.junctions = 7
                demand.file = requests.csv, fleet.file = taxis.csv
                """, own);
        Path queued = own.resolve("queued");
        ok("run", own.resolve("town.conf"), "--out", queued, "--set", "service.queue-requests=true");
        ok("audit", queued);
        assertThat(rows(strict.resolve("requests.csv"))).anyMatch(row -> row.get("status").equals("rejected"));
        List<Map<String, String>> requests = rows(queued.resolve("requests.csv"));
        assertThat(requests).hasSize(6).allMatch(row -> row.get("status").equals("served"));
        assertThat(Runs.ticks(requests.get(0), "pickup_s")).isEqualTo(Ticks.ofSeconds(8.5 * 3600));
    }
}
