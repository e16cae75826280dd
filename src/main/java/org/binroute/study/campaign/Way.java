package org.binroute.study.campaign;

import java.util.Locale;

/** How a run is done, which every report says. */
public enum Way {
    COLD("Cold runs are whole processes of 'binroute solve': their time includes start-up, reading and compilation."),
    WARM("Warm runs share one JVM, as in a service: their time leaves out start-up and reading, "
            + "and 'binroute solve' gets less done in the same time."),
    SIMULATED("Simulated runs give each island the work of one in a cold run here, with the same serial set-up. "
            + "They leave out memory bandwidth, shared caches, sockets, and clock speed under full load."),
    OUTSIDE("An outside solver's time is that of its whole process, started cold.");

    private final String explanation;

    Way(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
