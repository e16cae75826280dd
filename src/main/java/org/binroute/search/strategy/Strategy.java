package org.binroute.search.strategy;

import org.binroute.search.shake.Shake;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/** The decisions of the search loop that a preset makes: how to begin, which shake comes next, and what to accept. */
public interface Strategy {
    /** Commits the first valid solution, from a plan to resume if there is one. */
    void construct(@Nullable Snapshot start);

    /** Called once, before the first iteration. */
    void begin();

    /** Called now and then with the share of the budget that is spent. Returns the shakes that it made itself. */
    long advance(double progress);

    /** How many shakes count as one iteration. */
    int shakesAnIteration();

    Shake nextShake();

    /** Draws how much the value may rise in the coming iteration. */
    double tolerance();

    /** Draws how much a descent is trusted to gain. A shake that has added more gets none. */
    double hope();

    /** Called after each iteration, with whether the value has changed, and whether it is a new best. */
    void record(boolean moved, boolean newBest);

    /** Recombines with another island's elite, and returns whether that gained. */
    boolean receive(Elite migrant);

    /** The solution as it is, with what another island must know to judge it. */
    Elite elite(Snapshot solution);

    /** Called when the search takes up a part of a plan that so many islands share. It must not start again after that. */
    void share(int islands);

    /** Whether it keeps its faults so few that a valid plan is near. */
    boolean isStrict();

    /** Whether the preset's own stopping rule is met. */
    boolean hasConverged();

    /** Called once, when the budget is spent. */
    void finish();
}
