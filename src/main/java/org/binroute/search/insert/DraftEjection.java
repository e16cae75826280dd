package org.binroute.search.insert;

import org.binroute.search.Parameters.Drafting;
import org.binroute.search.cost.Scale;
import org.binroute.search.cost.draft.Draft;
import org.binroute.search.cost.draft.DraftCost;
import org.binroute.search.cost.draft.Drafts;
import org.binroute.search.solution.Nearby;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.jspecify.annotations.Nullable;

/** Saves an attempt that has overloaded a draft, by passing one of its visits on to a neighbouring trip. */
public final class DraftEjection {
    private final DraftCost cost;
    private final Drafts drafts;
    private final DraftInsertion insertion;
    private final Scale scale;
    private final Nearby nearby;
    private final long[] amounts;
    private final int visits;
    private final IntList ejected = new IntList(1);

    public DraftEjection(Solution solution, Scale scale, DraftCost cost, DraftInsertion insertion) {
        this.cost = cost;
        this.insertion = insertion;
        this.scale = scale;
        drafts = cost.drafts;
        nearby = new Nearby(solution);
        amounts = solution.instance.packed.amounts;
        visits = solution.instance.visits;
    }

    /** Returns whether a visit has moved, and left the attempt's change below the limit. If not, it may be on no draft. */
    public boolean apply(double limit) {
        Draft draft = mostOverloaded();
        int position = draft == null ? 0 : easiestToMove(draft);
        if (draft == null || position == 0) {
            return false;
        }
        ejected.clear();
        cost.settle(cost.remove(draft, position, 1, ejected));
        return insertion.insertOutside(draft.opener, ejected.get(0), limit - cost.change);
    }

    private @Nullable Draft mostOverloaded() {
        Draft worst = null;
        double most = Drafting.LEAST_RELIEF * scale.leg;
        for (int i = 0; i < drafts.copies(); i++) {
            double added = cost.addedOverload(drafts.copy(i));
            if (added > most) {
                most = added;
                worst = drafts.copy(i);
            }
        }
        return worst;
    }

    /** The position of the visit that seems to save most by leaving; 0 if none has another trip nearby. */
    private int easiestToMove(Draft draft) {
        int easiest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int position = 1; position < draft.legs; position++) {
            int visit = draft.places[position];
            if (visit < visits) {
                double price = cost.bound(draft, -amounts[visit]) - cost.saving(draft, position);
                price += price < least ? leastOverloadElsewhere(draft, visit) : 0;
                if (price < least) {
                    least = price;
                    easiest = position;
                }
            }
        }
        return easiest;
    }

    private double leastOverloadElsewhere(Draft draft, int visit) {
        double least = Double.POSITIVE_INFINITY;
        nearby.find(visit, Drafting.EJECTION_NEIGHBOURS);
        for (int rank = 0; rank < nearby.size; rank++) {
            Draft other = drafts.of(drafts.openerOf[nearby.get(rank)]);
            if (other != draft && other != null) {
                double price = cost.bound(other, amounts[visit]);
                least = price < least ? price : least;
            }
        }
        return least;
    }
}
