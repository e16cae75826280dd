package org.binroute.search.insert;

import org.binroute.search.Parameters.Insertion;
import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RemovalCost;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.jspecify.annotations.Nullable;

/** Mends an insertion that has overloaded a trip, by passing one of that trip's visits on to a neighbouring one. */
public final class Ejection {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final BestInsertion insertion;
    private final IntList ejected = new IntList();

    public Ejection(Solution solution, CostEvaluator evaluator, BestInsertion insertion) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.insertion = insertion;
        instance = solution.instance;
    }

    /** Returns whether a visit has moved, and left the iteration's change below the limit. If not, it may be on no trip. */
    public boolean apply(double limit) {
        Trip trip = mostOverloaded();
        int position = trip == null ? 0 : easiestToMove(trip);
        if (trip == null || position == 0) {
            return false;
        }
        ejected.clear();
        evaluator.removals.remove(trip, position, 1, ejected);
        evaluator.removals.finish(trip);
        return insertion.insertOutside(trip, ejected.get(0), limit - evaluator.change);
    }

    private @Nullable Trip mostOverloaded() {
        Trip worst = null;
        double most = Strings.LEAST_RELIEF * evaluator.scale.leg;
        for (int i = 0; i < solution.journal.editedTrips.size(); i++) {
            Trip trip = solution.journal.editedTrip(i);
            double added = trip.isInUse ? evaluator.load.addedPenalty(trip) : 0;
            if (added > most) {
                most = added;
                worst = trip;
            }
        }
        return worst;
    }

    /** The position of the visit that seems to save most by leaving; 0 if none has another trip nearby. */
    private int easiestToMove(Trip trip) {
        int easiest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int position = 1; position < trip.legs && trip.legs <= Insertion.LONGEST_SCANNED_TRIP; position++) {
            int visit = trip.places[position];
            if (solution.isVisit(visit)) {
                double price = evaluator.load.boundWith(trip, -instance.packed.amounts[visit])
                        - RemovalCost.saving(trip, position);
                price += price < least ? leastOverloadElsewhere(trip, visit) : 0;
                if (price < least) {
                    least = price;
                    easiest = position;
                }
            }
        }
        return easiest;
    }

    private double leastOverloadElsewhere(Trip trip, int visit) {
        double least = Double.POSITIVE_INFINITY;
        int point = instance.calendar.point[visit];
        int firstSlot = instance.calendar.slot[visit] - point;
        for (int rank = 0, most = Math.min(Strings.EJECTION_NEIGHBOURS, instance.neighbours.count);
                rank < most;
                rank++) {
            int other = solution.coverage.tripOf[firstSlot + instance.neighbours.of(point, rank)];
            if (other != 0 && other != trip.id) {
                double price = evaluator.load.boundWith(solution.journal.trips[other], instance.packed.amounts[visit]);
                least = price < least ? price : least;
            }
        }
        return least;
    }
}
