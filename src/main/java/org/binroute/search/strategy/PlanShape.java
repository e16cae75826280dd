package org.binroute.search.strategy;

import org.binroute.search.Parameters.Legs;
import org.binroute.search.cost.Scale;
import org.binroute.search.shake.MoveClusters;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;

/**
 * What a plan's trips are like, which decides the heat and the odds of the shakes.
 *
 * @param tripVisits the visits on a visit's trip
 * @param stiffness from 1 up; long trips regroup only by trading long stretches, which takes more heat and more descents
 * @param longShare the share of the way between visits that is on long legs
 */
record PlanShape(double tripVisits, double stiffness, double longShare) {
    static PlanShape of(Solution solution, Scale scale) {
        double visits = Math.max(1, solution.totals.visits);
        double onTrip = 0;
        double onRoute = 0;
        double way = 0;
        double longWay = 0;
        for (int r = 0; r < solution.openRoutes(); r++) {
            Route route = solution.routeAt(r);
            onRoute += route.visits / visits * route.visits;
            for (int index = 0; index < route.tripCount; index++) {
                Trip trip = route.trips[index];
                onTrip += trip.visits() / visits * trip.visits();
                for (int leg = 1; leg < trip.legs - 1; leg++) {
                    way += trip.lengths[leg];
                    longWay += MoveClusters.isLong(trip, leg, scale) ? trip.lengths[leg] : 0;
                }
            }
        }
        // Windows bind a route's trips into one. A lone trip has nothing to trade with.
        double bound = solution.instance.windows.atPoints ? onRoute : onTrip;
        double stiffness = Math.min(Legs.MOST_STIFFNESS, bound * (1 - bound / visits) / Legs.SUPPLE_TRIP);
        return new PlanShape(onTrip, Math.max(1, stiffness), way > 0 ? longWay / way : 1);
    }
}
