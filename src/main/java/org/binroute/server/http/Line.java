package org.binroute.server.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A few places to work in, and a queue for them, first come first served. Whoever would wait long is refused at once. */
public final class Line {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final String what;
    private final int places;
    private final int queue;
    private final Semaphore free;
    private int inside;
    private Duration booked = Duration.ZERO;

    /** One thread's hold on a place. It may be closed twice. */
    public final class Ticket implements AutoCloseable {
        private final Duration expected;
        private boolean closed;

        private Ticket(Duration expected) {
            this.expected = expected;
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                free.release();
                leave(expected);
            }
        }
    }

    /** Makes a line for {@code what}, which is a plural noun. */
    public Line(String what, int places, int queue) {
        this.what = what;
        this.places = places;
        this.queue = queue;
        free = new Semaphore(places, true);
    }

    /** Waits for a place in which to work for about so long. */
    public Ticket enter(Duration expected) throws InterruptedException {
        join(expected);
        boolean entered = false;
        try {
            // Those ahead may take longer than they said.
            entered = free.tryAcquire(2 * LONGEST_WAIT.toNanos(), TimeUnit.NANOSECONDS);
        } finally {
            if (!entered) {
                leave(expected);
            }
        }
        if (!entered) {
            throw full(LONGEST_WAIT);
        }
        return new Ticket(expected);
    }

    /** How many work or wait. */
    public synchronized int length() {
        return inside;
    }

    private synchronized void join(Duration expected) {
        Duration wait = booked.dividedBy(places);
        if (inside >= places + queue || (inside >= places && wait.compareTo(LONGEST_WAIT) > 0)) {
            throw full(wait);
        }
        inside++;
        booked = booked.plus(expected);
    }

    private synchronized void leave(Duration expected) {
        inside--;
        booked = booked.minus(expected);
    }

    private Refusal full(Duration wait) {
        return Refusal.busy("the service has too many " + what + " under way; try again later", wait);
    }
}
