package org.cotaxi.dispatch.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProblemTest {
    @Test
    void readsWhatItWrote() throws IOException {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = RandomProblems.small(seed);
            assertThat(read(bytes(problem))).usingRecursiveComparison().isEqualTo(problem);
        }
    }

    @Test
    void refusesAFileThatIsCutShortOrForeign() throws IOException {
        byte[] whole = bytes(RandomProblems.small(3));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatIOException().isThrownBy(() -> read(cut));
        }
        assertThatIOException().isThrownBy(() -> read(new byte[20])).withMessageContaining("not a recorded");
    }

    @Test
    void refusesPresentColumnsThatAreNoSolution() {
        Problem.Builder builder = Problem.builder(1);
        builder.taxi();
        builder.column(0, new int[0]);
        int first = builder.column(5, new int[] {0});
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("request 0 is open");
        builder.taxi();
        int second = builder.column(5, new int[] {0});
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("taxi 1 has neither");
        builder.present(second).present(first);
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("two present columns");
    }

    @Test
    void refusesBadColumnsAndQueues() {
        Problem.Builder builder = Problem.builder(1).passOnCost(0, 10);
        builder.taxi();
        builder.column(0, new int[0]);
        assertThatIllegalArgumentException().isThrownBy(() -> builder.column(1, new int[] {1}));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.column(1, new int[] {0, 0}));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.column(Long.MAX_VALUE, new int[] {0}));
        builder.queue(new int[] {0, 0});
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("queued twice");
    }

    private static byte[] bytes(Problem problem) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        problem.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static Problem read(byte[] bytes) throws IOException {
        return Problem.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }
}
