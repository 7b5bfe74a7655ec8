package org.cotaxi.simulation.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.question.Runs.ok;
import static org.cotaxi.simulation.question.Runs.refused;
import static org.cotaxi.simulation.question.Runs.rows;
import static org.cotaxi.simulation.question.Runs.ticks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Entry;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.Stamp;
import org.cotaxi.domain.State;
import org.cotaxi.domain.Ticks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhyTest {
    private record BatteryCharged(int time, String taxi, int percent) implements Event {
        @Override
        public State applyTo(State state) {
            return state;
        }
    }

    private final Path run = Runs.troubled();

    @TempDir
    private Path folder;

    @Test
    void theRecomputedVerdictsAgreeWithEveryRecordedReason() throws IOException {
        Map<String, Integer> reasons = checkStories(run);
        assertThat(reasons).containsKeys("seats", "deadline", "working_time", "cost");
        assertThat(reasons.values().stream().mapToInt(Integer::intValue).sum()).isGreaterThan(100);
    }

    /** Queueing stretches the deadlines, so verdicts under the wrong part's settings would not agree. */
    @Test
    void eachPartOfAForkOfAForkIsJudgedUnderItsOwnSettings() throws IOException {
        Path fork = folder.resolve("fork");
        Path again = folder.resolve("again");
        ok("fork", run, "--at", "07:55", "--out", fork, "--set", "service.queue-requests=true", "--set",
                "network.speed-factor=0.6", "--set", "fleet.extra=8");
        ok("fork", fork, "--at", "08:05", "--out", again, "--set", "service.queue-requests=false");
        assertThat(checkStories(again)).containsKey("deadline");
        try (RunRecord parent = RunRecord.open(fork); RunRecord child = RunRecord.open(again)) {
            for (Map<String, String> row : rows(again.resolve("requests.csv"))) {
                if (ticks(row, "end_s") < 8 * Ticks.HOUR + 5 * Ticks.MINUTE) {
                    assertThat(child.story(row.get("id"))).isEqualTo(parent.story(row.get("id")));
                }
            }
        }
    }

    @Test
    void storiesTellTaxisCompanyAndFaults() throws IOException {
        // With taxis enough most requests ride, so each kind of incident occurs many times.
        Path ample = Runs.run(Runs.TROUBLED + "fleet { size = 50, max-working-time = 3h }, service.alpha = 6m", folder);
        StringBuilder all = new StringBuilder();
        try (RunRecord record = RunRecord.open(ample)) {
            for (Map<String, String> row : rows(ample.resolve("requests.csv"))) {
                Story story = record.story(row.get("id"));
                all.append(story.text());
                if (row.get("status").equals("served")) {
                    assertThat(story.taxis()).endsWith(row.get("taxi"));
                    assertThat(story.sharedWith().isEmpty()).as(story.text()).isEqualTo(row.get("shared").equals("0"));
                    story.sharedWith().forEach(id -> assertThat(record.story(id).sharedWith()).contains(row.get("id")));
                    assertThat(story.text()).contains("Quote: fare " + row.get("fare"), "Served");
                }
            }
        }
        assertThat(all).contains("moves them from", "a driver refused", "broke", "in vain", "They cancel",
                "They get out early", "a road was slowed").doesNotContain("null");
    }

    @Test
    void aBookingIsJudgedWhenItIsPutToTheDispatcher() throws IOException {
        Files.writeString(folder.resolve("requests.csv"), """
                id,time,booked_at,origin_node,destination_node
                early,08:30,08:00,n1_1,n4_4
                """);
        Path booked = Runs.run("time { start = \"08:00\", end = \"09:00\" }, network.town.junctions = 6,"
                + " demand.file = requests.csv, fleet.size = 2", folder);
        assertThat(ok("why", booked, "--request", "early")).contains("08:00:00  A party of 1", "for 08:30:00",
                "Of 2 taxis, 2 could", "08:30:00  They board");
        assertThat(ok("inspect", booked, "--at", "08:29:59", "--request", "early")).doesNotContain("on board");
    }

    @Test
    void theCommandNeedsNoTablesAndSuggestsAnId() throws IOException {
        String id = rows(run.resolve("requests.csv")).get(40).get("id");
        Path bare = Runs.copy(run, folder.resolve("bare"));
        Files.writeString(bare.resolve("requests.csv"), "id,booked_s\n" + id + ",99999\n");
        assertThat(ok("why", bare, "--request", id)).isEqualTo(ok("why", run, "--request", id)).contains("Quote");
        assertThat(new ObjectMapper().readTree(ok("why", run, "--request", id, "--json")).at("/steps/0/kind").asText())
                .isEqualTo("RideRequested");
        assertThat(refused("why", run, "--request", id.toUpperCase(Locale.ROOT))).contains("did you mean " + id);
    }

    @Test
    void anEventOfANewTypeIsWordedAndFound() {
        Entry entry = new Entry(new Stamp(0, Phase.DRIVE, 0), Entity.PARKING, "p", 1, new BatteryCharged(5, "t1", 80));
        assertThat(Words.event(entry.event())).isEqualTo("battery charged (taxi t1, percent 80)");
        assertThat(Mentions.names(entry, Entity.TAXI, "t1")).isTrue();
        assertThat(Mentions.names(entry, Entity.CUSTOMER, "t1")).isFalse();
    }

    /** Returns how often each reason for a rejection was checked. */
    private static Map<String, Integer> checkStories(Path run) throws IOException {
        Map<String, Integer> reasons = new TreeMap<>();
        try (RunRecord record = RunRecord.open(run)) {
            for (Map<String, String> row : rows(run.resolve("requests.csv"))) {
                Story story = record.story(row.get("id"));
                assertThat(story.status()).isEqualTo(row.get("status"));
                assertThat(Objects.toString(story.reason(), "")).isEqualTo(row.get("reason"));
                if (story.status().equals("rejected") && !story.reason().equals("same_place")) {
                    assertThat(agrees(story.searches().get(story.searches().size() - 1), story.reason()))
                            .as(story.text()).isTrue();
                    reasons.merge(story.reason(), 1, Integer::sum);
                } else if (!story.taxis().isEmpty() && !story.text().contains("refused")) {
                    assertThat(story.searches().stream().flatMap(search -> search.able().stream())).as(story.text())
                            .contains(story.taxis().get(0));
                }
            }
        }
        return reasons;
    }

    private static boolean agrees(Story.Search search, String reason) {
        return switch (reason) {
            case "seats" -> search.seats() == search.judged();
            case "no_taxi" -> search.judged() == 0;
            case "deadline" -> search.judged() > 0 && search.able().isEmpty() && search.workingTime() == 0;
            case "working_time" -> search.able().isEmpty() && search.workingTime() > 0;
            case "queue_order" -> search.freeAndAble() > 0;
            case "cost", "driver_refusal" -> !search.able().isEmpty();
            default -> false;
        };
    }
}
