package org.cotaxi.formats.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.input.Break;
import org.cotaxi.formats.table.Clock;
import org.cotaxi.formats.table.Column;

/** Reads a shift's breaks from one cell, such as {@code 12:00-13:00 17:30-17:45}. */
final class BreakColumn {
    private static final Pattern SPAN = Pattern.compile("([\\d:]++)\\s*+[-\u2013\u2014]\\s*+([\\d:]++)[\\s,;|]*+");

    private BreakColumn() {
    }

    static List<Break> read(Column column, double shiftStartS, double shiftEndS) {
        String text = column.textOr("");
        Matcher span = SPAN.matcher(text);
        List<Break> breaks = new ArrayList<>();
        double earliestS = shiftStartS;
        for (int at = 0; at < text.length(); at = span.end()) {
            boolean found = span.region(at, text.length()).lookingAt();
            double startS = found ? Clock.seconds(span.group(1)) : Double.NaN;
            double endS = found ? Clock.seconds(span.group(2)) : Double.NaN;
            if (Double.isNaN(startS) || Double.isNaN(endS)) {
                throw column.error("must be written like 12:00-13:00 17:30-17:45");
            }
            if (startS < earliestS || endS <= startS || endS > Math.min(shiftEndS, Clock.MOST_SECONDS)) {
                throw column.error("must follow each other within the shift; write a time after midnight as 26:00");
            }
            breaks.add(new Break(Ticks.ofSeconds(startS), Ticks.ofSeconds(endS)));
            earliestS = endS;
        }
        return List.copyOf(breaks);
    }
}
