package org.cotaxi.domain.control;

import java.util.List;
import org.cotaxi.domain.State;

/** The prices of the last set partition, from which the next one starts. */
public record CoordinatorState(List<Price> prices) implements State {
    public record Price(String request, int ticks) {
    }
}
