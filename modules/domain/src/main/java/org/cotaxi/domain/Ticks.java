package org.cotaxi.domain;

import java.util.Locale;

/** Virtual time: whole tenths of a second from midnight of the first day. */
public final class Ticks {
    public static final int SECOND = 10;
    public static final int MINUTE = 60 * SECOND;
    public static final int HOUR = 60 * MINUTE;
    public static final int DAY = 24 * HOUR;
    /** Later than any run, yet small enough that a few of them add up without overflow. */
    public static final int NEVER = 500_000_000;

    private Ticks() {
    }

    public static int ofSeconds(double seconds) {
        return (int) Math.min(NEVER, Math.round(seconds * SECOND));
    }

    public static double toSeconds(long ticks) {
        return ticks / (double) SECOND;
    }

    /** {@code time + span}, where anything too late is {@link #NEVER}. */
    public static int plus(int time, long span) {
        return (int) Math.min(NEVER, time + span);
    }

    public static int hourOfDay(int time) {
        return Math.floorMod(Math.floorDiv(time, HOUR), 24);
    }

    /** {@code HH:MM:SS}; hours pass 24. */
    public static String clock(int time) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", time / HOUR, time / MINUTE % 60, time / SECOND % 60);
    }
}
