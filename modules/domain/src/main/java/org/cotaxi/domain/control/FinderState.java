package org.cotaxi.domain.control;

import org.cotaxi.domain.State;

/** How many rides the finder has offered to parked taxis. */
public record FinderState(long offers) implements State {
}
