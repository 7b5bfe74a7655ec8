package org.cotaxi.dispatch.partition;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * One cycle's set partition. Each taxi takes exactly one of its columns, a column being a group of requests with a
 * cost. A request with a pass-on cost is covered at most once; any other is open and is covered exactly once.
 */
public final class Problem {
    /** The largest size of a cost, in ticks (about three years), which keeps every sum of costs exact. */
    public static final long MAX_COST = 1_000_000_000L;

    static final long OPEN = Long.MAX_VALUE;
    static final int NO_PRICE = Integer.MIN_VALUE;

    final long[] passOn;
    final int[] price;
    /** Taxi t has the columns from firstColumn[t] up to firstColumn[t + 1]; firstMember slices members likewise. */
    final int[] firstColumn;
    final int[] present;
    final long[] cost;
    final int[] firstMember;
    final int[] members;
    final int[][] queues;

    private Problem(Builder b) {
        passOn = b.passOn.clone();
        price = b.price.clone();
        firstColumn = Arrays.copyOf(b.firstColumn, b.taxis + 1);
        firstColumn[b.taxis] = b.columns;
        present = Arrays.copyOf(b.present, b.taxis);
        cost = Arrays.copyOf(b.cost, b.columns);
        firstMember = Arrays.copyOf(b.firstMember, b.columns + 1);
        members = Arrays.copyOf(b.members, firstMember[b.columns]);
        queues = b.queues.toArray(new int[0][]);
        for (int t = 0; t < present.length; t++) {
            if (present[t] < 0) {
                present[t] = emptyColumn(t);
                require(present[t] >= 0, "taxi %d has neither a present nor an empty column", t);
            }
        }
        checkPresentCover();
        checkQueues();
    }

    public static Builder builder(int requestCount) {
        return new Builder(requestCount);
    }

    /** Reads what {@link #write} wrote. */
    public static Problem read(DataInput in) throws IOException {
        return ProblemEncoding.read(in);
    }

    /** Writes the problem, with its warm prices, in a compact binary form. */
    public void write(DataOutput out) throws IOException {
        ProblemEncoding.write(this, out);
    }

    public int requestCount() {
        return passOn.length;
    }

    public int taxiCount() {
        return present.length;
    }

    public int columnCount() {
        return cost.length;
    }

    /** The taxi's columns are numbered from this one up to, but without, {@code firstColumn(taxi + 1)}. */
    public int firstColumn(int taxi) {
        return firstColumn[taxi];
    }

    public int presentColumn(int taxi) {
        return present[taxi];
    }

    public long cost(int column) {
        return cost[column];
    }

    /** The column's requests, in rising order. */
    public int[] requests(int column) {
        return Arrays.copyOfRange(members, firstMember[column], firstMember[column + 1]);
    }

    public boolean isOpen(int request) {
        return passOn[request] == OPEN;
    }

    /** What leaving the request uncovered costs; an open request has no such cost. */
    public long passOnCost(int request) {
        require(!isOpen(request), "request %d is open", request);
        return passOn[request];
    }

    public int queueCount() {
        return queues.length;
    }

    public int[] queue(int index) {
        return queues[index].clone();
    }

    /** The cost that the objective subtracts from each of the taxi's columns. */
    public long baseCost(int taxi) {
        int empty = emptyColumn(taxi);
        return cost[empty < 0 ? present[taxi] : empty];
    }

    int size(int column) {
        return firstMember[column + 1] - firstMember[column];
    }

    /** The taxi's cheapest empty column, or -1. */
    int emptyColumn(int taxi) {
        int best = -1;
        for (int c = firstColumn[taxi]; c < firstColumn[taxi + 1]; c++) {
            if (size(c) == 0 && (best < 0 || cost[c] < cost[best])) {
                best = c;
            }
        }
        return best;
    }

    private void checkPresentCover() {
        boolean[] covered = new boolean[passOn.length];
        for (int c : present) {
            for (int i = firstMember[c]; i < firstMember[c + 1]; i++) {
                require(!covered[members[i]], "request %d is in two present columns", members[i]);
                covered[members[i]] = true;
            }
        }
        for (int r = 0; r < covered.length; r++) {
            require(covered[r] || !isOpen(r), "request %d is open but in no present column", r);
        }
    }

