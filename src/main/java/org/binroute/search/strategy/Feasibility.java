package org.binroute.search.strategy;

import org.binroute.search.StrategyParameters.Cooling;
import org.binroute.search.StrategyParameters.Restoration;
import org.binroute.search.accept.PenaltyManager;
import org.binroute.search.accept.PrizeSchedule;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Penalties;
import org.binroute.search.cost.Scale;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Tally;
import org.jspecify.annotations.Nullable;

/** Sets the penalties and the prize as the default search goes on, and decides when to restore a valid plan. */
public final class Feasibility {
    private final Solution solution;
    private final Scale scale;
    private final Penalties penalties;
    private final PrizeSchedule prizes;
    private final FeasibilityRestoration restoration;

    /** Absent where no rule may be broken. */
    private final @Nullable PenaltyManager manager;

    private boolean isInPart;
    private int stage;
    private long sinceRestoration;
    private int restorationShakes;

    public Feasibility(
            Solution solution,
            CostEvaluator evaluator,
            PrizeSchedule prizes,
            @Nullable PenaltyManager manager,
            FeasibilityRestoration restoration) {
        this.solution = solution;
        scale = evaluator.scale;
        penalties = evaluator.penalties;
        this.prizes = prizes;
        this.manager = manager;
        this.restoration = restoration;
    }

    /** Takes the scale from the first plan. */
    public void begin() {
        scale.fit(solution);
        if (manager != null) {
            manager.reset();
        }
    }

    /** Takes the budget as a share of an ample one, or 0 while that is unknown. Returns the shakes of a restoration, if one was due. */
    public long advance(double progress, double phase, double strictness, double budget) {
        if (manager == null) {
            return 0;
        }
        // A search that barely comes by each visit could mend no fault that it allowed.
        double want = Math.max(1, Cooling.STARVED / budget);
        penalties.setSeverity(Math.min(Restoration.PENALTY_FACTOR, want * want * want));
        if (!isInPart) {
            prizes.advance(progress, phase, manager.isFleetTight());
        }
        manager.advance(strictness);
        int reached = Tally.stageAt(progress);
        boolean due =
                reached > stage || sinceRestoration > (long) Restoration.PERIOD * solution.instance.calendar.planned;
        stage = reached;
        boolean rested = sinceRestoration >= (long) Restoration.RESPITE * restorationShakes;
        return due && !isInPart && (rested || stage == Tally.STAGES - 1) ? restore() : 0;
    }

    /** A part of a plan cannot tell whether the whole fleet is short, and is restored only as it goes back. */
    void enterPart() {
        isInPart = true;
    }

    public void observe() {
        sinceRestoration++;
        if (manager != null && penalties.severity == 1) {
            manager.observe();
        }
    }

    /** Makes the best plan as recent as it can be, and returns the shakes that it took. */
    public int restore() {
        sinceRestoration = 0;
        restorationShakes = restoration.run();
        return restorationShakes;
    }
}
