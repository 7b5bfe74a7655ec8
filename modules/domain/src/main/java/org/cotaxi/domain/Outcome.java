package org.cotaxi.domain;

import java.util.List;

/** An entity's reply to a command: its new state, the events that led there, and its answer. */
public record Outcome<S extends State, A>(S state, List<Event> events, A answer) {
}
