package org.binroute.islands;

import org.binroute.model.Objective;
import org.binroute.search.solution.Snapshot;

/** How one island works with the others. Only that island's worker may call it while the run lasts. */
abstract class Cooperation {
    /** What it has sent, how much of that was lost, and how much of what came has gained. */
    long sent;

    long dropped;
    long improved;

    /** The iterations between two exchanges. */
    abstract long interval();

    /** The most of the budget that an epoch may take. */
    double mostShare() {
        return 1;
    }

    /** Whether {@link #exchange} may be called yet, or {@link #close} if this is the last time. */
    abstract boolean isReady(boolean isLast);

    /** Ends an epoch. */
    abstract void exchange();

    /** Takes how much of the epoch, and of the whole budget, is spent. */
    void advance(double shareOfEpoch, double progress) {}

    /** Tells the others not to wait for this island. */
    abstract void close();

    /** The best whole plan that the island knows, its objective, and a number that rises when it changes. */
    abstract Snapshot best();

    abstract Objective bestObjective();

    abstract long improvements();
}
