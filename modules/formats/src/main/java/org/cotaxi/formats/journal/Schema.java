package org.cotaxi.formats.journal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cotaxi.domain.Entity;

/**
 * What the numbers in a journal's blocks mean. It is stored as text, one type a line, and is matched with this
 * release's types by the names of events, fields and constants.
 */
final class Schema {
    static final String NEWER = ", which this release of cotaxi does not know; use the one that wrote it or a later";
    private static final String EVENTS = "@events";
    private static final String STATES = "@states";

    private final Map<String, List<String>> lines = new HashMap<>();
    final String text;
    final Shape entity;
    final Shape phase;
    final Shape[] events;
    /** By the entity's stored number. */
    final Shape[] states;
    /** Whether stored states lack nothing that this release keeps, so that snapshots can stand for their events. */
    final boolean statesFit;
    private boolean exact;

    Schema(String text) {
        this.text = text;
        for (String line : text.split("\n")) {
            List<String> words = Arrays.asList(line.split(" "));
            lines.put(words.get(0), words.subList(1, words.size()));
        }
        entity = bind(Catalogue.ENTITY, Catalogue.ENTITY.name());
        phase = bind(Catalogue.PHASE, Catalogue.PHASE.name());
        List<String> names = lines.get(EVENTS);
        events = new Shape[names.size()];
        for (int i = 0; i < events.length; i++) {
            Shape known = Catalogue.event(names.get(i));
            events[i] = known == null
                    ? Shape.refusing(names.get(i), "the event ".concat(names.get(i))) : bind(known, names.get(i));
        }
        exact = true;
        states = new Shape[entity.constants().length];
        for (int i = 0; i < states.length; i++) {
            if (entity.constants()[i] instanceof Entity known) {
                states[i] = bind(Catalogue.STATES.get(known.ordinal()), lines.get(STATES).get(i));
            }
            exact &= states[i] != null;
        }
        statesFit = exact;
    }

    /** The schema that this release writes. */
    static String current() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(EVENTS, describeAll(Catalogue.EVENTS, lines));
        lines.put(STATES, describeAll(Catalogue.STATES, lines));
        describeAll(List.of(Catalogue.ENTITY, Catalogue.PHASE), lines);
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> line : lines.entrySet()) {
            text.append(line.getKey()).append(line.getValue()).append('\n');
        }
        return text.toString();
    }

    private static String describeAll(List<Shape> shapes, Map<String, String> lines) {
        StringBuilder names = new StringBuilder();
        for (Shape shape : shapes) {
            describe(shape, lines);
            names.append(' ').append(shape.name());
        }
        return names.toString();
    }

    private static void describe(Shape shape, Map<String, String> lines) {
        StringBuilder line = new StringBuilder();
        if (shape.element() != null) {
            describe(shape.element(), lines);
            return;
        } else if (shape.kind() == Shape.Kind.ENUM) {
            for (Object constant : shape.constants()) {
                line.append(' ').append(((Enum<?>) constant).name());
            }
        } else if (shape.kind() == Shape.Kind.RECORD) {
            for (Shape.Slot slot : shape.slots()) {
                describe(slot.shape(), lines);
                line.append(' ').append(slot.name()).append(':').append(slot.shape().name());
            }
        } else {
            return;
        }
        String before = lines.put(shape.name(), line.toString());
        if (before != null && !before.contentEquals(line)) {
            throw new IllegalStateException("two types in events or states are named " + shape.name());
        }
    }

    /** The known shape as it was stored, or null where the two are not of one kind. */
    private Shape bind(Shape known, String stored) {
        if (known.element() != null) {
            int last = stored.length() - 1;
            Shape element = known.name().endsWith(stored.substring(last))
                    ? bind(known.element(), stored.substring(0, last)) : null;
            return element == null ? null : Shape.holding(known.kind(), element);
        }
        List<String> words = lines.get(stored);
        return switch (known.kind()) {
            case ENUM -> words == null ? null : bindEnum(known, words);
            case RECORD -> words == null ? null : bindRecord(known, words);
            case LONG -> stored.equals("long") || stored.equals("int") ? known : null;
            default -> stored.equals(known.name()) ? known : null;
        };
    }

    /** A constant that is not known stays as its name, and is refused where it is met. */
    private Shape bindEnum(Shape known, List<String> names) {
        Object[] constants = names.toArray(new Object[0]);
        for (Object constant : known.constants()) {
            int stored = names.indexOf(((Enum<?>) constant).name());
            if (stored >= 0) {
                constants[stored] = constant;
            }
        }
        return known.withConstants(constants);
    }

    private Shape bindRecord(Shape known, List<String> fields) {
        Shape.Slot[] slots = new Shape.Slot[fields.size()];
        exact &= slots.length == known.slots().length;
        for (int i = 0; i < slots.length; i++) {
            String[] field = fields.get(i).split(":");
            Shape.Slot slot = field.length == 2 ? known.slot(field[0]) : null;
            Shape shape = slot == null ? null : bind(slot.shape(), field[1]);
            if (shape == null) {
                exact = false;
                return Shape.refusing(known.name(), "the field " + fields.get(i) + " of " + known.name());
            }
            slots[i] = new Shape.Slot(slot.name(), slot.position(), slot.field(), shape);
        }
        return known.withSlots(slots);
    }
}
