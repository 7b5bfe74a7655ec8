package org.cotaxi.network;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Lays links end to end, so that a uniform number picks a place uniformly over their length. */
final class LinkSampler {
    private final int[] links;
    private final long[] startDm;

    LinkSampler(int[] links, IntUnaryOperator lengthDm) {
        this.links = links;
        startDm = new long[links.length + 1];
        for (int i = 0; i < links.length; i++) {
            startDm[i + 1] = startDm[i] + lengthDm.applyAsInt(links[i]);
        }
    }

    int[] links() {
        return links;
    }

    Place place(double uniform01) {
        if (!(uniform01 >= 0 && uniform01 <= 1)) {
            throw new IllegalArgumentException(uniform01 + " is not between 0 and 1");
        }
        long totalDm = startDm[links.length];
        long dm = Math.min(totalDm - 1, (long) (uniform01 * totalDm));
        int found = Arrays.binarySearch(startDm, dm);
        int i = found >= 0 ? found : -found - 2;
        return new Place(links[i], (int) (dm - startDm[i]));
    }
}
