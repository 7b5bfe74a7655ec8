package org.cotaxi.network;

import java.util.function.Supplier;

/** A value that is computed once, when first asked for. Safe for many threads. */
final class Lazy<T> {
    private final Supplier<T> supplier;
    private volatile T value;

    Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    T get() {
        T known = value;
        return known != null ? known : compute();
    }

    private synchronized T compute() {
        if (value == null) {
            value = supplier.get();
        }
        return value;
    }
}
