package org.cotaxi.network;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Spreads independent tasks over a stated number of threads, the caller's among them. */
final class Parallel {
    private Parallel() {
    }

    static void run(int threads, Runnable... tasks) {
        forEach(tasks.length, threads, task -> tasks[task].run());
    }

    /** Returns when all tasks have ended, and throws what one of them threw. */
    static void forEach(int count, int threads, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                task.accept(i);
            }
        };
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            workers.add(CompletableFuture.runAsync(worker, job -> new Thread(job, "routing-preparation").start()));
        }
        workers.add(CompletableFuture.runAsync(worker, Runnable::run));
        try {
            CompletableFuture.allOf(workers.toArray(new CompletableFuture<?>[0])).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
