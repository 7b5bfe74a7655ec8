package org.cotaxi.actors.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cotaxi.formats.journal.EventJson;
import org.cotaxi.formats.journal.EventLog;
import org.cotaxi.network.BadInputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final int CYCLES = Recording.CYCLES.size();
    private static String export;

    @TempDir
    static Path folder;

    @BeforeAll
    static void exportARun() throws IOException {
        StringWriter out = new StringWriter();
        try (EventLog log = EventLog.open(Recording.write(folder.resolve("journal.db")))) {
            EventJson.export(log, out);
        }
        export = out.toString();
    }

    @Test
    void readsBackWholeHoweverItWasSaved() throws IOException {
        for (byte[] bytes : List.of(utf8(export), gzip(export), export.getBytes(StandardCharsets.UTF_16),
                utf8("\uFEFF\n" + export.replace("\n", "\r\n\r\n").replace(".0,", ",").strip()
                        .replace("\"version\":1", "\"version\":1.0")))) {
            try (EventLog log = open(bytes)) {
                assertThat(log.damage()).isEmpty();
                assertThat(Recording.assertPrefix(log)).isEqualTo(CYCLES);
                assertThat(log.cursor(9, 10)).toIterable().containsExactlyElementsOf(Recording.CYCLES.get(9));
                assertThat(Recording.contents(log.worldBefore(30)))
                        .isEqualTo(Recording.contents(Recording.worldBefore(30)));
            }
        }
    }

    @Test
    void aTruncatedOneGivesItsWholeCycles() throws IOException {
        int cut = export.indexOf("{\"cycle\":100,");
        int afterLine = export.indexOf('\n', cut) + 1;
        assertCut(utf8(export.substring(0, afterLine)), 100, 100);
        assertCut(utf8(export.substring(0, afterLine + 20)), 100, 100);
        assertCut(utf8(export.substring(0, cut)), 99, 99);
        byte[] zipped = gzip(export);
        assertCut(Arrays.copyOf(zipped, zipped.length / 2), 50, CYCLES - 1);
    }

    @Test
    void aFilteredOrEditedOneIsSaidToBe() throws IOException {
        assertThatThrownBy(() -> open(utf8(export.substring(export.indexOf('\n') + 1))))
                .isInstanceOf(BadInputException.class).hasMessageContaining("is a filtered export");
        assertDamage(export.replaceAll(".*\"TaxiQueued\".*\n", ""), "has been filtered or edited");
        assertDamage(export.replaceFirst("\"party\":1", "\"party\":2"), "has been edited");
        assertDamage(export.replaceFirst("\"party\":1", "\"party\":\"x\""), "/party should be a number");
        assertDamage(export.replaceFirst("\"party\":1", "\"party\":1e999999999"), "/party should be a number in");
        assertDamage(export.replaceFirst("\"party\":1", "\"pets\":1"), "the field pets of RideRequested");
        assertDamage(export.replaceFirst("TaxiQueued", "TaxiFlew"), "the event TaxiFlew");
        assertDamage(export.replaceFirst("\"seed\":7", "\"seed\":8"), "its notes");
        assertDamage(export + export, "follows the ExportClosed line");
        assertThatThrownBy(() -> open(utf8(export.replace("\"version\":1", "\"more\":[],\"version\":2"))))
                .isInstanceOf(BadInputException.class).hasMessageContaining("event format 2");
    }

    private static void assertCut(byte[] bytes, int least, int most) throws IOException {
        try (EventLog log = open(bytes)) {
            assertThat(log.cycles()).isBetween(least, most);
            assertThat(log.damage().orElseThrow()).contains("first " + log.cycles() + " cycles are whole");
            assertThat(log.fingerprint()).isEqualTo(Recording.fingerprint(log.cycles()));
            assertThat(Recording.read(log).stream().map(new EventJson(log::linkId)::line).toList()).isEqualTo(
                    Recording.before(log.cycles()).stream().map(new EventJson(Recording.LINKS::get)::line).toList());
        }
    }

    private static void assertDamage(String text, String message) throws IOException {
        try (EventLog log = open(utf8(text))) {
            assertThat(log.damage().orElseThrow()).contains("events.jsonl", message).doesNotContain("\n");
        }
    }

    private static EventLog open(byte[] bytes) throws IOException {
        return EventLog.open(Files.write(folder.resolve("events.jsonl"), bytes));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(utf8(text));
        }
        return bytes.toByteArray();
    }
}
