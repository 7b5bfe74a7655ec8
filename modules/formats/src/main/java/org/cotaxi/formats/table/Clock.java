package org.cotaxi.formats.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day. */
public final class Clock {
    /** A run lasts at most 366 days. */
    public static final int MOST_SECONDS = 366 * 86_400;

    private static final Pattern TIME = Pattern.compile(
            "(\\d{1,4})(?::(\\d\\d?)(?::(\\d\\d?(?:[.,]\\d{1,12})?))?)?[ \u00a0\u202f]?(?:([ap])\\.? ?m\\.?)?",
            Pattern.CASE_INSENSITIVE);

    private Clock() {
    }

    /** Seconds from midnight for HH:MM[:SS], whose hours may pass 24, or a time with AM or PM; else NaN. */
    public static double seconds(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || time.group(2) == null && time.group(4) == null) {
            return Double.NaN;
        }
        int hours = Integer.parseInt(time.group(1));
        int minutes = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
        double seconds = time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
        if (minutes >= 60 || seconds >= 60 || time.group(4) != null && hours > 12) {
            return Double.NaN;
        }
        if (time.group(4) != null) {
            hours = hours % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        return hours * 3600 + minutes * 60 + seconds;
    }
}
