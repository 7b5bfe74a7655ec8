package org.cotaxi.simulation.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.cotaxi.domain.Ticks;

/** A gzipped XML file with one element on a line, as the many scripts that read MATSim's files by line expect. */
final class MatsimXml implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");

    MatsimXml(Path file) throws IOException {
        out = new GZIPOutputStream(Files.newOutputStream(file), BUFFER) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
    }

    /** Ticks as seconds, or decimetres as metres. */
    static String tenths(long tenths) {
        return (tenths < 0 ? "-" : "") + Math.abs(tenths) / 10 + "." + Math.abs(tenths) % 10;
    }

    /** MATSim writes a limit that does not apply as Infinity. */
    static String limit(int ticks) {
        return ticks >= Ticks.NEVER ? "Infinity" : tenths(ticks);
    }

    static String decimal(double value) {
        return new BigDecimal(value).setScale(7, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
    }

    /** Writes the markup as it is. */
    MatsimXml markup(String markup) {
        text.append(markup);
        if (text.length() > BUFFER) {
            flush();
        }
        return this;
    }

    MatsimXml with(String name, String value) {
        text.append(' ').append(name).append("=\"");
        escaped(value).text.append('"');
        return this;
    }

    void end() {
        markup("/>\n");
    }

    /** A character that XML cannot hold becomes its code after a per cent sign. */
    MatsimXml escaped(String value) {
        for (int index = 0; index < value.length(); index++) {
            char next = value.charAt(index);
            switch (next) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append("&quot;");
                case '\t', '\n', '\r' -> text.append("&#").append((int) next).append(';');
                default -> {
                    if (next < ' ' || next >= 0xFFFE) {
                        text.append(String.format("%%%02X", (int) next));
                    } else {
                        text.append(next);
                    }
                }
            }
        }
        return this;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }

    private void flush() {
        try {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