    private void checkQueues() {
        boolean[] queued = new boolean[present.length];
        for (int[] queue : queues) {
            for (int t : queue) {
                require(t >= 0 && t < queued.length, "a queue names the unknown taxi %d", t);
                require(!queued[t], "taxi %d is queued twice", t);
                require(size(present[t]) == 0, "queued taxi %d has a present column that is not empty", t);
                queued[t] = true;
            }
        }
    }

    private static void require(boolean condition, String message, long subject) {
        if (!condition) {
            throw new IllegalArgumentException(message.replace("%d", Long.toString(subject)));
        }
    }

    /** Collects a problem taxi by taxi. */
    public static final class Builder {
        private final long[] passOn;
        private final int[] price;
        private final List<int[]> queues = new ArrayList<>();
        private int[] firstColumn = new int[64];
        private int[] present = new int[64];
        private long[] cost = new long[256];
        private int[] firstMember = new int[257];
        private int[] members = new int[512];
        private int taxis;
        private int columns;

        private Builder(int requestCount) {
            require(requestCount >= 0, "the request count %d is negative", requestCount);
            passOn = new long[requestCount];
            price = new int[requestCount];
            Arrays.fill(passOn, OPEN);
            Arrays.fill(price, NO_PRICE);
        }

        /** Lets the request stay uncovered, at this cost in ticks. */
        public Builder passOnCost(int request, long ticks) {
            passOn[request] = checked(ticks);
            return this;
        }

        /** Starts the request at the price that the last cycle's solution gave it. */
        public Builder price(int request, int ticks) {
            price[request] = ticks;
            return this;
        }

        /** Starts the next taxi and returns its number. */
        public int taxi() {
            if (taxis == present.length) {
                present = Arrays.copyOf(present, 2 * taxis);
                firstColumn = Arrays.copyOf(firstColumn, 2 * taxis);
            }
            firstColumn[taxis] = columns;
            present[taxis] = -1;
            return taxis++;
        }

        /** Adds a group, which may be empty, to the latest taxi and returns its number. The array is copied. */
        public int column(long ticks, int[] requests) {
            require(taxis > 0, "column %d comes before the first taxi", columns);
            if (columns == cost.length) {
                cost = Arrays.copyOf(cost, 2 * columns);
                firstMember = Arrays.copyOf(firstMember, 2 * columns + 1);
            }
            int from = firstMember[columns];
            int to = from + requests.length;
            if (to > members.length) {
                members = Arrays.copyOf(members, 2 * to);
            }
            System.arraycopy(requests, 0, members, from, requests.length);
            if (requests.length > 1) {
                Arrays.sort(members, from, to);
            }
            for (int i = from; i < to; i++) {
                require(members[i] >= 0 && members[i] < passOn.length, "request %d is unknown", members[i]);
                require(i == from || members[i] != members[i - 1], "request %d is twice in a column", members[i]);
            }
            cost[columns] = checked(ticks);
            firstMember[columns + 1] = to;
            return columns++;
        }

        /**
         * Marks the column that its taxi has now. A taxi with no such mark has its empty column. Together the present
         * columns must be a solution.
         */
        public Builder present(int column) {
            Objects.checkIndex(column, columns);
            int taxi = taxis - 1;
            while (firstColumn[taxi] > column) {
                taxi--;
            }
            present[taxi] = column;
            return this;
        }

        /**
         * Lets each of these taxis take a group only if all those before it do. A taxi stands in at most one queue,
         * and its present column is empty.
         */
        public Builder queue(int[] taxisFromHead) {
            queues.add(taxisFromHead.clone());
            return this;
        }

        public Problem build() {
            return new Problem(this);
        }

        private static long checked(long ticks) {
            require(ticks >= -MAX_COST && ticks <= MAX_COST, "a cost of %d ticks is out of range", ticks);
            return ticks;
        }
    }
}
