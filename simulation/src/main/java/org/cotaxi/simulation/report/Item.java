package org.cotaxi.simulation.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An object in a page's data, which the page's scripts draw. */
final class Item {
    private static final int DECIMALS = 8;

    private final Map<String, Object> properties = new LinkedHashMap<>();

    static Item of(String type) {
        return new Item().with("type", type);
    }

    /** The value is text, a number, a flag, an item, an array of numbers or a list of any of these. */
    Item with(String name, Object value) {
        if (value != null) {
            properties.put(name, value);
        }
        return this;
    }

    /** JSON without a "<", so that no text can end the script element that holds it. */
    String json() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            write(this, out);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Item item) {
            out.writeStartObject();
            for (Map.Entry<String, Object> property : item.properties.entrySet()) {
                out.writeFieldName(property.getKey());
                write(property.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(element, out);
            }
            out.writeEndArray();
        } else if (value instanceof int[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Number number) {
            write(number.doubleValue(), out);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeString(value == null ? null : value.toString());
        }
    }

    /** Java's own text for a double differs between releases; its exact value, rounded, does not. */
    private static void write(double number, JsonGenerator out) throws IOException {
        if (!Double.isFinite(number)) {
            out.writeNull();
        } else if (number == (long) number) {
            out.writeNumber((long) number);
        } else {
            out.writeNumber(new BigDecimal(number).setScale(DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros()
                    .toPlainString());
        }
    }
}
