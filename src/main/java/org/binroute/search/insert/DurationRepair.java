package org.binroute.search.insert;

import org.binroute.search.PaperParameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RemovalCost;
import org.binroute.search.data.Visits;
import org.binroute.search.service.Repair;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** The paper's last repair operator: after the services are repaired, visits are moved off routes that are too long. */
public final class DurationRepair implements Repair {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Repair services;
    private final BestInsertion insertion;
    private final Unloadings unloadings;

    public DurationRepair(Solution solution, CostEvaluator evaluator, Repair services, BestInsertion insertion) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.services = services;
        this.insertion = insertion;
        unloadings = new Unloadings(solution, evaluator);
    }

    @Override
    public void run(double limit) {
        services.run(limit);
        IntList touched = solution.journal.editedRoutes;
        for (int i = 0; i < touched.size(); i++) {
            Route route = solution.journal.routes[touched.get(i)];
            for (int left = PaperParameters.MOST_MOVED_FOR_TIME;
                    left > 0 && isLate(route) && route.visits > 1;
                    left--) {
                int visit = farthestOutOfTheWay(route);
                solution.remove(visit);
                insertion.insert(visit);
            }
        }
        unloadings.dropIdle();
    }

    @Override
    public void placeServices(RoutePlan plan) {
        services.placeServices(plan);
    }

    private boolean isLate(Route route) {
        evaluator.settle();
        return route.isOpen && route.figures.late > 0;
    }

    private int farthestOutOfTheWay(Route route) {
        int farthest = Visits.NONE;
        double most = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            for (int position = 1; position < trip.legs; position++) {
                if (solution.isVisit(trip.places[position]) && RemovalCost.saving(trip, position) > most) {
                    most = RemovalCost.saving(trip, position);
                    farthest = trip.places[position];
                }
            }
        }
        return farthest;
    }
}
