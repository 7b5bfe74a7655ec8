package org.cotaxi.formats.journal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cotaxi.network.BadInputException;

/** Reads what an {@link Encoder} wrote, from bytes that have passed their checksum. Nonsense fails at once. */
final class Decoder {
    private final Path file;
    private final byte[] bytes;
    private int at;

    Decoder(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    long count() {
        int next = bytes[at++];
        long value = next & 0x7F;
        for (int shift = 7; next < 0; shift += 7) {
            next = bytes[at++];
            value |= (long) (next & 0x7F) << shift;
        }
        return value;
    }

    /** How many items follow, each of at least a byte. */
    int length() {
        return withinRest(count());
    }

    long signed() {
        long value = count();
        return value >>> 1 ^ -(value & 1);
    }

    String text() {
        long lead = count();
        if (lead == 0) {
            return null;
        }
        int length = withinRest(lead - 1);
        int high = 0;
        for (int i = 0; i < length; i++) {
            high |= bytes[at + i];
        }
        if (high >= 0) {
            at += length;
            return new String(bytes, at - length, length, StandardCharsets.ISO_8859_1);
        }
        char[] units = new char[length];
        for (int i = 0; i < length; i++) {
            units[i] = (char) count();
        }
        return new String(units);
    }

    Object value(Shape shape) {
        return switch (shape.kind()) {
            case INT -> (Object) (int) signed();
            case LONG -> (Object) signed();
            case BOOLEAN -> (Object) (count() != 0);
            case DOUBLE -> (Object) Double.longBitsToDouble(Long.reverse(count()));
            case TEXT -> text();
            default -> {
                long lead = count();
                yield lead == 0 ? null : present(shape, (int) (lead - 1));
            }
        };
    }

    Object fields(Shape shape) {
        if (shape.refusal() != null) {
            throw BadInputException.in(file, "has " + shape.refusal() + Schema.NEWER);
        }
        Object[] arguments = shape.defaults().clone();
        for (Shape.Slot slot : shape.slots()) {
            arguments[slot.position()] = value(slot.shape());
        }
        return shape.build(arguments);
    }

    /** An unmodifiable list, which may hold nulls. */
    static List<Object> listOf(Object[] elements) {
        for (Object element : elements) {
            if (element == null) {
                return Collections.unmodifiableList(Arrays.asList(elements));
            }
        }
        return List.of(elements);
    }

    private int withinRest(long items) {
        return (int) Objects.checkIndex(items, bytes.length - at + 1L);
    }

    private Object present(Shape shape, int lead) {
        return switch (shape.kind()) {
            case PLACE -> Shape.unpacked(lead, signed());
            case ENUM -> {
                if (shape.constants()[lead] instanceof String name) {
                    throw BadInputException.in(file, "has the " + shape.name() + " " + name + Schema.NEWER);
                }
                yield shape.constants()[lead];
            }
            case LIST -> {
                Object[] elements = new Object[withinRest(lead)];
                for (int i = 0; i < lead; i++) {
                    elements[i] = value(shape.element());
                }
                yield listOf(elements);
            }
            case BOX -> value(shape.element());
            default -> fields(shape);
        };
    }
}
