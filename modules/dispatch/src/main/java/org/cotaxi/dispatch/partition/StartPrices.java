package org.cotaxi.dispatch.partition;

/** The prices, by row, that the simplex starts from. Any prices are correct; good ones save pivots. */
final class StartPrices {
    private StartPrices() {
    }

    /** Last cycle's price, or else the item's least equal share of a column. */
    static double[] of(Part part) {
        double[] price = new double[part.items];
        for (int item = 0; item < part.items; item++) {
            price[item] = part.warmPrice[item] == Problem.NO_PRICE ? leastShare(part, item) : part.warmPrice[item];
        }
        return from(part, price);
    }

    /** These prices for the items, but never more than passing one on costs, and none yet for the taxis. */
    static double[] from(Part part, double[] itemPrices) {
        double[] price = new double[part.rows];
        for (int item = 0; item < part.items; item++) {
            int slack = part.idle[item];
            price[item] = slack < 0 ? itemPrices[item] : Math.min(itemPrices[item], part.cost[slack] + part.tie[slack]);
        }
        return price;
    }

    private static double leastShare(Part part, int item) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = part.rowStart[item]; k < part.rowStart[item + 1]; k++) {
            int c = part.rowColumns[k];
            least = Math.min(least, (double) part.cost[c] / Math.max(1, part.size(c) - 1));
        }
        return least;
    }
}
