package org.binroute.search.construct;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.service.Repair;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.StopFlag;

/** Makes a solution valid by placing the services of broken routes anew, and then by taking visits off them. */
final class Shedding {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final PatternInsertion patterns;
    private final Repair repair;
    private final StopFlag stop;
    private final RoutePlans plans;
    private final RoutePlan plan;
    private final IntList shed = new IntList();

    Shedding(Solution solution, CostEvaluator evaluator, PatternInsertion patterns, Repair repair, StopFlag stop) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.patterns = patterns;
        this.repair = repair;
        this.stop = stop;
        plans = new RoutePlans(solution, evaluator);
        plan = new RoutePlan(solution.instance);
    }

    /** Commits. Once told to stop, it takes all visits off a route that stays broken. */
    void mend() {
        withdrawStrays();
        do {
            mendRoutes();
        } while (withdrawStrays());
    }

    /** Leaves out the points that break a tie or have lost some of their days, and returns whether there were any. */
    boolean withdrawStrays() {
        boolean any = false;
        while (patterns.withdrawOffender() != Visits.NONE) {
            any = true;
        }
        for (int point = 0; solution.instance.rules.periodic && point < solution.instance.points; point++) {
            if (!solution.coverage.isConsistent(point)) {
                patterns.withdraw(point);
                any = true;
            }
        }
        if (any) {
            repair.run(Double.POSITIVE_INFINITY);
        }
        return any;
    }

    private void mendRoutes() {
        evaluator.commit();
        for (int id = 0; id < solution.journal.routes.length; id++) {
            Route route = solution.journal.routes[id];
            if (route != null && route.isOpen && evaluator.isAtFault(route)) {
                tryOtherServices(route);
                while (route.isOpen && evaluator.isAtFault(route)) {
                    shed(route, stop.isRequested());
                    repair.run(Double.POSITIVE_INFINITY);
                    evaluator.commit();
                }
            }
        }
    }

    private void tryOtherServices(Route route) {
        double value = evaluator.value();
        plans.read(route, plan);
        repair.placeServices(plan);
        plans.rewrite(route, plan);
        repair.run(Double.POSITIVE_INFINITY);
        if (evaluator.value() < value) {
            evaluator.commit();
        } else {
            evaluator.rollback();
        }
    }

    /** Takes at least one visit off a settled route, and perhaps not yet enough. */
    private void shed(Route route, boolean all) {
        shed.clear();
        for (int index = 0; index < route.tripCount; index++) {
            list(route.trips[index], all);
        }
        if (shed.isEmpty()) {
            shed.add(visitNear(route, evaluator.duration.firstLate(route)));
        }
        for (int i = 0; i < shed.size(); i++) {
            solution.remove(shed.get(i));
        }
    }

    /** Those that the truck may not make, and the last of an overloaded trip. */
    private void list(Trip trip, boolean all) {
        boolean isOverloaded = trip.figures.overloadedTrips > 0;
        for (int position = trip.legs - 1; position > 0; position--) {
            int place = trip.places[position];
            if (solution.isVisit(place)
                    && (all || isOverloaded || evaluator.access.isAtFault(trip.route.truck, place, -shed.size()))) {
                shed.add(place);
                isOverloaded = false;
            }
        }
    }

    /** The last up to a position, or else the first. */
    private int visitNear(Route route, int position) {
        int visit = Visits.NONE;
        for (int at = 1; at < route.legs && (at <= position || visit == Visits.NONE); at++) {
            visit = solution.isVisit(route.placeAt(at)) ? route.placeAt(at) : visit;
        }
        return visit;
    }
}
