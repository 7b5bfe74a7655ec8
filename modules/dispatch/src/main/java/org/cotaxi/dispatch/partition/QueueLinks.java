package org.cotaxi.dispatch.partition;

import java.util.Arrays;

/**
 * Turns the order of the parking queues into items to cover. Two neighbours share a link, which may be covered at
 * most once: by the empty column of the one ahead or by any other column of the one behind. Links are numbered after
 * the requests.
 */
final class QueueLinks {
    /** By taxi, the link to its neighbour ahead or behind, or -1. */
    final int[] ahead;
    final int[] behind;
    /** Taxis whose turn cannot come. */
    final boolean[] blocked;
    /** Requests and links together. */
    final int items;

    QueueLinks(Problem problem) {
        ahead = new int[problem.taxiCount()];
        behind = new int[ahead.length];
        blocked = new boolean[ahead.length];
        Arrays.fill(ahead, -1);
        Arrays.fill(behind, -1);
        int[] seenBy = new int[problem.requestCount()];
        int next = problem.requestCount();
        for (int q = 0; q < problem.queues.length; q++) {
            int[] queue = problem.queues[q];
            int usable = usableLength(problem, queue, seenBy, q + 1);
            for (int i = 1; i < usable; i++) {
                behind[queue[i - 1]] = next;
                ahead[queue[i]] = next++;
            }
            for (int i = usable; i < queue.length; i++) {
                blocked[queue[i]] = true;
            }
        }
        items = next;
    }

    /** A queue ends at a taxi with no group, and at one whose turn needs more requests than there are to take. */
    private static int usableLength(Problem problem, int[] queue, int[] seenBy, int stamp) {
        int requests = 0;
        for (int i = 0; i < queue.length; i++) {
            int from = problem.firstMember[problem.firstColumn[queue[i]]];
            int to = problem.firstMember[problem.firstColumn[queue[i] + 1]];
            for (int k = from; k < to; k++) {
                if (seenBy[problem.members[k]] != stamp) {
                    seenBy[problem.members[k]] = stamp;
                    requests++;
                }
            }
            if (from == to || requests <= i) {
                return i;
            }
        }
        return queue.length;
    }
}
