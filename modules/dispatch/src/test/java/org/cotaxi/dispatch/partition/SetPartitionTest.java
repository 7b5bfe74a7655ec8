package org.cotaxi.dispatch.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SetPartitionTest {
    private static final Limits EXACT = new Limits(1_000, 1_000_000, 0);
    private static final int[] NONE = {};

    @Test
    void equalsExhaustiveSearch() {
        int searched = 0;
        for (int seed = 0; seed < 4_000; seed++) {
            Problem problem = RandomProblems.small(seed);
            Solution solution = solve(problem, seed % 2 == 0 ? EXACT : new Limits(0, 1_000_000, 0));
            assertThat(solution.objective()).as("seed %d", seed).isEqualTo(Exhaustive.optimum(problem));
            assertThat(solution.bound()).as("seed %d", seed).isEqualTo(solution.objective());
            assertThat(solution.capped()).isFalse();
            searched += solution.nodes() > 0 ? 1 : 0;
        }
        assertThat(searched).isGreaterThan(200);
    }

    @Test
    void deepSearchesEqualExhaustiveSearch() {
        long deepest = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = RandomProblems.tangled(seed, seed % 2 == 0);
            long optimum = Exhaustive.optimum(problem);
            Solution exact = solve(problem, EXACT);
            assertThat(exact.objective()).as("seed %d", seed).isEqualTo(optimum).isEqualTo(exact.bound());
            for (Limits limits : List.of(new Limits(100, 5, 0), new Limits(100, 10_000, 0.05))) {
                assertThat(solve(problem, limits).bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            }
            deepest = Math.max(deepest, exact.nodes());
        }
        assertThat(deepest).isGreaterThan(40);
    }

    @Test
    void boundHoldsUnderAnyLimits() {
        List<Limits> limits = List.of(new Limits(0, 0, 0), new Limits(5, 0, 0), new Limits(5, 1, 0),
                new Limits(5, 3, 0.01), new Limits(100, 1_000, 0.2), Limits.DEFAULT);
        int capped = 0;
        for (int seed = 10_000; seed < 12_000; seed++) {
            Problem problem = RandomProblems.small(seed);
            long optimum = Exhaustive.optimum(problem);
            long present = Exhaustive.score(problem, problem::presentColumn).orElseThrow();
            for (Limits limit : limits) {
                Solution solution = solve(problem, limit);
                assertThat(solution.bound()).as("seed %d, %s", seed, limit).isLessThanOrEqualTo(optimum);
                assertThat(solution.objective()).isLessThanOrEqualTo(present);
                assertThat(solution.gap()).isFinite();
                assertThat(solution.capped() && limit.nodes() >= 500).as("seed %d, %s", seed, limit).isFalse();
                capped += solution.capped() ? 1 : 0;
            }
        }
        assertThat(capped).isPositive();
    }

    @Test
    void firstOfEqualTaxisGetsTheRequestWhateverItsWarmPrice() {
        for (int price : new int[] {-5_000, 0, 700, 5_000}) {
            Problem.Builder builder = Problem.builder(1).passOnCost(0, 9_000).price(0, price);
            for (int t = 0; t < 500; t++) {
                builder.taxi();
                builder.column(t, NONE);
                builder.column(t + (t < 7 ? 701 : 700), new int[] {0});
            }
            assertThat(solve(builder.build(), Limits.DEFAULT).column(7)).isEqualTo(15);
        }
    }

    @Test
    void requestLeavesItsTaxiOnlyForAGain() {
        for (int gain = 0; gain < 2; gain++) {
            Problem.Builder builder = Problem.builder(2).passOnCost(1, 9_000);
            builder.taxi();
            builder.column(0, NONE);
            int moved = builder.column(700 - gain, new int[] {0});
            builder.column(800, new int[] {1});
            builder.taxi();
            builder.column(0, NONE);
            builder.present(builder.column(700, new int[] {0}));
            builder.taxi();
            builder.column(0, NONE);
            builder.column(500, new int[] {1});
            Solution solution = solve(builder.build(), Limits.DEFAULT);
            assertThat(solution.column(0) == moved).isEqualTo(gain > 0);
            assertThat(solution.objective()).isEqualTo(1_200 - gain);
        }
    }

    @Test
    void headOfQueueTakesALossToLetTheNextGo() {
        Problem.Builder builder = Problem.builder(2).passOnCost(0, 100).passOnCost(1, 9_000);
        builder.taxi();
        builder.column(0, NONE);
        builder.column(400, new int[] {0});
        builder.taxi();
        builder.column(0, NONE);
        builder.column(500, new int[] {1});
        assertThat(solve(builder.queue(new int[] {0, 1}).build(), Limits.DEFAULT).objective()).isEqualTo(900);
    }

    @Test
    void emptyProblemHasNoGap() {
        Solution solution = solve(Problem.builder(0).build(), Limits.DEFAULT);
        assertThat(solution.gap()).isZero();
        assertThat(solution.capped()).isFalse();
    }

    @Test
    void rollingCityMeetsTheTargetGap() {
        RollingCity city = new RollingCity(0.5, 2_000);
        for (int cycle = 0; cycle < 20; cycle++) {
            Problem problem = city.next();
            Solution solution = solve(problem, Limits.DEFAULT);
            assertThat(solution.gap()).isBetween(0.0, Limits.DEFAULT.targetGap());
            city.advance(solution);
        }
    }

    @Test
    void threadsDoNotChangeTheSolution() {
        Problem problem = RandomProblems.islands(400);
        int[] handOvers = {0};
        Parallel backwardsOnThreads = (count, task) -> {
            handOvers[0]++;
            IntStream.range(0, count).parallel().forEach(i -> task.accept(count - 1 - i));
        };
        Solution threaded = new SetPartition(Limits.DEFAULT, backwardsOnThreads).solve(problem);
        assertThat(threaded).usingRecursiveComparison().isEqualTo(solve(problem, Limits.DEFAULT));
        assertThat(handOvers[0]).isEqualTo(2);
    }

    @Test
    void crowdAtOnePlaceEndsWithinItsLimitsAndIsServed() {
        for (boolean queued : new boolean[] {false, true}) {
            Problem problem = RandomProblems.crowd(200, 100, 1_000, queued);
            Solution solution = solve(problem, new Limits(20, 20, 0));
            assertThat(solution.capped()).isTrue();
            assertThat(solution.steps()).isLessThan(70);
            assertThat(IntStream.range(0, 100).map(t -> problem.size(solution.column(t))).sum()).isEqualTo(200);
        }
    }

    /** Solves, and checks that the solution keeps the rules and has the objective it claims. */
    private static Solution solve(Problem problem, Limits limits) {
        Solution solution = new SetPartition(limits, Parallel.SERIAL).solve(problem);
        assertThat(Exhaustive.score(problem, solution::column)).hasValue(solution.objective());
        return solution;
    }
}
