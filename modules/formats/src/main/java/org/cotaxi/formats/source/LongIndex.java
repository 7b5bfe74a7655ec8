package org.cotaxi.formats.source;

import java.util.Arrays;

/** Numbers distinct longs 0, 1, 2... in the order they come, in a quarter of the memory of a boxed map. */
public final class LongIndex {
    private long[] keys = new long[16];
    /** Open addressing; a slot holds a key's number plus one. */
    private int[] slots = new int[32];
    private int size;

    public int size() {
        return size;
    }

    /** The key's number, or -1. */
    public int find(long key) {
        return slots[slotOf(key)] - 1;
    }

    /** The key's number, new if need be. */
    public int add(long key) {
        int known = find(key);
        if (known >= 0) {
            return known;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = new int[4 * size];
            for (int number = 0; number < size; number++) {
                slots[slotOf(keys[number])] = number + 1;
            }
        }
        keys[size] = key;
        slots[slotOf(key)] = ++size;
        return size - 1;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = slot + 1 & mask;
        }
        return slot;
    }
}
