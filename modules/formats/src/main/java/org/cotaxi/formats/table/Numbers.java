package org.cotaxi.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cotaxi.formats.source.Decimal;
import org.cotaxi.network.BadInputException;

/** Reads a table's numbers with either decimal mark. For one like 1,234 the table's other numbers decide. */
final class Numbers {
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT = Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(,\\d{3}){1,5})\\.\\d+([eE].*)?"
            + "|[-+]?[1-9]\\d{0,2}(,\\d{3}){2,5}");
    private static final Pattern COMMA = Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3}){1,5}),\\d+([eE].*)?"
            + "|[-+]?[1-9]\\d{0,2}(\\.\\d{3}){2,5}");
    private static final Pattern GROUP_GAP = Pattern.compile("(?<=\\d)[ '\u2019](?=\\d{3}(\\D|$))");
    private static final int ROWS_CONSULTED = 100_000;
    private static final char UNKNOWN = '?';

    private final Table table;
    private String marksSeen;

    Numbers(Table table) {
        this.table = table;
    }

    double read(Column column) {
        String text = column.text();
        double value = Decimal.parse(text);
        if (!Double.isNaN(value) && (table.separator() == ',' || !EITHER.matcher(text).matches())) {
            return value;
        }
        text = GROUP_GAP.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-'))
                .replaceAll("");
        char mark = EITHER.matcher(text).matches() ? tableMark(column) : ownMark(text);
        if (mark != UNKNOWN) {
            text = text.replace(mark == ',' ? "." : ",", "").replace(',', '.');
        }
        value = Decimal.parse(text);
        if (Double.isNaN(value)) {
            throw column.error("is not a number");
        }
        return value;
    }

    private static char ownMark(String text) {
        if (POINT.matcher(text).matches()) {
            return '.';
        }
        return COMMA.matcher(text).matches() ? ',' : UNKNOWN;
    }

    private char tableMark(Column column) {
        if (marksSeen == null) {
            marksSeen = marks();
        }
        if (marksSeen.length() == 1) {
            return marksSeen.charAt(0);
        }
        // Only semicolons suggest a country that groups digits with points.
        if (marksSeen.isEmpty() && table.separator() != ';' && column.text().contains(".")) {
            return '.';
        }
        throw new BadInputException(column.error("is ambiguous: its mark may be decimal or group thousands; "
                + "add a 0 if it is decimal, or else remove it").getMessage());
    }

    private String marks() {
        boolean point = false;
        boolean comma = false;
        try (Table all = table.again()) {
            List<Column> columns = IntStream.range(0, all.names().size()).filter(i -> !all.names().get(i).isEmpty())
                    .mapToObj(i -> all.columnAt(i, "")).toList();
            for (int row = 0; row < ROWS_CONSULTED && all.next(); row++) {
                for (Column column : all.isRagged() ? List.<Column>of() : columns) {
                    String text = column.textOr("");
                    char mark = EITHER.matcher(text).matches() ? UNKNOWN : ownMark(text);
                    point |= mark == '.';
                    comma |= mark == ',';
                }
            }
        }
        return (point ? "." : "") + (comma ? "," : "");
    }
}
