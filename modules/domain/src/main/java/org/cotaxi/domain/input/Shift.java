package org.cotaxi.domain.input;

import java.util.List;
import org.cotaxi.domain.Ticks;
import org.cotaxi.network.Place;

/**
 * A taxi that is available from {@code start} to {@code end}, between rides too.
 *
 * @param end {@link Ticks#NEVER} for a taxi that works until the run ends
 * @param profile the name of the driver's behaviour profile, or null to draw one
 * @param breaks in order; empty to follow the scenario's rule
 */
public record Shift(String taxi, Place place, int seats, int start, int end, String profile, List<Break> breaks) {
    public Shift(String taxi, Place place, int seats, int start, int end, String profile) {
        this(taxi, place, seats, start, end, profile, List.of());
    }

    public Shift(String taxi, Place place, int seats, int start, int end) {
        this(taxi, place, seats, start, end, null);
    }
}
