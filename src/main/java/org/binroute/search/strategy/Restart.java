package org.binroute.search.strategy;

import org.binroute.search.construct.Construction;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.crossover.TourCrossover;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Operator;
import org.binroute.search.util.StopFlag;
import org.jspecify.annotations.Nullable;

/** The paper's diversification: the solution is replaced by MX1 of the best one and another. */
public final class Restart extends Operator {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Incumbent incumbent;
    private final Improver improver;
    private final Construction construction;
    private final TourCrossover crossover;
    private final StopFlag stop;

    public Restart(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Improver improver,
            Construction construction,
            TourCrossover crossover,
            StopFlag stop) {
        super("MX1 restart");
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        this.improver = improver;
        this.construction = construction;
        this.crossover = crossover;
        this.stop = stop;
    }

    /** Inserts visits in random order, into a plan to resume if there is one. */
    public void construct(@Nullable Snapshot start) {
        (start == null ? Snapshot.empty(solution.instance) : start).restore(solution);
        construction.completeByChance();
    }

    /** Runs the local search over the whole solution, and returns whether that gave a new best. */
    boolean polish() {
        boolean newBest = false;
        for (int served = -1; served() > served && !stop.isRequested(); ) {
            served = served();
            newBest |= improver.improveEverywhere();
            // Shorter routes have time for visits that were left out.
            construction.completeByChance();
            newBest |= incumbent.update();
        }
        return newBest;
    }

    /** Crosses the best with a fresh construction, and returns whether the child is a new best. */
    boolean fromFreshPlan() {
        construct(null);
        return from(evaluator.snapshot());
    }

    boolean from(Snapshot mate) {
        earnings.calls++;
        Snapshot best = incumbent.snapshot();
        crossover.apply(best, mate);
        construction.completeByChance();
        boolean newBest = polish();
        if (newBest) {
            earnings.improvements++;
            earnings.gain += best.objective().cost() - incumbent.cost();
        }
        return newBest;
    }

    /** Goes on from a migrant if it beats the best, and returns whether it does. */
    boolean adoptIfBetter(Snapshot migrant) {
        migrant.restore(solution);
        return improver.conclude(incumbent.isBeaten());
    }

    private int served() {
        return solution.coverage.scope.size() - solution.coverage.unserved.size();
    }

    public double cost() {
        return evaluator.cost();
    }
}
