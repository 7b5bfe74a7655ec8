package org.cotaxi.planning;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the stops to remove so that travellers save the most time (Giovannini, chapter 5). The ends of the line
 * stay, and so does one of any two neighbours. Dynamic programming finds the optimum in linear time.
 *
 * @param savedS what those who ride through a stop gain when it goes
 * @param catchmentM the longest walk to a stop
 */
public record StopSpacing(double savedS, double walkMPerMinute, double catchmentM) {
    private static final int SLICES = 1000;

    /** What removing one stop alone would do, in people's minutes, and whether to. An end has no walk: NaN. */
    public record Verdict(LineStop stop, double ridingThrough, double extraWalkM, double savedMinutes,
            double lostMinutes, boolean removed) {
        public double gainMinutes() {
            return savedMinutes - lostMinutes;
        }
    }

    /** One verdict for each stop. The stops must be in order of distance. */
    public List<Verdict> choose(List<LineStop> stops) {
        List<Verdict> verdicts = appraise(stops);
        double[] bestFrom = new double[stops.size() + 1];
        for (int i = stops.size() - 2; i > 0; i--) {
            bestFrom[i] = stops.get(i).fixed() ? bestFrom[i + 1]
                    : Math.max(bestFrom[i + 1], verdicts.get(i).gainMinutes() + bestFrom[i + 2]);
        }
        for (int i = 1; i < stops.size() - 1; i++) {
            if (bestFrom[i] > bestFrom[i + 1] && !verdicts.get(i - 1).removed()) {
                Verdict alone = verdicts.get(i);
                verdicts.set(i, new Verdict(alone.stop(), alone.ridingThrough(), alone.extraWalkM(),
                        alone.savedMinutes(), alone.lostMinutes(), true));
            }
        }
        return List.copyOf(verdicts);
    }

    private List<Verdict> appraise(List<LineStop> stops) {
        List<Verdict> verdicts = new ArrayList<>();
        double onBoard = 0;
        for (int i = 0; i < stops.size(); i++) {
            LineStop stop = stops.get(i);
            if (i > 0 && !(stop.distanceM() > stops.get(i - 1).distanceM())) {
                throw new IllegalArgumentException("stop " + stop.id() + " does not lie beyond the one before");
            }
            double through = Math.max(0, onBoard - stop.alightings());
            double walkM = i == 0 || i == stops.size() - 1 ? Double.NaN : stop.extraWalkM().orElse(extraWalkM(
                    stop.distanceM() - stops.get(i - 1).distanceM(), stops.get(i + 1).distanceM() - stop.distanceM()));
            verdicts.add(new Verdict(stop, through, walkM, through * savedS / 60,
                    (stop.boardings() + stop.alightings()) * walkM / walkMPerMinute, false));
            onBoard = through + stop.boardings();
        }
        return verdicts;
    }

    /** The mean over users who live evenly on a street grid, within the catchment and nearest to this stop. */
    double extraWalkM(double gapBeforeM, double gapAfterM) {
        double from = -Math.min(gapBeforeM / 2, catchmentM);
        double to = Math.min(gapAfterM / 2, catchmentM);
        double users = 0;
        double extraM = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            double along = from + (to - from) * (slice + 0.5) / SLICES;
            double depth = catchmentM - Math.abs(along);
            users += depth;
            extraM += depth * (Math.min(gapBeforeM + along, gapAfterM - along) - Math.abs(along));
        }
        return extraM / users;
    }
}
