package org.cotaxi.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.cotaxi.planning.StopSpacing.Verdict;
import org.junit.jupiter.api.Test;

class StopSpacingTest {
    private static final StopSpacing SPACING = new StopSpacing(25, 80, 500);

    private static double gain(List<Verdict> verdicts, int set) {
        int[] removed = IntStream.range(0, verdicts.size()).filter(i -> (set >> i & 1) == 1).toArray();
        boolean allowed = (set & set << 1) == 0 && IntStream.of(removed)
                .noneMatch(i -> i == 0 || i == verdicts.size() - 1 || verdicts.get(i).stop().fixed());
        return allowed ? IntStream.of(removed).mapToDouble(i -> verdicts.get(i).gainMinutes()).sum() : -1;
    }

    @Test
    void matchesBruteForce() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<LineStop> stops = new ArrayList<>();
            for (int i = 0; i < 2 + round % 10; i++) {
                stops.add(new LineStop("s" + i, "", 300 * i + random.nextInt(250), i == 0 ? 50 : random.nextInt(10),
                        random.nextInt(10), OptionalDouble.empty(), random.nextInt(8) == 0));
            }
            List<Verdict> verdicts = SPACING.choose(stops);
            int chosen = IntStream.range(0, stops.size()).map(i -> verdicts.get(i).removed() ? 1 << i : 0).sum();
            assertThat(gain(verdicts, chosen)).isCloseTo(IntStream.range(0, 1 << stops.size())
                    .mapToDouble(set -> gain(verdicts, set)).max().orElseThrow(), within(1e-9));
        }
    }

    @Test
    void weighsThoseOnBoardAgainstThoseWhoWalk() {
        Verdict middle = SPACING.choose(List.of(new LineStop("a", "", 0, 26, 0, OptionalDouble.empty(), false),
                new LineStop("b", "", 200, 3, 2, OptionalDouble.of(80), false),
                new LineStop("c", "", 400, 0, 27, OptionalDouble.empty(), false))).get(1);
        assertThat(middle).isEqualTo(new Verdict(middle.stop(), 24, 80, 10, 5, true));
    }

    @Test
    void withoutALimitToTheCatchmentTheExtraWalkIsTheProductOfTheGapsOverTheirSum() {
        assertThat(new StopSpacing(25, 80, 1e9).extraWalkM(200, 600)).isCloseTo(150, within(0.01));
    }
}
