package org.binroute.cli;

/**
 * While open, Ctrl-C and SIGTERM ask a command to finish early instead of ending the process.
 *
 * <p>Either signal starts the JVM's shutdown, which lasts as long as its hooks run. Ours waits for the command's
 * thread, and that thread ends the process through {@link #exit}.
 */
final class StopSignals implements AutoCloseable {
    /** What the JVM says to whoever adds a hook too late. */
    private static final String TOO_LATE = "Shutdown in progress";

    private static volatile boolean received;

    private final Thread hook;

    private StopSignals(Runnable stop) {
        Thread command = Thread.currentThread();
        hook = new Thread("binroute-stop") {
            @Override
            public void run() {
                received = true;
                stop.run();
                try {
                    command.join();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        };
    }

    /** Runs {@code stop}, on another thread, at the first signal. Keep it open until the results are written. */
    static StopSignals calling(Runnable stop) {
        StopSignals signals = new StopSignals(stop);
        Runtime.getRuntime().addShutdownHook(signals.hook);
        return signals;
    }

    /** Whether a failure only shows that a signal came during start-up, and is ending the process. */
    static boolean caused(Throwable failure) {
        return failure instanceof IllegalStateException && TOO_LATE.equals(failure.getMessage());
    }

    /** Ends the process with this code, also when a signal has begun a shutdown that would block System.exit. */
    static void exit(int code) {
        if (received) {
            Runtime.getRuntime().halt(code);
        }
        System.exit(code);
    }

    boolean received() {
        return received;
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            received = true;
        }
    }
}
