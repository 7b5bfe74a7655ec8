package org.cotaxi.planning;

import java.util.List;
import java.util.stream.IntStream;

/** How many shifts start at each hour of a day that repeats, so that a late shift also covers the early hours. */
public record Roster(int shiftHours, List<Integer> starts) {
    public Roster {
        starts = List.copyOf(starts);
    }

    public int shifts() {
        return starts.stream().mapToInt(Integer::intValue).sum();
    }

    public int onDuty(int hour) {
        return IntStream.range(0, shiftHours).map(ago -> starts.get(Math.floorMod(hour - ago, starts.size()))).sum();
    }

    /** The taxi-hours that are needed and not supplied. */
    public int shortage(List<Integer> need) {
        return IntStream.range(0, starts.size()).map(hour -> Math.max(0, need.get(hour) - onDuty(hour))).sum();
    }

    /** The taxi-hours that are supplied and not needed. */
    public int excess(List<Integer> need) {
        return IntStream.range(0, starts.size()).map(hour -> Math.max(0, onDuty(hour) - need.get(hour))).sum();
    }
}
