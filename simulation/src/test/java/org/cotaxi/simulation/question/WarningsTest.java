package org.cotaxi.simulation.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cotaxi.simulation.question.Runs.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.simulation.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTest {
    private static final String TOWN = """
            edition = 1, time { start = "08:00", end = "08:30" }, network.town.junctions = 9
            fleet { size = 30, replace-after-ride = false }, demand.per-hour = 100
            """;

    @TempDir
    private Path folder;

    private Path scenario(String keys) throws IOException {
        return Files.writeString(folder.resolve("town.conf"), TOWN + keys);
    }

    private List<String> warnings(Object... args) {
        Shell shell = Shell.cotaxi(args);
        shell.succeeds();
        return shell.err().lines().filter(line -> line.startsWith("warning: ")).toList();
    }

    private List<String> ofRun(String keys) throws IOException {
        Path run = folder.resolve("run");
        List<String> warnings = warnings("run", scenario(keys), "--out", run, "--force");
        assertThat(Summary.read(run).get("warnings")).isEqualTo((long) warnings.size());
        return warnings;
    }

    @Test
    void aSoundScenarioHasNone() throws IOException {
        assertThat(ofRun("")).isEmpty();
        assertThat(warnings("check", scenario(""))).isEmpty();
    }

    @Test
    void anUnreadColumnIsCountedInReplaysAndForksAndShownWithoutItsFolder() throws IOException {
        Files.writeString(folder.resolve("requests.csv"), """
                Unnamed: 0,id,time,origin_node,destination_node,pax,note
                0,a,08:05,n1_1,n5_5,3,x
                """);
        Files.writeString(folder.resolve("parking.csv"), "id,node,spaces\np,n1_1,2\n");
        Files.writeString(folder.resolve("traffic.csv"), "link,speed_kmh,lanes\nn4_4-n4_5,20,2\n");
        List<String> warnings = ofRun("demand { per-hour = null, file = requests.csv }, attributes = [note],"
                + " parking.file = parking.csv, traffic.file = traffic.csv");
        assertThat(warnings).satisfiesExactly(
                line -> assertThat(line).contains("requests.csv: nothing reads the column 'pax';"),
                line -> assertThat(line).contains("parking.csv: nothing reads the column 'spaces';"),
                line -> assertThat(line).contains("traffic.csv: nothing reads the column 'lanes';"));
        Path run = folder.resolve("run");
        assertThat(run.resolve("report.html")).content().contains("column 'pax'").doesNotContain(folder.toString());
        ok("replay", run, "--out", folder.resolve("again"));
        ok("fork", run, "--at", "08:10", "--out", folder.resolve("fork"));
        assertThat(Runs.tables(run)).containsKey("warnings.csv").isEqualTo(Runs.tables(folder.resolve("again")))
                .isEqualTo(Runs.tables(folder.resolve("fork")));
    }

    @Test
    void tripsAcrossARegionAreImplausibleUnlessTheirLengthIsSet() throws IOException {
        Path region = scenario("network.town.block-m = 4000, network.max-snap-m = 3000, fleet.size = 500");
        assertThat(warnings("check", region)).singleElement().asString()
                .contains("implausibly long", "demand.trip-length.mean-m");
        assertThat(warnings("check", region, "--set", "edition=2")).isEmpty();
        assertThat(warnings("check", region, "--set", "demand.trip-length.mean-m=20000")).isEmpty();
    }

    @Test
    void aFleetFarTooSmallIsToldFromOneThatIsOutOfReach() throws IOException {
        String few = "fleet.size = 3, demand.per-hour = 300";
        assertThat(warnings("check", scenario(few))).singleElement().asString().contains("far too small");
        assertThat(ofRun(few)).singleElement().asString().contains("far too small", "fleet.size");
        assertThat(ofRun(few + ", service.queue-requests = true, dispatch.policy = nearest-free")).singleElement()
                .asString().contains("arrived late", "far too small");
        assertThat(ofRun("service.max-wait = 40s")).singleElement().asString().contains("stood idle", "max-wait");
    }

    @Test
    void theAdviceOnIdleTaxisFitsWhatTheRunAlreadyDoes() throws IOException {
        String impatient = "service.max-wait = 40s, edition = ";
        assertThat(ofRun(impatient + 1)).singleElement().asString().contains("rebalancing.policy");
        assertThat(ofRun(impatient + 2)).singleElement().asString().contains("Rebalancing did not", "service.max-wait")
                .doesNotContain("rebalancing.policy", "fleet.placement");
        assertThat(ofRun("edition = 2, market { hail = 1, max-wait = 40s }")).singleElement().asString()
                .contains("market.then-phone").doesNotContain("ebalancing", "fleet.placement", "service.");
    }

    @Test
    void aSurgeThatNoCustomerFeelsIsNamedHoweverTheirRuleIsWritten() throws IOException {
        String surge = "pricing.policy = surge, behaviour.customers.all.";
        for (String blind : List.of("always", "0.8", "{ max-delay = 5m }", "{ constant = 3, per-minute = -0.1 }")) {
            assertThat(warnings("check", scenario(surge + "accept = " + blind))).as(blind).singleElement().asString()
                    .contains("no customer weighs the fare");
        }
        for (String weighing : List.of("accept.max-fare = 9", "accept.max-fare-per-km = 2",
                "accept { constant = 3, per-fare = -0.1 }", "choice.taxi.constant = 2")) {
            assertThat(warnings("check", scenario(surge + weighing))).as(weighing)
                    .noneMatch(warning -> warning.contains("weighs the fare"));
        }
    }

    @Test
    void aSearchLimitThatBindsIsNamed() throws IOException {
        assertThat(ofRun("dispatch.max-groups = 1, demand.per-hour = 400"))
                .anySatisfy(line -> assertThat(line).contains("search limit", "dispatch.max-groups"));
    }

    @Test
    void aSweepWhoseSeedChangesNothingHasNoIntervalAndNoStar() throws IOException {
        Files.writeString(folder.resolve("requests.csv"), "id,time,origin_node,destination_node\na,08:05,n1_1,n5_5\n");
        Files.writeString(folder.resolve("taxis.csv"), "id,node\nt,n2_2\n");
        scenario("demand { per-hour = null, file = requests.csv }, fleet = null, fleet.file = taxis.csv");
        Path experiment = Files.writeString(folder.resolve("fares.conf"),
                "scenario = town.conf, replications = 2, grid.service.base-fare = [2, 3]");
        Shell sweep = Shell.cotaxi("sweep", experiment, "--out", folder.resolve("sweep"));
        assertThat(sweep.succeeds()).contains("The seed changes nothing", "+1.00").doesNotContain("±", "*");
        assertThat(sweep.err()).contains("warning: the seed changes nothing in 2 of 2 settings");
        assertThat(Runs.rows(folder.resolve("sweep/summary.csv"))).isNotEmpty().allSatisfy(row ->
                assertThat(row).containsEntry("ci_low", "").containsEntry("diff_ci_high", ""));
        assertThat(folder.resolve("sweep/report.html")).content().contains("The seed changes nothing");
    }
}
