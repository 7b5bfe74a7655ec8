package org.cotaxi.domain.control;

import org.cotaxi.domain.State;

/** How many taxis have been hired to keep the fleet at its size; the next one takes the next number. */
public record OptimizerState(int hired) implements State {
}
