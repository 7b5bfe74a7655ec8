package org.cotaxi.dispatch.partition;

import java.util.function.IntConsumer;

/** Runs independent tasks, in any order and on any threads. The choice changes speed, never a result. */
@FunctionalInterface
public interface Parallel {
    Parallel SERIAL = (count, task) -> {
        for (int i = 0; i < count; i++) {
            task.accept(i);
        }
    };

    /** Runs the task once for each index from 0 to {@code count - 1}, and returns when all have ended. */
    void forEach(int count, IntConsumer task);
}
