package org.cotaxi.dispatch.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded problems with no geography. */
final class RandomProblems {
    private RandomProblems() {
    }

    /** Has late taxis, queues, ties, negative and huge costs, repeated groups and useless warm prices. */
    static Problem small(long seed) {
        Random random = new Random(seed * 7919);
        int requests = 1 + random.nextInt(9);
        int scale = new int[] {3, 20, 10_000, 300_000_000}[random.nextInt(4)];
        boolean queued = random.nextBoolean();
        Problem.Builder builder = Problem.builder(requests);
        List<List<Integer>> queues = List.of(new ArrayList<>(), new ArrayList<>());
        int covered = 0;
        for (int taxis = 1 + random.nextInt(6); taxis > 0; taxis--) {
            int taxi = builder.taxi();
            boolean parked = queued && random.nextInt(4) > 0;
            int held = parked ? 0 : Math.min(requests - covered, random.nextInt(3));
            builder.present(builder.column(parked ? 0 : cost(random, scale),
                    IntStream.range(covered, covered + held).toArray()));
            covered += held;
            if (parked) {
                queues.get(random.nextInt(2)).add(taxi);
            } else if (random.nextInt(4) > 0) {
                builder.column(cost(random, scale), new int[0]);
            }
            for (int columns = random.nextInt(9); columns > 0; columns--) {
                builder.column(cost(random, scale), group(random, requests, 1 + random.nextInt(3)));
            }
        }
        for (int r = 0; r < requests; r++) {
            if (r >= covered || random.nextInt(5) == 0) {
                builder.passOnCost(r, cost(random, scale) + random.nextInt(scale));
            }
            if (random.nextBoolean()) {
                builder.price(r, random.nextInt(10) == 0 ? random.nextInt() : (int) cost(random, scale));
            }
        }
        for (List<Integer> queue : queues) {
            Collections.shuffle(queue, random);
            builder.queue(queue.stream().mapToInt(Integer::intValue).toArray());
        }
        return builder.build();
    }

    /** Twelve requests and seven taxis with overlapping groups, which take many nodes; queued in the taxis' order. */
    static Problem tangled(long seed, boolean queued) {
        Random random = new Random(seed * 7919);
        int spread = new int[] {4, 100, 5_000}[random.nextInt(3)];
        Problem.Builder builder = Problem.builder(12);
        for (int r = 0; r < 12; r++) {
            builder.passOnCost(r, 9_000 + random.nextInt(spread));
        }
        for (int t = 0; t < 7; t++) {
            builder.taxi();
            builder.column(0, new int[0]);
            for (int g = 0; g < 8; g++) {
                builder.column(5_000 + random.nextInt(spread), group(random, 12, 2 + random.nextInt(3)));
            }
        }
        return builder.queue(IntStream.range(0, queued ? 7 : 0).toArray()).build();
    }

    /** Requests at one place with loose deadlines: every taxi offers many groups, and all cost nearly the same. */
    static Problem crowd(int requests, int taxis, int groupsPerTaxi, boolean queued) {
        Random random = new Random(13);
        Problem.Builder builder = Problem.builder(requests);
        for (int r = 0; r < requests; r++) {
            builder.passOnCost(r, 12_000);
        }
        for (int t = 0; t < taxis; t++) {
            builder.taxi();
            builder.column(0, new int[0]);
            int approach = random.nextInt(2_000);
            for (int g = 0; g < groupsPerTaxi; g++) {
                int[] group = g < requests ? new int[] {g} : group(random, requests, 2 + random.nextInt(2));
                builder.column(approach + 5_000 + 600L * group.length + random.nextInt(3), group);
            }
        }
        return builder.queue(IntStream.range(0, queued ? taxis : 0).toArray()).build();
    }

    /** Many independent parts, most of which need a search. */
    static Problem islands(int count) {
        Random random = new Random(5);
        Problem.Builder builder = Problem.builder(7 * count);
        for (int r = 0; r < 7 * count; r++) {
            builder.passOnCost(r, 9_000);
        }
        for (int t = 0; t < 4 * count; t++) {
            builder.taxi();
            builder.column(0, new int[0]);
            int first = 7 * (t / 4);
            for (int g = 0; g < 6; g++) {
                builder.column(cost(random, 5_000), IntStream.of(group(random, 7, 2)).map(r -> first + r).toArray());
            }
        }
        return builder.build();
    }

    private static int[] group(Random random, int requests, int size) {
        return random.ints(0, requests).distinct().limit(Math.min(size, requests)).toArray();
    }

    private static long cost(Random random, int scale) {
        return random.nextInt(scale) - scale / 4;
    }
}
