package org.binroute.network.graph;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Shares numbered tasks among threads. Each has a worker of its own, which keeps its scratch space. */
public final class Workers {
    private final List<IntConsumer> workers;

    public Workers(int threads, Supplier<IntConsumer> worker) {
        workers = Stream.generate(worker)
                .limit(Math.min(threads, Runtime.getRuntime().availableProcessors()))
                .toList();
    }

    /** Returns when the tasks from {@code first} to before {@code end} are done. */
    public void run(int first, int end) {
        AtomicInteger next = new AtomicInteger(first);
        workers.subList(0, Math.min(workers.size(), end - first)).parallelStream()
                .forEach(worker -> {
                    for (int task = next.getAndIncrement(); task < end; task = next.getAndIncrement()) {
                        worker.accept(task);
                    }
                });
    }
}
