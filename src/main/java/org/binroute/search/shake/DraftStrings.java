package org.binroute.search.shake;

import org.binroute.network.Neighbours;
import org.binroute.search.Parameters.Drafting;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.draft.Draft;
import org.binroute.search.cost.draft.DraftCost;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.DraftInsertion;
import org.binroute.search.insert.InsertionOrder;
import org.binroute.search.solution.Nearby;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/**
 * Tries many removals of strings on drafts, and makes the first that changes something and stays within the limit.
 *
 * <p>Nine removals in ten end where they began, or too dear. A draft finds that out in a twentieth of the time that
 * {@link RemoveStrings} and a descent take. It adds no unloading and leaves no point out, so both shakes are needed.
 */
public final class DraftStrings extends Shake {
    /** A smaller change, in short legs, is the rounding of the ruler's floats. */
    private static final double ROUNDING = 1e-4;

    private final CostEvaluator evaluator;
    private final BestInsertion exact;
    private final DraftCost cost;
    private final DraftInsertion insertion;
    private final InsertionOrder order;
    private final Seeds seeds;
    private final StringShape shape;
    private final Nearby nearby;
    private final IntList removed;

    public DraftStrings(
            Solution solution, CostEvaluator evaluator, BestInsertion exact, Rng random, double meanRemoved) {
        super("draft strings", solution, random);
        this.evaluator = evaluator;
        this.exact = exact;
        cost = new DraftCost(solution, evaluator);
        insertion = new DraftInsertion(solution, cost);
        order = new InsertionOrder(instance, random);
        seeds = new Seeds(solution, evaluator, random);
        shape = new StringShape(random, meanRemoved, Drafting.LEAST_STRINGS);
        nearby = new Nearby(solution);
        removed = new IntList(instance.points);
    }

    /** A descent would take longer than all the attempts, and mostly undo what the heat has allowed. */
    @Override
    public double hope(double usual) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean apply(double limit) {
        double tolerance = limit - evaluator.value();
        cost.begin();
        boolean passed = false;
        for (int left = solution.totals.visits > 0 ? Drafting.ATTEMPTS : 0; left > 0 && !passed; left--) {
            passed = attempt(tolerance) && Math.abs(cost.change) > ROUNDING * evaluator.scale.leg;
            if (passed) {
                cost.drafts.write(removed);
            }
            cost.undo();
        }
        return passed && openRoutes();
    }

    /** For the visits that the drafts have left alone. */
    private boolean openRoutes() {
        for (int i = 0; i < removed.size(); i++) {
            if (!nodes.isRouted(removed.get(i)) && !exact.insertApart(removed.get(i), Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }

    private boolean attempt(double tolerance) {
        removed.clear();
        removeAround(seeds.drawRouted());
        order.arrange(removed);
        for (int i = 0; i < removed.size(); i++) {
            if (!insertion.insert(removed.get(i), tolerance - cost.change)) {
                return false;
            }
        }
        return true;
    }

    private void removeAround(int seed) {
        int strings = shape.drawCount(solution.trip(seed).visits);
        nearby.find(seed, Neighbours.MOST);
        for (int rank = -1; rank < nearby.size && cost.drafts.copies() < strings; rank++) {
            int visit = rank < 0 ? seed : nearby.get(rank);
            Draft draft = cost.drafts.of(nodes.trip[visit]);
            if (draft != null && !draft.isCopy() && cost.drafts.hasSpaceOn(draft)) {
                cut(draft, draft.positionOf(visit));
            }
        }
    }

    private void cut(Draft draft, int around) {
        shape.draw(draft.legs - 1);
        int earliest = Math.max(1, around - shape.width() + 1);
        int latest = Math.min(around, draft.legs - shape.width());
        int first = earliest + random.below(latest - earliest + 1);
        Draft left = draft;
        if (shape.kept > 0) {
            left = cost.remove(left, first + shape.beforeKept + shape.kept, shape.length - shape.beforeKept, removed);
        }
        cost.settle(cost.remove(left, first, shape.beforeKept, removed));
    }
}
