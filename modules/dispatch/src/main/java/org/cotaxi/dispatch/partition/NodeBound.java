package org.cotaxi.dispatch.partition;

/** Judges each node of the search by its relaxation, and harvests the solutions that the relaxation falls on. */
final class NodeBound {
    private final Part part;
    private final Relaxation relaxation;
    private final PriceBound root;
    private final Incumbent incumbent;
    private final Exchange exchange;
    private final Work work;
    private final long allowance;
    /** Columns whose reduced cost at the root rules them out of every solution still sought. */
    private final boolean[] hopeless;
    private long siftedAt = Long.MAX_VALUE;
    private long nodes;
    private boolean dived;
    private boolean stopped;
    private int branch;

    /** Once the first dive has ended, solutions that gain no more than the allowance are not sought. */
    NodeBound(Part part, Relaxation relaxation, PriceBound root, Incumbent incumbent, Work work, long allowance) {
        this.part = part;
        this.relaxation = relaxation;
        this.root = root;
        this.incumbent = incumbent;
        this.work = work;
        this.allowance = allowance;
        exchange = new Exchange(part, relaxation.reducedCost.clone(), work);
        hopeless = new boolean[part.columns];
    }

    long nodes() {
        return nodes;
    }

    /** Whether some node was given up without proof, for want of work or of precision. */
    boolean stopped() {
        return stopped;
    }

    boolean goodEnough() {
        return dived && cutoff() <= root.ticks();
    }

    /** Only solutions that cost less than this are sought. */
    long cutoff() {
        return incumbent.cost() - (dived ? allowance : 0);
    }

    /** The column to decide next, or -1 if the relaxation takes none in part. */
    int branch() {
        return branch;
    }

    void bar(int column, boolean barred) {
        work.spend(part.size(column));
        relaxation.bar(column, barred || hopeless[column]);
    }

    boolean mayImprove() {
        nodes++;
        if (dived && cutoff() < siftedAt) {
            discardHopeless();
        }
        Relaxation.Outcome outcome = relaxation.solve();
        stopped |= outcome == Relaxation.Outcome.STOPPED;
        boolean open = outcome == Relaxation.Outcome.OPTIMAL && mayImproveOnRelaxation();
        dived |= !open;
        return open;
    }

    private boolean mayImproveOnRelaxation() {
        branch = bestFraction();
        if (branch < 0) {
            long before = incumbent.cost();
            stopped |= !incumbent.offer(relaxation);
            dived = true;
            if (incumbent.cost() < before && incumbent.cost() > root.ticks()) {
                exchange.improve(incumbent);
            }
            if (goodEnough()) {
                return false;
            }
        }
        if (relaxation.objective() < cutoff() - 1) {
            return true;
        }
        work.spend(part.columnRows.length / 2);
        return new PriceBound(part, relaxation.price, relaxation.barred).ticks() < cutoff();
    }

    private int bestFraction() {
        int best = -1;
        double bestMerit = 0;
        for (int at = 0; at < part.rows; at++) {
            int c = relaxation.basicColumn(at);
            double level = c < 0 ? 0 : relaxation.level(c);
            if (level > Relaxation.WHOLE && level < 1 - Relaxation.WHOLE && merit(c, level) > bestMerit) {
                best = c;
                bestMerit = merit(c, level) + Relaxation.WHOLE;
            }
        }
        return best;
    }

    /** Where a queue ends is decided first, as near its middle as may be, and then the fullest column. */
    private double merit(int column, double level) {
        if (part.hasRequest(column)) {
            return level;
        }
        boolean endsQueue = part.size(column) > 1;
        return endsQueue ? 2 - Math.abs(level - 0.6) : 0;
    }

    private void discardHopeless() {
        siftedAt = cutoff();
        for (int c = 0; c < part.columns; c++) {
            if (!hopeless[c] && root.ticksWith(c) >= siftedAt) {
                hopeless[c] = true;
                relaxation.bar(c, true);
            }
        }
        relaxation.discard(hopeless);
    }
}
