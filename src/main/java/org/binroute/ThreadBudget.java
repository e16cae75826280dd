package org.binroute;

import java.util.concurrent.Semaphore;
import org.binroute.model.InputException;

/**
 * A limit on how many threads search at once, over all the solvers that are given it. They take turns of a few
 * milliseconds, in the order in which they asked, so a solver that starts late does not wait for another to end.
 */
public final class ThreadBudget {
    private final int threads;
    private final Semaphore turns;

    private ThreadBudget(int threads) {
        this.threads = threads;
        turns = new Semaphore(threads, true);
    }

    /** Throws {@link InputException} unless there is at least one thread. */
    public static ThreadBudget of(int threads) {
        if (threads < 1) {
            throw new InputException("a thread budget needs at least 1 thread, but has " + threads);
        }
        return new ThreadBudget(threads);
    }

    public int threads() {
        return threads;
    }

    Semaphore turns() {
        return turns;
    }
}
