package org.cotaxi.dispatch.partition;

/**
 * Ranks equally good solutions by small surcharges, which add up to under half a tick in any solution and so never
 * outweigh a real difference. Taking a request from its present taxi weighs most, and a later taxi weighs a little.
 */
final class TieBreak {
    private static final double MOVE = 4;

    private TieBreak() {
    }

    static void rank(Part part) {
        double unit = 0.4 / ((MOVE + 2) * part.items);
        double perTaxi = unit / part.taxis();
        int firstSlack = part.firstColumn[part.taxis()];
        for (int t = 0; t <= part.taxis(); t++) {
            boolean slack = t == part.taxis();
            int own = slack ? -1 : part.present[part.items + t];
            int end = slack ? part.columns : part.firstColumn[t + 1];
            for (int c = part.firstColumn[t]; c < end; c++) {
                for (int k = part.columnStart[c]; c != own && k < part.columnStart[c + 1]; k++) {
                    int row = part.columnRows[k];
                    if (row < part.requests) {
                        boolean moved = part.present[row] < firstSlack && part.present[row] != own;
                        part.tie[c] += (moved ? MOVE * unit : 0) + (slack ? 0 : perTaxi * (t + 1 + scatter(c)));
                    }
                }
            }
        }
    }

    /** Tells identical columns apart by less than one taxi's weight, or the simplex would stall among them. */
    private static double scatter(int column) {
        long mixed = column * 0x9E3779B97F4A7C15L;
        return ((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L >>> 44) * 0x1p-23;
    }
}
