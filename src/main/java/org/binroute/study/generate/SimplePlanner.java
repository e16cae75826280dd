package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;

/**
 * Plans a generated problem by cutting one tour wherever a truck's shift is over. The shift that this needs is the
 * instance's, so a full plan always exists and no change to the solver moves an instance.
 */
final class SimplePlanner {
    private final Problem problem;
    private final List<Point> tour;

    SimplePlanner(Problem problem) {
        this.problem = problem;
        this.tour = GiantTour.through(problem);
    }

    /** A whole shift that is enough for the fleet, while one unit less is not. */
    int shortestShift() {
        int tooShort = 0;
        int enough = Integer.MAX_VALUE;
        while (enough - tooShort > 1) {
            int shift = tooShort + (enough - tooShort) / 2;
            if (fits(shift)) {
                enough = shift;
            } else {
                tooShort = shift;
            }
        }
        return enough;
    }

    /** The routes under a shift; none if some point is out of reach in that time. */
    List<Route> routes(double shift) {
        List<Route> routes = new ArrayList<>();
        int next = 0;
        while (next < tour.size()) {
            int count = mostPointsWithin(shift, next);
            if (count == 0) {
                return List.of();
            }
            SimpleRoute route = new SimpleRoute(problem);
            tour.subList(next, next + count).forEach(route::serve);
            routes.add(route.finish());
            next += count;
        }
        return routes;
    }

    private boolean fits(int shift) {
        int trucks = routes(shift).size();
        return trucks > 0 && trucks <= problem.vehicleTypes().get(0).count();
    }

    private int mostPointsWithin(double shift, int first) {
        SimpleRoute trial = new SimpleRoute(problem);
        for (int next = first; next < tour.size(); next++) {
            trial.serve(tour.get(next));
            if (trial.durationIfFinished() > shift) {
                return next - first;
            }
        }
        return tour.size() - first;
    }
}
