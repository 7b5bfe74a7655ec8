package org.cotaxi.dispatch.partition;

/**
 * How much work one solve may do. Limits count work, never time, so a result is the same on every machine.
 *
 * @param priceSteps the most work on the prices of each independent part, a step being one pass over its columns
 * @param nodes the most search nodes for each part, and for each 500 requests of a larger one; the search may also
 *     do one step of work for each
 * @param targetGap the relative gap at which a solution is good enough; 0 asks for the optimum
 */
public record Limits(int priceSteps, int nodes, double targetGap) {
    public static final Limits DEFAULT = new Limits(400, 500, 0.004);

    public Limits {
        if (priceSteps < 0 || nodes < 0 || !(targetGap >= 0 && targetGap <= 1)) {
            throw new IllegalArgumentException("price steps and nodes must not be negative and the target gap must"
                    + " lie between 0 and 1, but they are " + priceSteps + ", " + nodes + " and " + targetGap);
        }
    }
}
