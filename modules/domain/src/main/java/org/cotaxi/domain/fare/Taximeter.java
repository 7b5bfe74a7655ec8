package org.cotaxi.domain.fare;

import java.util.List;

/**
 * A flag fare and two counters, as in Salanova's thesis (section 4.3.4). When either the distance or the time reaches
 * its step, the fare rises and both start again. The fare is per party.
 */
public record Taximeter(long flagCents, long stepCents, int stepDm, int stepTicks) {
    /** Keeps rounding from losing a step that falls exactly at the end of a stretch. */
    private static final double TOLERANCE = 1e-9;

    public long cents(List<Stretch> stretches) {
        long steps = 0;
        double distance = 0;
        double time = 0;
        for (Stretch stretch : stretches) {
            // Both counters are in steps, and rise evenly over the stretch.
            double byDistance = stretch.drivenDm() / (double) stepDm;
            double byTime = stretch.spanTicks() / (double) stepTicks;
            double left = 1;
            double next = Math.min((1 - distance) / byDistance, (1 - time) / byTime);
            while (next <= left + TOLERANCE) {
                steps++;
                left -= next;
                distance = 0;
                time = 0;
                next = 1 / Math.max(byDistance, byTime);
            }
            distance += left * byDistance;
            time += left * byTime;
        }
        return flagCents + steps * stepCents;
    }
}
