package org.cotaxi.dispatch.partition;

import java.util.Arrays;
import java.util.Objects;

/** Solves a set partition by greedy improvement of the present columns, with the bound of zero prices. */
public final class SetPartition {
    private final Limits limits;

    public SetPartition(Limits limits, Parallel parallel) {
        this.limits = Objects.requireNonNull(limits);
        Objects.requireNonNull(parallel);
    }

    public Solution solve(Problem p) {
        int[] chosen = p.present.clone();
        int[] owner = new int[p.requestCount()];
        int[] ahead = new int[p.taxiCount()];
        Arrays.fill(owner, -1);
        Arrays.fill(ahead, -1);
        for (int[] queue : p.queues) {
            for (int i = 1; i < queue.length; i++) {
                ahead[queue[i]] = queue[i - 1];
            }
        }
        for (int t = 0; t < chosen.length; t++) {
            for (int r : p.requests(chosen[t])) {
                owner[r] = t;
            }
        }
        while (improve(p, chosen, owner, ahead)) {
            continue;
        }
        long objective = 0;
        long bound = 0;
        for (int t = 0; t < chosen.length; t++) {
            objective += p.cost[chosen[t]] - p.baseCost(t);
            bound += Arrays.stream(p.cost, p.firstColumn[t], p.firstColumn[t + 1]).min().orElseThrow() - p.baseCost(t);
        }
        for (int r = 0; r < owner.length; r++) {
            objective += owner[r] < 0 ? p.passOn[r] : 0;
            bound += Math.min(0, p.passOn[r]);
        }
        boolean capped = Solution.gap(objective, bound) > limits.targetGap();
        return new Solution(chosen, new int[owner.length], objective, bound, capped, 0, 0);
    }

    /** Makes the best change that adds uncovered requests to one taxi. */
    private static boolean improve(Problem p, int[] chosen, int[] owner, int[] ahead) {
        long best = 0;
        int bestTaxi = -1;
        int bestColumn = -1;
        for (int t = 0; t < chosen.length; t++) {
            if (ahead[t] >= 0 && p.size(chosen[ahead[t]]) == 0) {
                continue;
            }
            for (int c = p.firstColumn[t]; c < p.firstColumn[t + 1]; c++) {
                long change = p.cost[c] - p.cost[chosen[t]];
                int kept = 0;
                boolean free = true;
                for (int i = p.firstMember[c]; i < p.firstMember[c + 1]; i++) {
                    int r = p.members[i];
                    kept += owner[r] == t ? 1 : 0;
                    change -= owner[r] < 0 ? p.passOn[r] : 0;
                    free &= owner[r] < 0 || owner[r] == t;
                }
                if (free && kept == p.size(chosen[t]) && change < best) {
                    best = change;
                    bestTaxi = t;
                    bestColumn = c;
                }
            }
        }
        if (bestTaxi >= 0) {
            chosen[bestTaxi] = bestColumn;
            for (int r : p.requests(bestColumn)) {
                owner[r] = bestTaxi;
            }
        }
        return bestTaxi >= 0;
    }
}
