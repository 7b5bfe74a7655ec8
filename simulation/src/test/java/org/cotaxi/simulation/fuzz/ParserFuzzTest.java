package org.cotaxi.simulation.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.cotaxi.formats.source.Folder;
import org.cotaxi.network.BadInputException;

/**
 * Any damaged file gives a result or a one-line error, without hanging and without taking memory that its size does not
 * justify. For a long run, add {@code -Djqwik.tries.default=100000}.
 *
 * <p>The build tries 300 seeded cases, and none may allocate over 512 MiB.
 */
class ParserFuzzTest {
    /** Far above what any of these small files needs, so that only a parser that runs away exceeds them. */
    private static final Duration HANG = Duration.ofSeconds(60);
    private static final long MOST_ALLOCATED_BYTES = 512L << 20;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("cotaxi-fuzz");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Folder.delete(folder);
    }

    @Provide
    Arbitrary<List<Damage>> damages() {
        return Damage.some();
    }

    @Property(tries = 100)
    void theFilesAreValidBeforeTheyAreDamaged(@ForAll Reading reading) throws IOException {
        reading.read(write(reading, List.of()));
    }

    @Property(seed = "1")
    void anyFileGivesAResultOrAOneLineError(@ForAll Reading reading, @ForAll("damages") List<Damage> damages)
            throws IOException {
        Path files = write(reading, damages);
        assertTimeoutPreemptively(HANG, () -> {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            try {
                reading.read(files);
            } catch (BadInputException refusal) {
                // Only a plan names a further file, which damage may turn into an absolute path elsewhere.
                boolean elsewhere = reading == Reading.GTFS && refusal.getMessage().startsWith("/");
                assertThat(refusal.getMessage()).contains(elsewhere ? "/" : files.toString())
                        .doesNotContain("\n", "\r");
            }
            assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_ALLOCATED_BYTES);
        });
    }

    private Path write(Reading reading, List<Damage> damages) throws IOException {
        Path own = folder.resolve("files");
        Folder.delete(own);
        Files.createDirectory(own);
        for (String name : reading.names()) {
            Files.createDirectories(own.resolve(name).getParent());
            Files.copy(Reading.valid(name), own.resolve(name));
        }
        for (Damage damage : damages) {
            Path file = own.resolve(reading.names().get(damage.where() / 7 % reading.names().size()));
            if (reading == Reading.JOURNAL_BLOCKS) {
                Seals.damageBlock(file, damage);
            } else {
                Seals.damage(file, damage);
            }
        }
        return own;
    }
}
