package org.cotaxi.formats.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.cotaxi.formats.WithFiles;
import org.cotaxi.formats.table.Table;
import org.junit.jupiter.api.Test;

class LimitsTest extends WithFiles {
    private static int elements(Path file) {
        int count = 0;
        try (Xml xml = new Xml(file)) {
            while (xml.next()) {
                count++;
            }
        }
        return count;
    }

    private static int rows(Path file) {
        int count = 0;
        try (Table table = Table.open(file, "id")) {
            while (table.next()) {
                count++;
            }
        }
        return count;
    }

    @Test
    void refusesAGzipBomb() throws IOException {
        Path bomb = file("bomb.gz", gzip(new byte[34 << 20]));
        assertRefused(() -> {
            try (InputStream bytes = InputFile.bytes(bomb)) {
                bytes.transferTo(OutputStream.nullOutputStream());
            }
        }, "bomb.gz", "200 times its size");
    }

    @Test
    void refusesAFileThatIsCutShort() throws IOException {
        byte[] whole = gzip(("id\n" + "a\nbb\n".repeat(100_000)).getBytes(StandardCharsets.UTF_8));
        assertRefused(() -> rows(file("t.csv.gz", Arrays.copyOf(whole, whole.length - 20))), "ends too early");
    }

    @Test
    void refusesOnlyLinesPastTheLimit() {
        assertThat(rows(file("t.csv", "id", "a", "x".repeat(1 << 20)))).isEqualTo(2);
        assertRefused(() -> rows(file("t.csv", "id", "a", "x".repeat(2 << 20))), "t.csv:3", "characters in one line");
        assertRefused(() -> rows(file("t.csv", "id" + ",c".repeat(5000))), "4,096 columns");
    }

    @Test
    void refusesDeepXml() {
        assertThat(elements(file("a.xml", "<a>".repeat(64) + "</a>".repeat(64)))).isEqualTo(64);
        assertRefused(() -> elements(file("a.xml", "<a>".repeat(65) + "</a>".repeat(65))), "64 levels");
    }

    @Test
    void readsNeitherDtdsNorEntities() {
        String dtd = file("broken.dtd", "this would not parse <<<").toUri().toString();
        assertThat(elements(file("a.xml", "<!DOCTYPE a SYSTEM '" + dtd + "'><a/>"))).isEqualTo(1);
        String other = file("other.xml", "<b/>").toUri().toString();
        assertRefused(() -> elements(file("a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other + "'>]><a>&e;</a>")),
                "a.xml:1", "Undeclared general entity");
        assertRefused(() -> elements(file("a.xml", "<!DOCTYPE a [<!ENTITY e 'ha'>]><a>&e;</a>")), "entity");
    }

    @Test
    void theLongIndexAgreesWithAMap() {
        Random random = new Random(1);
        LongIndex index = new LongIndex();
        Map<Long, Integer> reference = new HashMap<>();
        for (int i = 0; i < 20_000; i++) {
            long key = (random.nextInt(10_000) - 5_000L) << random.nextInt(2) * 32;
            assertThat(index.find(key)).isEqualTo(reference.getOrDefault(key, -1));
            reference.putIfAbsent(key, reference.size());
            assertThat(index.add(key)).isEqualTo(reference.get(key));
        }
    }
}
