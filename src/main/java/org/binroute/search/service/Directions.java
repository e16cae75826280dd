package org.binroute.search.service;

import org.binroute.search.Parameters.Services;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Chooses which way the changed trips are driven, and which approach each changed visit takes. */
public final class Directions {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final ApproachPath path;
    private final IntList stretch = new IntList();
    private final IntList places = new IntList();
    private final IntList former = new IntList();

    public Directions(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        path = new ApproachPath(solution.instance);
    }

    public void choose() {
        evaluator.summarise();
        for (int i = 0; i < solution.journal.editedTrips.size(); i++) {
            Trip trip = solution.journal.editedTrip(i);
            if (trip.isInUse && solution.instance.rules.directed) {
                chooseApproaches(trip);
            } else if (trip.isInUse && evaluator.load.isBetterReversed(trip)) {
                places.clear();
                trip.list(places);
                places.reverse();
                solution.rewrite(trip, places);
            }
        }
    }

    private void chooseApproaches(Trip trip) {
        int first = Math.max(1, trip.unchangedHead() - Services.APPROACH_REACH);
        int end = Math.min(trip.legs, trip.legs + 1 - trip.unchangedTail() + Services.APPROACH_REACH);
        if (first >= end) {
            return;
        }
        stretch.clear();
        stretch.add(trip.places, first, end);
        boolean mindsTime = trip.route.late > 0;
        path.choose(
                trip.route.truck,
                trip.places[first - 1],
                stretch,
                trip.places[end],
                mindsTime ? evaluator.penalties.time : 0);
        former.clear();
        trip.list(former);
        places.copy(former);
        boolean differs = false;
        for (int position = first; position < end; position++) {
            differs |= trip.places[position] != stretch.get(position - first);
            places.set(position - 1, stretch.get(position - first));
        }
        if (differs) {
            // The shortest way is not always the quickest, and only the evaluator sees the clock.
            double value = evaluator.value();
            solution.rewrite(trip, places);
            if (evaluator.value() > value) {
                solution.rewrite(trip, former);
            }
        }
    }
}
