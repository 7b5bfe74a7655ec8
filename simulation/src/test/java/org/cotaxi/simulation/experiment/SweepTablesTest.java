package org.cotaxi.simulation.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cotaxi.analysis.tables.Summary;
import org.cotaxi.domain.settings.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The statistics, the search and the folder, with a formula in place of the simulator. */
class SweepTablesTest {
    private static final String TWO_SETTINGS = "replications = 4, grid.fleet.seats = [1, 2]";
    private static final double[][] SHARES = {{0.1, 0.2, 0.3, 0.6}, {0.2, 0.4, 0.4, 0.8}};

    private Bench bench;

    @BeforeEach
    void begin(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private static Double share(Settings run) {
        return SHARES[run.fleet().seats() - 1][(int) run.seed() - 1];
    }

    private static double fleet(Settings run) {
        return run.fleet().size().at(0);
    }

    @Test
    void intervalsAreStudentsAndDifferencesArePaired() throws IOException {
        String text = bench.sweep(TWO_SETTINGS, SweepTablesTest::share).text();
        // t(0.975, 3) = 3.182446; the deviations are sqrt(0.14 / 3) and sqrt(0.01 / 3).
        assertThat(bench.summary("seats=1", "served_share")).containsAllEntriesOf(Map.of("n", "4", "mean", "0.3",
                "sd", "0.216025", "ci_low", "-0.043743", "ci_high", "0.643743", "diff", ""));
        assertThat(bench.summary("seats=2", "served_share")).containsAllEntriesOf(Map.of("baseline", "seats=1",
                "pairs", "4", "diff", "0.15", "diff_ci_low", "0.058131", "diff_ci_high", "0.241869"));
        assertThat(text).contains("0.300 ± 0.344", "+0.150 ± 0.092 *");
    }

    @Test
    void oneReplicationHasNoInterval() throws IOException {
        bench.sweep(TWO_SETTINGS + ", replications = 1", SweepTablesTest::share);
        assertThat(bench.summary("seats=2", "served_share"))
                .containsAllEntriesOf(Map.of("mean", "0.2", "ci_low", "", "diff", "0.1", "diff_ci_high", ""));
    }

    @Test
    void aFailedRunShowsEverywhereAndAloneIsTriedAgain() throws IOException {
        Sweep.Report report = bench.sweep(TWO_SETTINGS,
                run -> run.seed() == 2 && run.fleet().seats() == 1 ? -1 : share(run));
        assertThat(report.failed()).isOne();
        assertThat(report.text()).contains("3 of 4", "(n=3)", "s1-r2 (seats=1): =it broke");
        assertThat(bench.rows("runs.csv").get(1).getFieldsAsMap())
                .containsAllEntriesOf(Map.of("status", "failed", "error", "'=it broke", "served_share", ""));
        assertThat(bench.summary("seats=1", "served_share")).containsEntry("failed", "1").containsEntry("n", "3");
        assertThat(bench.summary("seats=2", "served_share")).containsEntry("pairs", "3")
                .containsEntry("diff", "0.133333");
        bench.write("out/results/s2-r4.json", "{\"requests\": 1");
        List<Long> repeated = new ArrayList<>();
        assertThat(bench.sweep(TWO_SETTINGS, run -> repeated.add(run.seed()) ? share(run) : null).failed()).isZero();
        assertThat(repeated).containsExactly(2L, 4L);
    }

    @Test
    void aSweepOfNothingButFailuresStillSaysSo() throws IOException {
        bench.sweep(TWO_SETTINGS, run -> -1.0);
        assertThat(bench.column("summary.csv", "failed")).containsExactly("4", "4");
    }

    @Test
    void refusesTheFolderOfAnotherExperimentAndLosesNothing() throws IOException {
        String experiment = TWO_SETTINGS + ", set.demand.file = r.csv";
        bench.write("r.csv", "one");
        bench.sweep(experiment, SweepTablesTest::share);
        assertThatThrownBy(() -> bench.sweep(experiment + ", set.service.beta = 0.4", run -> 0.0))
                .hasMessageContaining("different experiment");
        bench.write("r.csv", "two");
        assertThatThrownBy(() -> bench.sweep(experiment, run -> 0.0)).hasMessageContaining("different experiment");
        bench.write("moved.csv", "one");
        bench.sweep(TWO_SETTINGS + ", set.demand.file = moved.csv", run -> 0.0);
        assertThat(bench.summary("seats=1", "served_share")).containsEntry("mean", "0.3");
    }

    @Test
    void refusesAFolderWithOtherFiles() {
        bench.write("out/summary.csv", "mine");
        assertThatThrownBy(() -> bench.sweep(TWO_SETTINGS, run -> 0.0)).hasMessageContaining("neither empty");
        assertThat(bench.out().toFile().list()).containsExactly("summary.csv");
    }

    @Test
    void aMisspeltIndicatorStopsTheSweep() {
        assertThatThrownBy(() -> bench.sweep("show = [serve_share]", run -> 0.0))
                .hasMessageContaining("did you mean 'served_share'");
    }

    @Test
    void theSearchAgreesWithTryingEverySize() throws IOException {
        List<Integer> sizes = List.of(3, 7, 11, 15, 19, 23, 25);
        for (int needed = 1; needed <= 27; needed++) {
            int target = needed;
            bench.sweep("replications = 1, smallest-fleet { min = 3, max = 25, step = 4, at-least.served_share = "
                    + needed / 100.0 + " }", run -> fleet(run) / 100);
            assertThat(bench.rows("fleet.csv").get(0).getFields()).containsExactly("base",
                    needed <= 3 ? "met_at_min" : needed > 25 ? "not_met" : "found",
                    Summary.format(sizes.stream().filter(size -> size >= target).findFirst().orElse(null)),
                    Summary.format(sizes.stream().filter(size -> size < target).reduce(Math::max).orElse(null)));
        }
    }

    @Test
    void aConfidentSearchNeedsTheWholeInterval() throws IOException {
        String search = "replications = 2, smallest-fleet { max = 99, at-least.served_share = 0.495 }";
        Function<Settings, Double> noisy = run -> fleet(run) / 100 + (run.seed() == 1 ? 0.01 : -0.01);
        bench.sweep(search, noisy);
        assertThat(bench.column("fleet.csv", "smallest_fleet")).containsExactly("50");
        // Half the interval is 12.706 × 0.01.
        bench.sweep(search + ", smallest-fleet.confident = true", noisy);
        assertThat(bench.column("fleet.csv", "smallest_fleet")).containsExactly("63");
    }

    @Test
    void aSearchClaimsNothingFromFailedRunsOrMissingValues() throws IOException {
        bench.sweep(TWO_SETTINGS + ", smallest-fleet { max = 20, at-most.served_share = 1 }",
                run -> run.seed() > 1 || fleet(run) >= 12 ? Double.valueOf(0.5)
                        : run.fleet().seats() == 1 ? Double.valueOf(-1) : null);
        assertThat(bench.column("fleet.csv", "status")).containsExactly("failed", "found");
        assertThat(bench.column("fleet.csv", "smallest_fleet")).containsExactly("", "12");
    }
}
