package org.binroute.search;

/** The decisions of the search loop that a preset makes: how to begin, which shake comes next, and what to accept. */
interface Strategy {
    /** Called once, when the first valid solution is committed. */
    void begin(boolean resumed);

    /** Called now and then with the share of the budget that is spent. Returns how strict to be, from 0 to 1. */
    double advance(double progress);

    Shake nextShake();

    /** Draws how much the value may rise in the coming iteration. */
    double tolerance();

    /** Called after each iteration, with whether it changed the value and whether it found a new best. */
    void record(boolean moved, boolean newBest);

    /** Whether the preset's own stopping rule is met. */
    boolean hasConverged();

    /** Called for each migrant of this cycle: whether to recombine with it. */
    default boolean admitsMigrant() {
        return true;
    }

    /** See {@link Elite}. */
    default int cycle() {
        return 0;
    }
}
