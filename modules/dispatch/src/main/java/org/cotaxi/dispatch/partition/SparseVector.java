package org.cotaxi.dispatch.partition;

/** A full array of values with a list of the places touched, so that reading and clearing cost only those. */
final class SparseVector {
    final double[] value;
    final int[] index;
    int size;
    private final boolean[] listed;

    SparseVector(int length) {
        value = new double[length];
        index = new int[length];
        listed = new boolean[length];
    }

    void add(int place, double amount) {
        if (!listed[place]) {
            listed[place] = true;
            index[size++] = place;
        }
        value[place] += amount;
    }

    void clear() {
        for (int k = 0; k < size; k++) {
            value[index[k]] = 0;
            listed[index[k]] = false;
        }
        size = 0;
    }
}
