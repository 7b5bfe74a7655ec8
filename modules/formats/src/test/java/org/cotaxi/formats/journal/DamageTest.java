package org.cotaxi.formats.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cotaxi.network.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
    private static final int CYCLES = 130;

    @TempDir
    Path folder;
    private Path file;

    @BeforeEach
    void name() {
        file = folder.resolve("journal.db");
    }

    @Test
    void aTruncatedJournalGivesTheCyclesBeforeTheCut() throws IOException {
        byte[] whole = Files.readAllBytes(Queueing.write(file, CYCLES));
        int before = 0;
        for (int size = 60_000; size < whole.length; size += 9973) {
            Files.write(file, Arrays.copyOf(whole, size));
            try (EventLog log = EventLog.open(file)) {
                int held = Queueing.assertPrefix(log);
                assertThat(held).isGreaterThanOrEqualTo(Math.max(before, CYCLES * size / whole.length - 25));
                assertThat(log.damage().orElseThrow()).contains("journal.db: is cut short or damaged");
                before = held;
            }
        }
        Files.write(file, Arrays.copyOf(whole, 3000));
        assertThatThrownBy(() -> EventLog.open(file)).isInstanceOf(BadInputException.class)
                .hasMessageContaining("holds no whole cycle");
    }

    @Test
    void noSpoiltBytesGiveAWrongEventOrASilentLoss() throws IOException {
        byte[] whole = Files.readAllBytes(Queueing.write(file, 40));
        Random random = new Random(5);
        int noticed = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] spoilt = whole.clone();
            // Half of the trials hit the start of a page, where SQLite keeps its own structure.
            int at = trial % 2 == 0 ? random.nextInt(whole.length)
                    : random.nextInt(whole.length / 4096) * 4096 + random.nextInt(12);
            spoilt[at] ^= (byte) (1 + random.nextInt(255));
            Files.write(file, spoilt);
            try (EventLog log = EventLog.open(file)) {
                assertThat(Queueing.assertPrefix(log) == 40 || log.damage().isPresent()).as("byte %d", at).isTrue();
                noticed += log.damage().isPresent() ? 1 : 0;
            } catch (BadInputException e) {
                assertThat(e).hasMessageStartingWith(file.toString()).hasMessageNotContaining("\n");
            }
            assertThat(Files.readAllBytes(file)).isEqualTo(spoilt);
        }
        assertThat(noticed).isGreaterThan(75);
    }

    @Test
    void resumingKeepsTheDamagedFileAndGoesOnFromItsLastWholeCycle() throws IOException {
        Queueing.write(file, CYCLES);
        for (String kept : List.of("journal.db.damaged", "journal.db.damaged-2")) {
            byte[] half = Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2);
            Files.write(file, half);
            try (JournalWriter writer = JournalWriter.resume(file)) {
                assertThat(writer.damage().orElseThrow()).endsWith(kept);
                assertThat(writer.cycles()).isBetween(40, 70);
                Queueing.append(writer, writer.cycles(), CYCLES);
            }
            assertThat(folder.resolve(kept)).hasBinaryContent(half);
            assertThat(wholeCycles(file)).isEqualTo(CYCLES);
        }
    }

    @Test
    void aCommitCutShortIsUndoneWithoutAlteringAFile() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("copy")).resolve("journal.db");
        try (SqliteBlocks blocks = new SqliteBlocks(Queueing.write(file, 30), false)) {
            blocks.execute("PRAGMA cache_size = 1", "BEGIN", "UPDATE blocks SET data = randomblob(9000)");
            Files.copy(file, copy);
            Files.copy(SqliteBlocks.rollbackFile(file), SqliteBlocks.rollbackFile(copy));
        }
        byte[] torn = Files.readAllBytes(copy);
        assertThat(torn).isNotEqualTo(Files.readAllBytes(file));
        assertThat(wholeCycles(copy)).isEqualTo(30);
        assertThat(copy).hasBinaryContent(torn);
        assertThat(copy.getParent().toFile().list()).containsOnly("journal.db", "journal.db-journal");
        try (JournalWriter writer = JournalWriter.resume(copy)) {
            Queueing.append(writer, writer.cycles(), 35);
        }
        assertThat(wholeCycles(copy)).isEqualTo(35);
    }

    @Test
    void anotherProcessShutsOutASecondWriterAndLeavesWholeCyclesWhenKilled() throws Exception {
        for (int kill = 0; kill < 3; kill++) {
            Process process = new ProcessBuilder(ProcessHandle.current().info().command().orElseThrow(),
                    "-XX:TieredStopAtLevel=1", "-Dorg.sqlite.tmpdir=" + folder, "-cp",
                    System.getProperty("java.class.path"), Queueing.class.getName(), file.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD).start();
            int saved;
            try (BufferedReader out = process.inputReader()) {
                saved = Integer.parseInt(out.lines().skip(5 + kill).findFirst().orElseThrow()) + 1;
                assertThatThrownBy(() -> JournalWriter.resume(file)).hasMessageContaining("another run is writing");
                assertThat(wholeCycles(file)).isGreaterThanOrEqualTo(saved);
                process.toHandle().destroyForcibly();
            } finally {
                process.destroyForcibly().waitFor();
            }
            assertThat(wholeCycles(file)).isGreaterThanOrEqualTo(saved);
        }
    }

    @Test
    void aFullDiskIsOneLineAndLosesNothingThatWasSaved() {
        JournalWriter writer = JournalWriter.create(file, Queueing.LINKS);
        Queueing.append(writer, 0, 10);
        writer.flush();
        writer.execute("PRAGMA max_page_count = 1");
        String message = file + ": cannot be written: the disk is full";
        assertThatThrownBy(() -> {
            Queueing.append(writer, 10, 30);
            writer.flush();
        }).isInstanceOf(BadInputException.class).hasMessage(message);
        assertThatThrownBy(() -> Queueing.append(writer, 30, 31)).hasMessage(message);
        assertThatThrownBy(writer::close).hasMessage(message);
        try (JournalWriter again = JournalWriter.resume(file)) {
            assertThat(again.cycles()).isEqualTo(10);
            assertThat(again.damage()).isEmpty();
        }
    }

    @Test
    void otherFilesAreRefusedByName() throws IOException {
        assertRefused("no such file");
        Files.writeString(file, "");
        assertRefused("is empty");
        Files.writeString(file, "id,time\n1,2\n");
        assertRefused("is neither a cotaxi journal nor an export");
        Files.delete(file);
        try (SqliteBlocks blocks = new SqliteBlocks(file, false)) {
            blocks.execute("CREATE TABLE t (x)");
        }
        assertRefused("is a database, but not a cotaxi journal");
        Files.delete(file);
        try (SqliteBlocks blocks = new SqliteBlocks(Queueing.write(file, 1), false)) {
            blocks.execute("PRAGMA user_version = 2");
        }
        assertRefused("is in journal format 2");
        assertThat(folder.toFile().list()).containsExactly("journal.db");
    }

    private void assertRefused(String cause) {
        assertThatThrownBy(() -> EventLog.open(file)).isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": " + cause);
        assertThatThrownBy(() -> JournalWriter.resume(file)).isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": " + cause);
    }

    private static int wholeCycles(Path journal) {
        try (EventLog log = EventLog.open(journal)) {
            assertThat(log.damage()).isEmpty();
            return Queueing.assertPrefix(log);
        }
    }
}
