package org.binroute.study.campaign;

import java.util.List;
import java.util.function.BiConsumer;

/** Where runs are done. */
public interface Backend extends AutoCloseable {
    /** The threads of a run whose variant does not say. More cores than these are simulated. */
    int defaultThreads();

    /** Whether runs are done on this machine, which has the launcher and no cores beyond the default threads. */
    default boolean isLocal() {
        return false;
    }

    /** Does all the runs, and tells of each as soon as it ends, on the calling thread. */
    void execute(List<Run> runs, BiConsumer<Run, Outcome> finished) throws InterruptedException;

    @Override
    default void close() {}
}
