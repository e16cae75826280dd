package org.binroute.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import org.binroute.Improvement;
import org.jspecify.annotations.Nullable;

/** Shows the best plan so far: on a terminal as one line that keeps changing, in a log as a few lines. */
final class Progress implements Consumer<Improvement>, Runnable, AutoCloseable {
    private static final long TICK_MILLIS = 200;
    private static final long LEAST_LOG_GAP_MILLIS = 1000;

    /** Log lines thin out as a run goes on: the gap between two is at least the time so far over this. */
    private static final int LOG_GAP_DIVISOR = 4;

    private final PrintWriter err;
    private final boolean terminal;
    private @Nullable Improvement best;
    private boolean unlogged;
    private long nextLogMillis;
    private int drawnWidth;
    private boolean closed;

    Progress(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Keeps the clock moving between improvements, until closed. */
    void start() {
        Thread ticker = new Thread(this, "binroute-progress");
        ticker.setDaemon(true);
        ticker.start();
    }

    @Override
    public synchronized void accept(Improvement improvement) {
        boolean first = best == null;
        best = improvement;
        unlogged = true;
        if (first) {
            show(ProcessClock.elapsed());
        }
    }

    @Override
    public synchronized void run() {
        try {
            while (!closed) {
                show(ProcessClock.elapsed());
                wait(TICK_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void show(Duration elapsed) {
        if (terminal) {
            draw(status(elapsed));
        } else if (unlogged && elapsed.toMillis() >= nextLogMillis) {
            err.println(status(elapsed));
            unlogged = false;
            nextLogMillis = elapsed.toMillis() + Math.max(LEAST_LOG_GAP_MILLIS, elapsed.toMillis() / LOG_GAP_DIVISOR);
        }
    }

    /** Wipes the changing line, so that what follows starts on a clean one. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        if (terminal) {
            // Two more for the ^C that a terminal echoes.
            drawnWidth += 2;
            draw("");
            err.print('\r');
            err.flush();
        }
    }

    private String status(Duration elapsed) {
        String time = Words.seconds(elapsed);
        String clock = " ".repeat(Math.max(0, 8 - time.length())) + time;
        if (best == null) {
            return clock + "  building the first plan";
        }
        return clock + "  cost " + Words.decimal(best.cost(), 2)
                + (best.unserved() > 0 ? ", " + best.unserved() + " unserved" : "")
                + ", found in iteration " + best.iteration();
    }

    /** Overwrites with spaces, which needs no escape codes. */
    private void draw(String line) {
        err.print('\r' + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        err.flush();
        drawnWidth = line.length();
    }
}
