package org.cotaxi.formats.journal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Event;
import org.cotaxi.domain.Phase;
import org.cotaxi.domain.control.ControlEvent;
import org.cotaxi.domain.control.Note;

/**
 * The types of event and of state that this release knows. Events are the records of {@link ControlEvent},
 * {@link Note}, {@link GuestEvent} and, for each entity whose state is an {@code XState}, the {@code XEvent} beside it.
 */
final class Catalogue {
    static final Shape ENTITY = Shape.of(Entity.class);
    static final Shape PHASE = Shape.of(Phase.class);
    /** By type number. */
    static final List<Shape> EVENTS;
    /** By the entity's ordinal. */
    static final List<Shape> STATES;
    private static final Map<Class<?>, Integer> NUMBERS = new IdentityHashMap<>();
    private static final Map<String, Shape> NAMED = new HashMap<>();

    static {
        List<Shape> events = new ArrayList<>();
        List<Shape> states = new ArrayList<>();
        for (Entity entity : Entity.values()) {
            Class<?> state = entity.blank(Entity.ONLY).getClass();
            states.add(Shape.of(state));
            collect(eventsBeside(state), events);
        }
        collect(Note.class, events);
        collect(GuestEvent.class, events);
        EVENTS = List.copyOf(events);
        STATES = List.copyOf(states);
    }

    private Catalogue() {
    }

    static int numberOf(Event event) {
        Integer number = NUMBERS.get(event.getClass());
        if (number == null) {
            throw new IllegalArgumentException(event.getClass().getName() + " is in no sealed interface of events"
                    + " that the journal knows; see docs/journal.md");
        }
        return number;
    }

    /** The type of event with that name, or null. */
    static Shape event(String name) {
        return NAMED.get(name);
    }

    private static Class<?> eventsBeside(Class<?> state) {
        try {
            Class<?> events = Class.forName(state.getName().replaceFirst("State$", "Event"));
            return Event.class.isAssignableFrom(events) ? events : ControlEvent.class;
        } catch (ClassNotFoundException e) {
            return ControlEvent.class;
        }
    }

    private static void collect(Class<?> type, List<Shape> events) {
        if (type.isSealed()) {
            for (Class<?> permitted : type.getPermittedSubclasses()) {
                collect(permitted, events);
            }
        } else if (NUMBERS.putIfAbsent(type, events.size()) == null) {
            Shape shape = Shape.of(type);
            if (NAMED.put(shape.name(), shape) != null) {
                throw new IllegalStateException("two types of event are named " + shape.name());
            }
            events.add(shape);
        }
    }
}
