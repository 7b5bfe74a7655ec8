package org.cotaxi.analysis.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.cotaxi.network.BadInputException;

/**
 * The indicators of a whole run, as in {@code summary.json}.
 *
 * @param complete whether the events went on to the end of the run
 * @param indicators in a fixed order; a count is a {@link Long}, a measure a finite {@link Double}, and the mean of
 *     nothing is null
 */
public record Summary(String fingerprint, boolean complete, Map<String, Number> indicators) {
    public static final String FILE = "summary.json";

    public Summary {
        indicators = Collections.unmodifiableMap(new LinkedHashMap<>(indicators));
    }

    /** Reads a run folder's summary; {@code path} is the folder or the file. */
    public static Summary read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
        try (JsonParser json = new JsonFactory().createParser(Files.newInputStream(file))) {
            return parse(json, file);
        } catch (NoSuchFileException e) {
            throw BadInputException.in(file, "there is no such file, so this is not a finished run");
        } catch (JsonProcessingException e) {
            throw BadInputException.at(file, e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "the JSON is damaged; replay the run to write it again");
        } catch (IOException e) {
            throw BadInputException.in(file, "cannot be read: " + e.getMessage());
        }
    }

    /** An indicator as tables show it: no exponent, and empty for null. */
    public static String format(Number value) {
        if (value instanceof Double measure) {
            String digits = BigDecimal.valueOf(measure).stripTrailingZeros().toPlainString();
            return digits.indexOf('.') < 0 ? digits + ".0" : digits;
        }
        return value == null ? "" : value.toString();
    }

    /** Null for an indicator that has no value or is unknown. */
    public Number get(String key) {
        return indicators.get(key);
    }

    /**
     * A share in percent, to one decimal and without the sign, or null if it has no value. Rounding never turns "nearly
     * all" into 100.0, nor "a few" into 0.0.
     */
    public String percent(String key) {
        if (get(key) == null) {
            return null;
        }
        // The stored share has four decimals, which would hide one request in a large run.
        double percent = 100 * (key.equals("served_share") ? servedShare() : get(key).doubleValue());
        return percent > 99.9 && percent < 100 ? ">99.9" : percent > 0 && percent < 0.1 ? "<0.1"
                : String.format(Locale.ROOT, "%.1f", percent);
    }

    private double servedShare() {
        return get("served").doubleValue() / (get("requests").doubleValue() - get("unfinished").doubleValue());
    }

    /** The main results, as lines for a terminal. */
    public String text() {
        return new SummaryText(this).toString();
    }

    /** The content of {@code summary.json}. */
    public String json() {
        StringBuilder json = new StringBuilder("{\n");
        indicators.forEach((key, value) -> json.append("  ").append(quoted(key)).append(": ")
                .append(value == null ? "null" : format(value)).append(",\n"));
        return json + "  \"complete\": " + complete + ",\n  \"fingerprint\": " + quoted(fingerprint) + "\n}\n";
    }

    private static String quoted(String text) {
        return text == null ? "null" : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static Summary parse(JsonParser json, Path file) throws IOException {
        Map<String, Number> indicators = new LinkedHashMap<>();
        String fingerprint = null;
        boolean complete = true;
        boolean object = json.nextToken() == JsonToken.START_OBJECT;
        while (object && json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            if (key.equals("fingerprint")) {
                fingerprint = json.getValueAsString();
            } else if (key.equals("complete")) {
                complete = json.getValueAsBoolean();
            } else if (value == JsonToken.VALUE_NUMBER_INT) {
                indicators.put(key, json.getLongValue());
            } else if (value == JsonToken.VALUE_NUMBER_FLOAT && Double.isFinite(json.getDoubleValue())) {
                indicators.put(key, json.getDoubleValue());
            } else if (value == JsonToken.VALUE_NULL) {
                indicators.put(key, null);
            }
            json.skipChildren();
        }
        if (indicators.get("requests") == null) {
            throw BadInputException.in(file, "has no count of requests, so it is not a run's summary");
        }
        return new Summary(fingerprint, complete, indicators);
    }
}
