package org.binroute.islands;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** One worker's access to the threads that several runs share. Without a limit, every turn is granted at once. */
final class Turns {
    private final @Nullable Semaphore shared;
    private boolean held;

    Turns(@Nullable Semaphore shared) {
        this.shared = shared;
    }

    /** Goes to the back of the queue and waits. An interrupt ends the wait, so that a stopped run can close. */
    void take() {
        release();
        if (shared != null) {
            try {
                shared.acquire();
                held = true;
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        }
    }

    void release() {
        if (held && shared != null) {
            held = false;
            shared.release();
        }
    }
}
