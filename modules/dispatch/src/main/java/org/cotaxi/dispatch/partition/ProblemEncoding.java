package org.cotaxi.dispatch.partition;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The binary form of a problem: a signature, then signed variable-length integers. */
final class ProblemEncoding {
    /** "CSP" and the version. */
    private static final int SIGNATURE = 0x43535001;
    private static final int MAX_COUNT = 1 << 24;
    private static final int HAS_PASS_ON = 1;
    private static final int HAS_PRICE = 2;

    private ProblemEncoding() {
    }

    static void write(Problem p, DataOutput out) throws IOException {
        out.writeInt(SIGNATURE);
        writeNumber(out, p.requestCount());
        for (int r = 0; r < p.requestCount(); r++) {
            boolean priced = p.price[r] != Problem.NO_PRICE;
            out.writeByte((p.isOpen(r) ? 0 : HAS_PASS_ON) | (priced ? HAS_PRICE : 0));
            if (!p.isOpen(r)) {
                writeNumber(out, p.passOn[r]);
            }
            if (priced) {
                writeNumber(out, p.price[r]);
            }
        }
        writeNumber(out, p.taxiCount());
        for (int t = 0; t < p.taxiCount(); t++) {
            writeNumber(out, p.firstColumn[t + 1] - p.firstColumn[t]);
            for (int c = p.firstColumn[t]; c < p.firstColumn[t + 1]; c++) {
                writeNumber(out, p.cost[c]);
                writeList(out, p.requests(c));
            }
            writeNumber(out, p.present[t] - p.firstColumn[t]);
        }
        writeNumber(out, p.queues.length);
        for (int[] queue : p.queues) {
            writeList(out, queue);
        }
    }

    static Problem read(DataInput in) throws IOException {
        if (in.readInt() != SIGNATURE) {
            throw new IOException("not a recorded set partition");
        }
        try {
            return readBody(in);
        } catch (IllegalArgumentException | ArithmeticException | IndexOutOfBoundsException e) {
            throw new IOException("damaged set partition: " + e.getMessage(), e);
        }
    }

    private static Problem readBody(DataInput in) throws IOException {
        int requests = readCount(in);
        Problem.Builder b = Problem.builder(requests);
        for (int r = 0; r < requests; r++) {
            int flags = in.readByte();
            if ((flags & HAS_PASS_ON) != 0) {
                b.passOnCost(r, readNumber(in));
            }
            if ((flags & HAS_PRICE) != 0) {
                b.price(r, Math.toIntExact(readNumber(in)));
            }
        }
        int first = 0;
        for (int taxis = readCount(in); taxis > 0; taxis--) {
            b.taxi();
            int columns = readCount(in);
            for (int c = 0; c < columns; c++) {
                b.column(readNumber(in), readList(in));
            }
            b.present(first + readCount(in));
            first += columns;
        }
        for (int queues = readCount(in); queues > 0; queues--) {
            b.queue(readList(in));
        }
        return b.build();
    }

    private static void writeList(DataOutput out, int[] values) throws IOException {
        writeNumber(out, values.length);
        for (int value : values) {
            writeNumber(out, value);
        }
    }

    private static int[] readList(DataInput in) throws IOException {
        int[] values = new int[readCount(in)];
        for (int i = 0; i < values.length; i++) {
            values[i] = readCount(in);
        }
        return values;
    }

    private static void writeNumber(DataOutput out, long value) throws IOException {
        long rest = value << 1 ^ value >> 63;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.writeByte((int) rest | 0x80);
        }
        out.writeByte((int) rest);
    }

    private static long readNumber(DataInput in) throws IOException {
        long bits = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = in.readByte();
            bits |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return bits >>> 1 ^ -(bits & 1);
            }
        }
        throw new IllegalArgumentException("a number is too long");
    }

    private static int readCount(DataInput in) throws IOException {
        long count = readNumber(in);
        if (count < 0 || count > MAX_COUNT) {
            throw new IllegalArgumentException("the count " + count + " is out of range");
        }
        return (int) count;
    }
}
