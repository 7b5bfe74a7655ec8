package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/**
 * Raises the Lagrangian bound along an average of recent subgradients, as in the volume algorithm of Barahona and
 * Anbil. It moves all prices at once, so it suits a crowd of near-identical columns, where the simplex crawls.
 */
final class PriceAscent {
    private static final double NEWEST_SHARE = 0.15;
    private static final int PATIENCE = 4;

    private final Part part;
    private final Work work;
    /** For each item, one less the number of taxis that take it at the prices last tried. */
    private final double[] shortage;

    PriceAscent(Part part, Work work) {
        this.part = part;
        this.work = work;
        shortage = new double[part.items];
    }

    /** The best prices found until the work runs out; the cost of a known solution scales the steps. */
    double[] from(double[] start, long knownCost) {
        double[] best = start.clone();
        Arrays.fill(best, part.items, part.rows, 0);
        double bestBound = evaluate(best);
        double[] direction = shortage.clone();
        double boldness = 0.5;
        int failures = 0;
        while (!work.exhausted() && knownCost - bestBound >= 1) {
            double[] trial = step(best, direction, boldness * (knownCost - bestBound));
            double bound = evaluate(trial);
            for (int item = 0; item < part.items; item++) {
                direction[item] += NEWEST_SHARE * (shortage[item] - direction[item]);
            }
            if (bound > bestBound) {
                best = trial;
                bestBound = bound;
                boldness = Math.min(2, boldness * 1.2);
                failures = 0;
            } else if (++failures % PATIENCE == 0) {
                boldness *= 0.7;
            }
        }
        return best;
    }

    private double[] step(double[] from, double[] direction, double hopedGain) {
        double squares = 1e-3;
        for (int item = 0; item < part.items; item++) {
            squares += direction[item] > 0 && from[item] >= ceiling(item) ? 0 : direction[item] * direction[item];
        }
        double[] to = new double[part.rows];
        for (int item = 0; item < part.items; item++) {
            to[item] = Math.min(ceiling(item), from[item] + hopedGain / squares * direction[item]);
        }
        return to;
    }

    private double ceiling(int item) {
        return part.idle[item] < 0 ? Double.POSITIVE_INFINITY : part.cost[part.idle[item]];
    }

    private double evaluate(double[] price) {
        work.spend(part.columnRows.length / 2);
        Arrays.fill(shortage, 1);
        double bound = 0;
        for (int item = 0; item < part.items; item++) {
            bound += Math.min(price[item], ceiling(item));
        }
        for (int t = 0; t < part.taxis(); t++) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int c = part.firstColumn[t]; c < part.firstColumn[t + 1]; c++) {
                double reduced = part.reducedCost(c, price);
                if (reduced < least) {
                    least = reduced;
                    best = c;
                }
            }
            bound += least;
            for (int k = part.columnStart[best]; k < part.columnStart[best + 1] - 1; k++) {
                shortage[part.columnRows[k]]--;
            }
        }
        return bound;
    }
}
