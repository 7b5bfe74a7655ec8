package org.cotaxi.domain.control;

import org.cotaxi.domain.State;

/** The terms that the run now goes by; null before it has begun. */
public record RunState(RunTerms terms) implements State {
}
