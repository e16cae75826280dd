package org.binroute.exact.instance;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The time and memory of one proof. Long loops check it, and are unwound by {@link Spent}. */
public final class Budget {
    private static final Duration FOREVER = Duration.ofDays(10_000);

    private final long deadline;
    private final BooleanSupplier cancelled;
    private long bytesLeft;

    public Budget(Duration time, long bytes, BooleanSupplier cancelled) {
        this.deadline = System.nanoTime() + (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
        this.bytesLeft = bytes;
        this.cancelled = cancelled;
    }

    public static Budget unlimited() {
        return new Budget(FOREVER, Long.MAX_VALUE, () -> false);
    }

    public void check() {
        if (cancelled.getAsBoolean()) {
            throw new Spent(Ending.CANCELLED);
        }
        if (System.nanoTime() - deadline >= 0) {
            throw new Spent(Ending.OUT_OF_TIME);
        }
    }

    /** Called before a large allocation. */
    public void claim(long bytes) {
        check();
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw new Spent(Ending.OUT_OF_MEMORY);
        }
    }

    /** The proof cannot go on. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final Ending ending;

        Spent(Ending ending) {
            super(ending.name(), null, false, false);
            this.ending = ending;
        }
    }
}
