package org.cotaxi.simulation.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.question.Runs.ok;
import static org.cotaxi.simulation.question.Runs.refused;
import static org.cotaxi.simulation.question.Runs.rows;
import static org.cotaxi.simulation.question.Runs.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.cotaxi.domain.Ticks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mixed market with faults, on the actors and through the command line. */
class StreetMarketTest {
    private static final String MIXED = """
            time { start = "07:40", end = "08:10" }
            network.town.junctions = 7
            demand.per-hour = 240
            fleet { size = 14, replace-after-ride = false }
            market { hail = 0.35, rank = 0.35, then-phone = 0.3, max-wait = 9m, reconsider-after = 2m
                     companies = [blue, red], walk.to-corner = 0.5 }
            fares { metered = all, sharing-discounts = [0.15, 0.4, 0.55] }
            behaviour.drivers { blue.share = 0.4, red.share = 0.3, independent {} }
            faults { no-show = 0.05, interruption = 0.05, driver-refusal = 0.1, slow-road = 10, actor-crash = 20 }
            """;

    @TempDir
    private static Path folder;
    private static Path run;

    @BeforeAll
    static void runOnce() throws IOException {
        run = Runs.run(MIXED, folder);
    }

    @Test
    void itPassesTheAuditAndReplaysAndForksToTheSameTables() throws IOException {
        ok("audit", run);
        ok("replay", run, "--out", folder.resolve("replayed"));
        ok("fork", run, "--at", "07:55", "--out", folder.resolve("same"));
        assertThat(tables(folder.resolve("replayed"))).isEqualTo(tables(run)).isEqualTo(tables(folder.resolve("same")));
        assertThat(rows(run.resolve("channels.csv"))).hasSize(3).noneMatch(row -> row.get("served").equals("0"));
    }

    @Test
    void aForkMayCloseTheStreetAndAnotherOpenItAgain() throws IOException {
        Path closed = folder.resolve("closed");
        Path opened = folder.resolve("opened");
        ok("fork", run, "--at", "07:50", "--out", closed, "--set", "market.hail=0", "--set", "market.rank=0", "--set",
                "market.companies=null", "--set", "fares.metered=none", "--set", "fares.sharing-discounts=null");
        ok("fork", closed, "--at", "08:00", "--out", opened, "--set", "market.rank=1", "--set", "fares.metered=all");
        ok("audit", closed);
        ok("audit", opened);
        for (Map<String, String> row : rows(opened.resolve("requests.csv"))) {
            int asked = Runs.ticks(row, "request_s") / Ticks.MINUTE;
            if (asked >= 7 * 60 + 51 && asked < 7 * 60 + 59 || asked > 8 * 60) {
                assertThat(row).containsEntry("first_channel", asked > 8 * 60 ? "rank" : "phone");
            }
        }
    }

    @Test
    void storiesTellTheStreetAndOnlyCallersAreSearchedFor() throws IOException {
        StringBuilder all = new StringBuilder();
        try (RunRecord record = RunRecord.open(run)) {
            for (Map<String, String> row : rows(run.resolve("requests.csv"))) {
                Story story = record.story(row.get("id"));
                all.append(story.text());
                assertThat(story.searches()).as(story.text())
                        .allMatch(search -> row.get("channel").equals("phone") && search.judged() < 14);
            }
        }
        assertThat(all).contains("to queue at rank", "to hail a taxi", "they step over", "They stop taxi",
                "It is their turn", "stop waiting on the street and phone company")
                .doesNotContain("null", "meter started", "hannel chosen");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            market.hail=0.7                     | add up to more than 1
            market.hail.zones.x0y0=0.7          | in zone
            market.rank.zones.x0y00=0.1         | did you mean
            market.hail.profiles.nobody=0.1     | names none of the profiles
            market.companies=[green]            | defines only blue, independent, red
            market.free-taxis.prior.x0y0=0      | a weight above 0
            fares.sharing-discounts=[15]        | from 0 to 1
            """)
    void aBadKeyIsRefusedWithItsCause(String change, String cause) {
        assertThat(refused("run", folder.resolve("town.conf"), "--out", folder.resolve("bad"), "--set", change))
                .contains(cause);
    }
}
