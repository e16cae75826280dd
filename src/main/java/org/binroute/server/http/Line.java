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

    /** One thread's stay in the line. It may be closed twice. */
    public final class Ticket implements AutoCloseable {
        private final Duration expected;
        private boolean placed;
        private boolean closed;

        private Ticket(Duration expected) {
            this.expected = expected;
        }

        public void awaitPlace() throws InterruptedException {
            // Those ahead may take longer than they said.
            placed = free.tryAcquire(2 * LONGEST_WAIT.toNanos(), TimeUnit.NANOSECONDS);
            if (!placed) {
                throw full(LONGEST_WAIT);
            }
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                free.release(placed ? 1 : 0);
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

    /** How many work or wait. */
    public synchronized int length() {
        return inside;
    }

    /** Takes in one who will work for about so long. */
    public synchronized Ticket join(Duration expected) {
        Duration wait = booked.dividedBy(places);
        if (inside >= places + queue || (inside >= places && wait.compareTo(LONGEST_WAIT) > 0)) {
            throw full(wait);
        }
        inside++;
        booked = booked.plus(expected);
        return new Ticket(expected);
    }

    private synchronized void leave(Duration expected) {
        inside--;
        booked = booked.minus(expected);
    }

    private Refusal full(Duration wait) {
        return Refusal.busy("the service has too many " + what + " under way; try again later", wait);
    }
}
