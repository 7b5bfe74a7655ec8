package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/** The queues of a part, read back from its links. Every array is by taxi. */
final class Neighbours {
    /** The next taxi in that direction, or -1. */
    final int[] ahead;
    final int[] behind;
    /** The empty column of each taxi that has another behind it. */
    final int[] empty;

    Neighbours(Part part) {
        ahead = new int[part.taxis()];
        behind = new int[part.taxis()];
        empty = new int[part.taxis()];
        Arrays.fill(ahead, -1);
        Arrays.fill(behind, -1);
        for (int link = part.requests; link < part.requests + part.links; link++) {
            int front = -1;
            int back = -1;
            for (int k = part.rowStart[link]; part.rowColumns[k] != part.idle[link]; k++) {
                int c = part.rowColumns[k];
                int taxi = part.columnRows[part.columnStart[c + 1] - 1] - part.items;
                if (part.hasRequest(c)) {
                    back = taxi;
                } else {
                    front = taxi;
                    empty[taxi] = c;
                }
            }
            if (back >= 0) {
                behind[front] = back;
                ahead[back] = front;
            }
        }
    }
}
