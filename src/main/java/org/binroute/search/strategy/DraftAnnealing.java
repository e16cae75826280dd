package org.binroute.search.strategy;

import org.binroute.search.Parameters.Drafting;
import org.binroute.search.accept.Annealing;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.shake.DraftShakes;
import org.binroute.search.solution.Solution;

/**
 * Lets the drafts run ahead of the solution for a while, and then has the solution judge the result as a whole.
 *
 * <p>Where drafts see every rule that binds, the solution agrees with them, and they may keep more and more attempts
 * between two verdicts. Where they are blind to one, each refusal lowers that number, down to one.
 */
public final class DraftAnnealing {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Improver improver;
    private final DraftShakes shakes;
    private double mostKept = 1;

    public DraftAnnealing(Solution solution, CostEvaluator evaluator, Improver improver, DraftShakes shakes) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.improver = improver;
        this.shakes = shakes;
    }

    /** Makes at least one iteration and at most so many, and returns how many. */
    int run(Annealing annealing, int most) {
        double value = evaluator.value();
        double cost = solution.totals.cost;
        int attempts = shakes.anneal(annealing.temperature(), most * Drafting.ATTEMPTS, (int) mostKept);
        int iterations = Math.max(1, Math.round((float) attempts / Drafting.ATTEMPTS));
        shakes.earnings.calls += iterations;
        if (shakes.kept > 0) {
            // What the drafts have accepted stands, so only what they did not see is on trial.
            double limit = value + Math.max(0, shakes.change) + annealing.tolerance();
            // A descent would mostly undo what the heat has allowed.
            boolean accepted = shakes.write() && improver.improve(limit, Double.NEGATIVE_INFINITY);
            improver.involve(shakes);
            improver.conclude(accepted);
            shakes.earnings.improvements += solution.totals.cost < cost - evaluator.scale.noise(value) ? 1 : 0;
            if (!accepted) {
                mostKept = Math.max(1, mostKept * Drafting.DISTRUST);
            } else if (shakes.kept >= (int) mostKept) {
                mostKept *= Drafting.TRUST;
            }
        }
        return iterations;
    }
}
