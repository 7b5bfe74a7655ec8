package org.cotaxi.simulation.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * One change to a valid file. Most keep to the file's words and numbers, and so get past its syntax.
 *
 * @param where picks the place, and {@code what} the replacement
 */
record Damage(Kind kind, int where, int what) {
    enum Kind { WORD, NUMBER, OWN_WORD, DROP_LINE, REPEAT_LINE, INSERT, BYTE, INTEGER, CUT }

    private static final Pattern WORD = Pattern.compile("[\\w.:+-]+");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern LINE = Pattern.compile("^.*\n", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final List<String> NUMBERS = List.of("0", "-0", "1", "-1", "2", "0.5", "1e-320", "1e9", "1e18",
            "1e308", "-1e308", "1e999999999", "2147483647", "2147483648", "-2147483648", "9223372036854775807", "90",
            "181", "999999", "9".repeat(400), "NaN", "Infinity", "1,234", "");
    private static final List<String> WORDS = List.of("", "null", "NA", "nan", "[]", "{}", "[[]]", "['a', nan]", "\"",
            "'", ",", ";", "<", "/>", "</a>", "&#10;", "&#0;", "\n", "\r", "\0", "\\n", "\u00ff", "true", "24:60",
            "8760:00", "31/02/2024", "0000-00-00T00:00+18:00", "9999-12-31 23:59", "May/May/2024", "${a}", "%s",
            "x".repeat(5000), "[".repeat(5000), "1 ".repeat(2000));
    private static final int[] INTEGERS = {0, 1, -1, 0x7f, 0xffff, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE};

    static Arbitrary<List<Damage>> some() {
        Arbitrary<Integer> any = Arbitraries.randomValue(random -> random.nextInt(Integer.MAX_VALUE));
        return Combinators.combine(Arbitraries.of(Kind.class), any, any).as(Damage::new).list().ofMinSize(1)
                .ofMaxSize(3);
    }

    /** The file is held as text with one character for each byte. */
    String applyTo(String file) {
        int at = where % (file.length() + 1);
        return switch (kind) {
            case WORD -> replace(file, WORD, word -> pick(WORDS, what));
            case NUMBER -> replace(file, NUMBER, number -> pick(NUMBERS, what));
            case OWN_WORD -> replace(file, WORD, word -> pick(WORD.matcher(file).results().toList(), what).group());
            case DROP_LINE -> replace(file, LINE, line -> "");
            case REPEAT_LINE -> replace(file, LINE, line -> line.repeat(2));
            case INSERT -> file.substring(0, at) + pick(WORDS, what) + file.substring(at);
            case BYTE -> overwrite(file, at, String.valueOf((char) (what & 0xff)));
            case INTEGER -> overwrite(file, at & ~3, new String(ByteBuffer.allocate(Integer.BYTES)
                    .order(what % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                    .putInt(INTEGERS[what / 2 % INTEGERS.length]).array(), StandardCharsets.ISO_8859_1));
            case CUT -> file.substring(0, at);
        };
    }

    private String replace(String file, Pattern pattern, UnaryOperator<String> change) {
        List<MatchResult> found = pattern.matcher(file).results().toList();
        if (found.isEmpty()) {
            return file;
        }
        MatchResult one = pick(found, where);
        return file.substring(0, one.start()) + change.apply(one.group()) + file.substring(one.end());
    }

    private static String overwrite(String file, int at, String bytes) {
        return file.substring(0, at) + bytes + file.substring(Math.min(file.length(), at + bytes.length()));
    }

    private static <T> T pick(List<T> choices, int number) {
        return choices.get(number % choices.size());
    }
}
