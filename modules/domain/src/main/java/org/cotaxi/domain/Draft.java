package org.cotaxi.domain;

import java.util.ArrayList;
import java.util.List;

/** The events of one decision so far, and the state that they lead to. */
public final class Draft<S extends State> {
    private final List<Event> events = new ArrayList<>();
    private S state;

    public Draft(S state) {
        this.state = state;
    }

    public S state() {
        return state;
    }

    public List<Event> events() {
        return events;
    }

    @SuppressWarnings("unchecked")
    public void emit(Event event) {
        state = (S) event.applyTo(state);
        events.add(event);
    }
}
