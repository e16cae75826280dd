package org.binroute.search.shake;

import org.binroute.network.Neighbours;
import org.binroute.search.Parameters.Drafting;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Scale;
import org.binroute.search.cost.draft.Draft;
import org.binroute.search.cost.draft.DraftCost;
import org.binroute.search.cost.draft.Drafts;
import org.binroute.search.insert.DraftEjection;
import org.binroute.search.insert.DraftInsertion;
import org.binroute.search.insert.InsertionOrder;
import org.binroute.search.solution.Nearby;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** {@link RemoveStrings} on drafts. It adds no unloading and leaves no point out, so both are needed. */
final class DraftStrings {
    private final Scale scale;
    private final Rng random;
    private final DraftCost cost;
    private final Drafts drafts;
    private final DraftInsertion insertion;
    private final DraftEjection ejection;
    private final InsertionOrder order;
    private final StringShape shape;
    private final Nearby nearby;
    private final IntList removed;

    DraftStrings(
            Solution solution,
            CostEvaluator evaluator,
            DraftCost cost,
            DraftInsertion insertion,
            Rng random,
            double meanRemoved) {
        this.cost = cost;
        this.insertion = insertion;
        this.random = random;
        scale = evaluator.scale;
        drafts = cost.drafts;
        ejection = new DraftEjection(solution, scale, cost, insertion);
        order = new InsertionOrder(solution.instance, random);
        shape = new StringShape(random, Drafting.REMOVAL_FACTOR * meanRemoved, Drafting.LEAST_STRINGS);
        nearby = new Nearby(solution);
        removed = new IntList(solution.instance.points);
    }

    /** Returns whether the attempt round a visit adds less than the tolerance. */
    boolean attempt(int seed, double tolerance) {
        removed.clear();
        removeAround(seed);
        order.arrange(removed);
        double hoped = tolerance + Drafting.EJECTION_HOPE * scale.leg;
        for (int i = 0; i < removed.size(); i++) {
            if (!insertion.insert(removed.get(i), hoped - cost.change)) {
                return false;
            }
        }
        for (int left = Drafting.EJECTIONS; left > 0 && cost.change >= tolerance; left--) {
            if (!ejection.apply(left > 1 ? hoped : tolerance)) {
                return false;
            }
        }
        return cost.change < tolerance;
    }

    private void removeAround(int seed) {
        Draft home = drafts.of(drafts.openerOf[seed]);
        int strings = shape.drawCount(home == null ? 0 : home.legs - 1);
        nearby.find(seed, Neighbours.MOST);
        for (int rank = -1; rank < nearby.size && drafts.copies() < strings; rank++) {
            int visit = rank < 0 ? seed : nearby.get(rank);
            Draft draft = drafts.of(drafts.openerOf[visit]);
            if (draft != null && !draft.isCopy && drafts.hasSpaceOn(draft)) {
                cut(draft, drafts.positionOf[visit]);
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
