package org.binroute.search.shake;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Scale;
import org.binroute.search.cost.draft.DraftCost;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.DraftInsertion;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Operator;
import org.binroute.search.util.Rng;

/** Simulated annealing on the drafts alone, by removals of strings. The solution hears only of the result. */
public final class DraftShakes extends Operator {
    /** A smaller change, in short legs, is the rounding of the ruler's floats. */
    private static final double ROUNDING = 1e-4;

    /** Of the last {@link #anneal}: the attempts that it kept, and what they add to the value as drafts see it. */
    public int kept;

    public double change;

    private final Solution solution;
    private final Scale scale;
    private final Rng random;
    private final BestInsertion exact;
    private final DraftCost cost;
    private final Seeds seeds;
    private final DraftStrings strings;
    private final IntList alone;

    public DraftShakes(
            Solution solution, CostEvaluator evaluator, BestInsertion exact, Rng random, double meanRemoved) {
        super("draft strings");
        this.solution = solution;
        this.exact = exact;
        this.random = random;
        scale = evaluator.scale;
        cost = new DraftCost(solution, evaluator);
        DraftInsertion insertion = new DraftInsertion(solution, cost);
        alone = insertion.alone;
        seeds = new Seeds(solution, evaluator, random);
        strings = new DraftStrings(solution, evaluator, cost, insertion, random, meanRemoved);
    }

    /**
     * Makes so many attempts, and returns how many that were. It ends sooner once it has kept enough, or
     * one that needs a new route.
     */
    public int anneal(double temperature, int attempts, int mostKept) {
        cost.begin();
        alone.clear();
        kept = 0;
        change = 0;
        int made = 0;
        while (made < attempts && kept < mostKept && alone.isEmpty() && solution.totals.visits > 0) {
            made++;
            conclude(strings.attempt(seeds.drawRouted(), temperature * random.exponential()));
        }
        return made;
    }

    /** Changes the solution as the drafts have changed, or gives up halfway where no truck is left for a new route. */
    public boolean write() {
        cost.write();
        for (int i = 0; i < alone.size(); i++) {
            if (!exact.insertApart(alone.get(i), Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }

    private void conclude(boolean passed) {
        if (passed && Math.abs(cost.change) > ROUNDING * scale.leg) {
            kept++;
            change += cost.change;
            cost.keep();
        } else {
            alone.clear();
            cost.undo();
        }
    }
}
