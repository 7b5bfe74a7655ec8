package org.cotaxi.formats.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cotaxi.network.BadInputException;

/** The lines of a TNTP file: metadata in angle brackets, comments after a tilde, and rows of numbers. */
public final class Tntp implements AutoCloseable {
    private static final Pattern GAP = Pattern.compile("[\\s;:,]+");

    private final Path file;
    private final BoundedText text;
    private final BufferedReader lines;
    private final Map<String, String> metadata = new HashMap<>();
    private String heading = "";
    private String[] cells;
    private long line;

    public Tntp(Path file) {
        this.file = file;
        try {
            text = new BoundedText(file, Limits.LINE_CHARACTERS);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
        lines = new BufferedReader(text);
    }

    /** Moves to the next row, taking in the metadata on the way; false after the last. */
    public boolean next() {
        try {
            for (String row = lines.readLine(); row != null; row = lines.readLine()) {
                Limits.ROWS.check(file, ++line);
                text.nextItemAt(line + 1);
                row = row.strip().toLowerCase(Locale.ROOT);
                int tagEnd = row.indexOf('>');
                if (row.startsWith("<") && tagEnd > 0) {
                    metadata.put(row.substring(1, tagEnd), row.substring(tagEnd + 1).strip());
                    Limits.COLUMNS.check(file, metadata.size());
                } else if (row.startsWith("~")) {
                    heading = row.contains("length") ? row : heading;
                } else {
                    cells = GAP.split(row);
                    if (!row.isEmpty() && cells.length > 0) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** The number after a lower-case tag read so far, such as "number of zones". */
    public double metadata(String tag, double fallback) {
        double value = metadata.containsKey(tag) ? Decimal.parse(metadata.get(tag)) : fallback;
        if (Double.isNaN(value)) {
            throw BadInputException.in(file, "needs a number after <" + tag.toUpperCase(Locale.ROOT) + ">");
        }
        return value;
    }

    /** The column headings, in lower case; some name their units. */
    public String headings() {
        return metadata.getOrDefault("original header", "") + " " + heading;
    }

    public int size() {
        return cells.length;
    }

    public boolean startsWith(String word) {
        return cells[0].startsWith(word);
    }

    public double number(int index, String meaning) {
        if (index >= cells.length) {
            throw error("the row has no " + meaning);
        }
        double value = Decimal.parse(cells[index]);
        if (Double.isNaN(value)) {
            throw error(meaning + " " + InputFile.quote(cells[index]) + " is not a number");
        }
        return value;
    }

    public double notNegative(int index, String meaning) {
        double value = number(index, meaning);
        if (value < 0) {
            throw error(meaning + " " + InputFile.quote(cells[index]) + " is negative");
        }
        return value;
    }

    public long id(int index, String meaning) {
        double value = notNegative(index, meaning);
        if (value != (long) value) {
            throw error(meaning + " " + InputFile.quote(cells[index]) + " is not a whole number");
        }
        return (long) value;
    }

    public long line() {
        return line;
    }

    public BadInputException error(String cause) {
        return BadInputException.at(file, line, cause);
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }
}
