package org.cotaxi.dispatch.partition;

import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;

/** The definition of the problem, written plainly: score a choice of columns, and try all choices. */
final class Exhaustive {
    private Exhaustive() {
    }

    static long optimum(Problem problem) {
        return best(problem, new int[problem.taxiCount()], 0, new boolean[problem.requestCount()]);
    }

    /** The objective of a choice, or nothing if it breaks a rule. */
    static OptionalLong score(Problem problem, IntUnaryOperator columnOf) {
        int[] covers = new int[problem.requestCount()];
        long total = 0;
        for (int t = 0; t < problem.taxiCount(); t++) {
            int column = columnOf.applyAsInt(t);
            if (column < problem.firstColumn(t) || column >= problem.firstColumn(t + 1)) {
                return OptionalLong.empty();
            }
            total += problem.cost(column) - problem.baseCost(t);
            for (int r : problem.requests(column)) {
                covers[r]++;
            }
        }
        for (int r = 0; r < covers.length; r++) {
            if (covers[r] > 1 || covers[r] == 0 && problem.isOpen(r)) {
                return OptionalLong.empty();
            }
            total += covers[r] == 0 ? problem.passOnCost(r) : 0;
        }
        for (int q = 0; q < problem.queueCount(); q++) {
            boolean someoneStays = false;
            for (int t : problem.queue(q)) {
                boolean stays = problem.size(columnOf.applyAsInt(t)) == 0;
                if (someoneStays && !stays) {
                    return OptionalLong.empty();
                }
                someoneStays |= stays;
            }
        }
        return OptionalLong.of(total);
    }

    private static long best(Problem problem, int[] chosen, int taxi, boolean[] taken) {
        if (taxi == chosen.length) {
            return score(problem, t -> chosen[t]).orElse(Long.MAX_VALUE);
        }
        long best = Long.MAX_VALUE;
        for (int c = problem.firstColumn(taxi); c < problem.firstColumn(taxi + 1); c++) {
            boolean[] next = taken.clone();
            boolean clash = false;
            for (int r : problem.requests(c)) {
                clash |= next[r];
                next[r] = true;
            }
            if (!clash) {
                chosen[taxi] = c;
                best = Math.min(best, best(problem, chosen, taxi + 1, next));
            }
        }
        return best;
    }
}
