package org.cotaxi.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cotaxi.dispatch.partition.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MipTest {
    @Test
    void scipKeepsTheOrderOfAQueue() {
        Problem.Builder builder = Problem.builder(1).passOnCost(0, 1000);
        for (int cost : new int[] {700, 300}) {
            builder.taxi();
            builder.column(100, new int[] {});
            builder.column(cost, new int[] {0});
        }
        assertThat(ExactSolver.solve(builder.build(), 60).optimum()).hasValue(200);
        assertThat(ExactSolver.solve(builder.queue(new int[] {0, 1}).build(), 60).optimum()).hasValue(600);
    }

    @Test
    void everyOptimumOfARunLiesBetweenBoundAndObjective() {
        Console console = Console.run("mip", Console.SMALL, "--set=time.end=20m", "--every=2");
        assertThat(console.figure("with a proven optimum")).isGreaterThan(10).isEqualTo(console.figure("Problems"));
        assertThat(console.figure("outside cotaxi's bound and objective")).isZero();
    }

    @Test
    void namesAFileThatIsNoProblem(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "not a problem");
        Console console = Console.run("mip", folder.toString());
        assertThat(console.status()).isEqualTo(2);
        assertThat(console.err()).contains("notes.txt");
    }
}
