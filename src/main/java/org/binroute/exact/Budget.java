package org.binroute.exact;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.binroute.exact.Proof.Ending;

/** The time and memory of one proof. Long loops check it, and are unwound by {@link Spent}. */
final class Budget {
    private static final Duration FOREVER = Duration.ofDays(10_000);

    private final long deadline;
    private final BooleanSupplier cancelled;
    private long bytesLeft;

    Budget(Duration time, long bytes, BooleanSupplier cancelled) {
        this.deadline = System.nanoTime() + (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
        this.bytesLeft = bytes;
        this.cancelled = cancelled;
    }

    static Budget unlimited() {
        return new Budget(FOREVER, Long.MAX_VALUE, () -> false);
    }

    void check() {
        if (cancelled.getAsBoolean()) {
            throw new Spent(Ending.CANCELLED);
        }
        if (System.nanoTime() - deadline >= 0) {
            throw new Spent(Ending.OUT_OF_TIME);
        }
    }

    /** Called before a large allocation. */
    void claim(long bytes) {
        check();
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw new Spent(Ending.OUT_OF_MEMORY);
        }
    }

    /** The proof cannot go on. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final Ending ending;

        Spent(Ending ending) {
            super(ending.name(), null, false, false);
            this.ending = ending;
        }
    }
}
