package org.binroute.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * While open, Ctrl-C and SIGTERM ask a command to finish early instead of ending the process. A second Ctrl-C ends it.
 *
 * <p>A shutdown hook cannot do this: it could not choose the exit code, and reports would be written in a dying JVM.
 */
final class StopSignals implements AutoCloseable, SignalHandler {
    private static final int KILLED_BY_SIGINT = 130;

    /** Wrappers such as timeout(1) deliver one signal twice in quick succession. */
    private static final long ECHO_NANOS = 500_000_000;

    private final Map<Signal, SignalHandler> replaced = new LinkedHashMap<>();
    private final Runnable stop;
    private boolean received;
    private long receivedAt;

    private StopSignals(Runnable stop) {
        this.stop = stop;
    }

    /** Runs {@code stop}, on another thread, at the first signal. */
    static StopSignals calling(Runnable stop) {
        StopSignals signals = new StopSignals(stop);
        for (String name : List.of("INT", "TERM")) {
            Signal signal = new Signal(name);
            try {
                signals.replaced.put(signal, Signal.handle(signal, signals));
            } catch (IllegalArgumentException expected) {
                // Under -Xrs the JVM leaves signals to the operating system.
            }
        }
        return signals;
    }

    synchronized boolean received() {
        return received;
    }

    @Override
    public synchronized void handle(Signal signal) {
        if (!received) {
            received = true;
            receivedAt = System.nanoTime();
            stop.run();
        } else if (signal.getName().equals("INT") && System.nanoTime() - receivedAt > ECHO_NANOS) {
            System.exit(KILLED_BY_SIGINT);
        }
    }

    @Override
    public void close() {
        for (Map.Entry<Signal, SignalHandler> entry : replaced.entrySet()) {
            Signal.handle(entry.getKey(), entry.getValue());
        }
    }
}
