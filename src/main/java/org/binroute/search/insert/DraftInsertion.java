package org.binroute.search.insert;

import org.binroute.search.Parameters.Drafting;
import org.binroute.search.cost.draft.Draft;
import org.binroute.search.cost.draft.DraftCost;
import org.binroute.search.cost.draft.Drafts;
import org.binroute.search.solution.Nearby;
import org.binroute.search.solution.Solution;
import org.jspecify.annotations.Nullable;

/** Best insertion on drafts: into the trips that the attempt has changed, and those of the visit's nearest neighbours. */
public final class DraftInsertion {
    private final DraftCost cost;
    private final Drafts drafts;
    private final int[] tripOf;
    private final Nearby nearby;
    private final int neighbours;
    private final boolean opensRoutes;

    /** By the lowest six bits of an opener. Of two trips that share them only one is tried, which is rare. */
    private final int[] openers = new int[Long.SIZE];

    private @Nullable Draft best;
    private double bestPrice;
    private int bestLeg;

    public DraftInsertion(Solution solution, DraftCost cost) {
        this.cost = cost;
        drafts = cost.drafts;
        tripOf = solution.nodes.trip;
        nearby = new Nearby(solution);
        opensRoutes = !solution.instance.rules.unloads;
        neighbours = solution.instance.windows.atPoints ? Drafting.NEIGHBOURS_IN_TIME : Drafting.NEIGHBOURS;
    }

    /** Inserts the visit if that adds less than the budget. One that is best on a new route is paid for, and put nowhere. */
    public boolean insert(int visit, double budget) {
        best = null;
        bestPrice = budget;
        // These have room, so they come first and give a price that rules most others out.
        for (int i = 0; i < drafts.copies(); i++) {
            tryOn(drafts.copy(i), visit);
        }
        for (long trips = nearTrips(visit); trips != 0; trips &= trips - 1) {
            Draft draft = drafts.of(openers[Long.numberOfTrailingZeros(trips)]);
            if (draft != null && !draft.isCopy()) {
                tryOn(draft, visit);
            }
        }
        // Without this way back, the plan would drift towards too few routes.
        double alone = opensRoutes ? cost.priceAlone(visit, bestPrice) : bestPrice;
        if (alone < bestPrice) {
            cost.change += alone;
            return true;
        }
        if (best == null) {
            return false;
        }
        cost.insert(best, visit, bestLeg);
        return true;
    }

    /** A set of indices into {@link #openers}, made without a branch. */
    private long nearTrips(int visit) {
        nearby.find(visit, neighbours);
        long trips = 0;
        for (int rank = 0, count = nearby.size; rank < count; rank++) {
            int opener = tripOf[nearby.get(rank)];
            openers[opener & (Long.SIZE - 1)] = opener;
            trips |= 1L << opener;
        }
        return trips;
    }

    private void tryOn(Draft draft, int visit) {
        if (cost.bound(draft, visit) < bestPrice && drafts.hasSpaceOn(draft)) {
            double price = cost.price(draft, visit, bestPrice);
            if (price < bestPrice) {
                bestPrice = price;
                best = draft;
                bestLeg = cost.leg;
            }
        }
    }
}
