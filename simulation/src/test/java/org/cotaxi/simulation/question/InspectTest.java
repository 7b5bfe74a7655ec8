package org.cotaxi.simulation.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cotaxi.simulation.question.Runs.ok;
import static org.cotaxi.simulation.question.Runs.refused;
import static org.cotaxi.simulation.question.Runs.rows;
import static org.cotaxi.simulation.question.Runs.ticks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.taxi.TaxiEvent;
import org.cotaxi.domain.taxi.TaxiEvent.TaxiHalted;
import org.cotaxi.formats.journal.EventLog;
import org.cotaxi.network.Point;
import org.cotaxi.simulation.Run;
import org.cotaxi.simulation.RunFolder;
import org.cotaxi.simulation.Simulation;
import org.cotaxi.simulation.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
    private final Path run = Runs.troubled();

    @TempDir
    private Path folder;

    @Test
    void requestsAreUnderWayAndOnBoardExactlyWhenTheTableSays() throws IOException {
        String stranded = ok("events", run, "--type", "CustomerStranded");
        List<Map<String, String>> served = rows(run.resolve("requests.csv")).stream()
                .filter(row -> row.get("status").equals("served") && !stranded.contains(row.get("id"))).toList();
        assertThat(served).hasSizeGreaterThan(30);
        try (RunRecord record = RunRecord.open(run)) {
            for (Map<String, String> row : served) {
                String id = row.get("id");
                int pickup = ticks(row, "pickup_s");
                int dropoff = ticks(row, "dropoff_s");
                assertThat(record.request(id, ticks(row, "request_s") - 1).status()).isEqualTo("not_begun");
                assertThat(record.request(id, ticks(row, "request_s")).position().link())
                        .isEqualTo(row.get("origin_link"));
                assertThat(record.request(id, pickup - 1).status()).isNotIn("on_board", "served");
                assertThat(record.taxi(row.get("taxi"), pickup - 1).onBoard()).doesNotContain(id);
                assertThat(record.taxi(row.get("taxi"), pickup).activity()).isEqualTo("boarding");
                assertThat(record.taxi(row.get("taxi"), pickup).onBoard()).contains(id);
                assertThat(record.taxi(row.get("taxi"), dropoff - 1).activity()).isEqualTo("alighting");
                assertThat(record.request(id, dropoff - 1).position().link()).isEqualTo(row.get("destination_link"));
                assertThat(record.taxi(row.get("taxi"), dropoff).onBoard()).doesNotContain(id);
                assertThat(record.request(id, dropoff).status()).isEqualTo("served");
                assertThat(record.request(id, record.lastTicks()).endedS()).isEqualTo(Ticks.toSeconds(dropoff));
            }
        }
    }

    /** A halt is recorded where the run's own router had the taxi, so a tick earlier it must be just short of it. */
    @Test
    void taxisFollowTheRoadsThatTheRunDrove() {
        List<Entry> arrivals = new ArrayList<>();
        try (EventLog log = RunFolder.events(run); RunRecord record = RunRecord.open(run)) {
            log.forEach(entry -> {
                if (entry.event() instanceof TaxiEvent.Arrival arrival && arrival.drivenDm() > 0) {
                    arrivals.add(entry);
                }
            });
            assertThat(arrivals).filteredOn(entry -> entry.event() instanceof TaxiHalted).hasSizeGreaterThan(50);
            for (Entry entry : arrivals) {
                Point there = record.network().point(((TaxiEvent.Arrival) entry.event()).place());
                Position before = record.taxi(entry.id(), entry.event().time() - 1).position();
                assertThat(Math.hypot(before.x() - there.x(), before.y() - there.y())).as("%s", entry).isLessThan(4);
            }
        }
    }

    @Test
    void aJumpGivesWhatPlayingFromTheStartGives() {
        try (RunRecord played = RunRecord.open(run); RunRecord jumped = RunRecord.open(run)) {
            List<Moment> moments = new ArrayList<>();
            for (int time = played.startTicks() - 100; time < played.lastTicks() + 400; time += 173) {
                moments.add(played.moment(time));
            }
            assertThat(moments.get(0).taxis()).isEmpty();
            assertThat(moments.get(moments.size() - 1).ended()).isTrue();
            assertThat(moments.stream().flatMap(moment -> moment.taxis().stream()).map(TaxiView::activity))
                    .contains("driving", "waiting", "broken_down", "standing");
            Collections.reverse(moments);
            for (Moment moment : moments) {
                int time = Ticks.ofSeconds(moment.timeS());
                moment.requests().stream().findFirst()
                        .ifPresent(request -> assertThat(jumped.request(request.id(), time)).isEqualTo(request));
                assertThat(jumped.moment(time)).isEqualTo(moment);
            }
        }
    }

    @Test
    void aLiveRunIsFollowedAsItGrows() {
        try (Run live = Simulation.of(Scenario.parse(Runs.TROUBLED, folder)).out(folder.resolve("live")).start()) {
            live.step();
            live.flush();
            try (RunRecord record = RunRecord.open(live.folder()); RunRecord whole = RunRecord.open(run)) {
                for (int round = 0; round < 4; round++) {
                    int later = live.now() + Ticks.MINUTE;
                    assertThatThrownBy(() -> record.moment(later)).hasMessageContaining("unfinished");
                    IntStream.range(0, 10).forEach(cycle -> live.step());
                    live.flush();
                    assertThat(record.refresh()).isTrue();
                    assertThat(record.moment(live.now() - 1)).isEqualTo(whole.moment(live.now() - 1));
                    assertThat(record.story(record.moment(live.now()).requests().get(0).id()).steps()).isNotEmpty();
                }
            }
        }
    }

    @Test
    void theCommandPrintsEachKindAsTextAndJson() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode all = json.readTree(ok("inspect", run, "--at", "08:00:07", "--json"));
        assertThat(all.get("time_s").asDouble()).isEqualTo(28807);
        assertThat(ok("inspect", run, "--at", "28807")).contains("08:00:07", "Taxis", all.at("/taxis/0/id").asText());
        for (String kind : List.of("taxi", "request", "parking")) {
            JsonNode listed = all.get(kind.equals("parking") ? kind : kind + "s").get(0);
            String id = listed.get("id").asText();
            JsonNode one = json.readTree(ok("inspect", run, "--at", "08:00:07", "--" + kind, id, "--json"));
            assertThat(one.get("position")).isEqualTo(listed.get("position"));
            assertThat(one.get("position").fieldNames()).toIterable().containsExactly("link", "offset_m", "x", "y");
            assertThat(ok("inspect", run, "--at", "08:00:07", "--" + kind, id))
                    .contains(id, one.at("/position/link").asText());
            assertThat(refused("inspect", run, "--at", "08:00", "--" + kind, id + "!")).contains("did you mean " + id);
        }
        String taxi = all.at("/taxis/0/id").asText();
        assertThat(ok("inspect", run, "--at", "06:00", "--taxi", taxi)).contains("not begun");
        assertThat(ok("inspect", run, "--at", "30:00", "--taxi", taxi)).contains("retired");
        assertThat(refused("inspect", run, "--at", "08:00", "--taxi", "a", "--request", "b")).contains("only one");
        assertThat(refused("inspect", folder, "--at", "08:00")).contains("not a run folder");
    }
}
