package org.binroute.search.insert;

import org.binroute.search.Parameters.Drafting;
import org.binroute.search.cost.draft.Draft;
import org.binroute.search.cost.draft.DraftCost;
import org.binroute.search.cost.draft.Drafts;
import org.binroute.search.solution.Nearby;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** Best insertion on drafts: into the trips that the attempt has changed, and those of the visit's nearest neighbours. */
public final class DraftInsertion {
    /** The visits that are best on a new route. They are paid for, and on no draft. */
    public final IntList alone;

    private final DraftCost cost;
    private final Drafts drafts;
    private final Nearby nearby;
    private final int neighbours;
    private final boolean opensRoutes;

    /** The openers of the neighbours' drafts, and by opener plus one the last insertion that has listed it. */
    private final int[] nearTrips;

    private final int[] listedBy;
    private int insertions;

    public DraftInsertion(Solution solution, DraftCost cost) {
        this.cost = cost;
        drafts = cost.drafts;
        alone = new IntList(solution.instance.points);
        nearby = new Nearby(solution);
        opensRoutes = !solution.instance.rules.unloads;
        neighbours = solution.instance.windows.atPoints ? Drafting.NEIGHBOURS_IN_TIME : Drafting.NEIGHBOURS;
        nearTrips = new int[neighbours + 1];
        listedBy = new int[solution.nodes.count() + 1];
    }

    /** Inserts the visit if that adds less than the budget. */
    public boolean insert(int visit, double budget) {
        return insertOutside(Nodes.NONE, visit, budget);
    }

    /** As {@link #insert}, on any trip but that of one opener. */
    boolean insertOutside(int excluded, int visit, double budget) {
        cost.clearOffers(budget);
        // These have room, so they come first and give a price that rules most others out.
        for (int i = 0, count = drafts.copies(); i < count; i++) {
            if (drafts.copy(i).opener != excluded) {
                cost.offer(drafts.copy(i), visit);
            }
        }
        for (int i = 0, count = listNearTrips(visit); i < count; i++) {
            Draft draft = drafts.of(nearTrips[i]);
            if (draft != null && !draft.isCopy) {
                cost.offer(draft, visit);
            }
        }
        // Without this way back, the plan would drift towards too few routes.
        if (opensRoutes && cost.offerAlone(visit)) {
            alone.add(visit);
            return true;
        }
        return cost.insertBest(visit);
    }

    /** Lists each once, without a branch, and returns how many there are. */
    private int listNearTrips(int visit) {
        nearby.find(visit, neighbours);
        int insertion = ++insertions;
        int count = 0;
        for (int rank = 0, most = nearby.size; rank < most; rank++) {
            int opener = drafts.openerOf[nearby.get(rank)];
            nearTrips[count] = opener;
            int differs = listedBy[opener + 1] ^ insertion;
            count += (differs | -differs) >>> (Integer.SIZE - 1);
            listedBy[opener + 1] = insertion;
        }
        return count;
    }
}
