package org.cotaxi.dispatch.partition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QueueTest {
    @Test
    void cutStopsNeighboursFromHalvingARequest() {
        Problem.Builder builder = Problem.builder(2).passOnCost(0, 1_000).passOnCost(1, 1_000);
        builder.taxi();
        builder.column(0, new int[0]);
        builder.column(900, new int[] {0});
        builder.column(5_000, new int[] {1});
        builder.taxi();
        builder.column(0, new int[0]);
        builder.column(100, new int[] {0});
        Problem problem = builder.queue(new int[] {0, 1}).build();

        Solution uncut = new SetPartition(new Limits(100, 0, 0), Parallel.SERIAL).solve(problem);
        Solution cut = new SetPartition(new Limits(100, 10, 0), Parallel.SERIAL).solve(problem);

        assertThat(uncut.bound()).isEqualTo(1_500);
        assertThat(cut.bound()).isEqualTo(1_900).isEqualTo(cut.objective());
        assertThat(cut.nodes()).isZero();
    }

    @Test
    void lengthSearchSendsTaxisWhileEachGains() {
        Problem.Builder builder = Problem.builder(4);
        for (int i = 0; i < 4; i++) {
            builder.passOnCost(i, 1_000).taxi();
            builder.column(0, new int[0]);
            builder.column(i == 3 ? 1_200 : 100, new int[] {i});
        }
        Decomposition decomposition = new Decomposition(builder.queue(new int[] {2, 0, 1, 3}).build());
        Part part = decomposition.parts.get(0);
        Incumbent incumbent = new Incumbent(part);
        Work work = new Work(part);
        work.allow(10);

        new QueueLengths(part, incumbent, Limits.DEFAULT, work).improve();

        assertThat(decomposition.settledCost + incumbent.cost()).isEqualTo(1_300);
    }
}
