package org.binroute.search.edit;

import org.binroute.model.Route;
import org.binroute.network.Detours;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RouteWalk;
import org.binroute.search.cost.WaterRule;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.Itinerary;
import org.binroute.search.service.Links;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/**
 * Finds the services for one order of points, by trying a few ways to place them. The best way overloads least and
 * misses fewest washes, since no crew could drive any other; then it is least late, and then cheapest.
 */
final class Completion {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final RouteWalk walk;
    private final ServicePlanner planner;
    private final Links links;
    private final Unloadings unloadings;
    private final RoutePlan plan;

    /** Of the route as it is given. Any more may lengthen the longest of its day. */
    private double formerTime;

    /** A way to drive a route, with the washes that it leaves out on purpose. */
    @SuppressWarnings("ArrayRecordComponent")
    record Way(Truck truck, IntList places, boolean[] skipped, double faults, double late, double cost) {
        boolean isValid() {
            return faults == 0 && late == 0;
        }

        Way or(Way other) {
            int order = faults != other.faults
                    ? Double.compare(faults, other.faults)
                    : late != other.late ? Double.compare(late, other.late) : Double.compare(cost, other.cost + 1e-9);
            return order <= 0 ? this : other;
        }
    }

    /** Takes an empty solution, and leaves it so. */
    Completion(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
        walk = evaluator.walk;
        planner = new ServicePlanner(instance, evaluator);
        links = new Links(instance);
        unloadings = new Unloadings(solution, evaluator);
        plan = new RoutePlan(instance);
    }

    /** The route's own services stay unless others are better. It may leave so many points unwashed. */
    Way of(Draft draft, int r, int allowance) {
        Truck truck = draft.truck(r);
        boolean[] skipped = new boolean[instance.visits];
        IntList given = draft.places(r, skipped);
        walk.follow(truck, given, skipped);
        formerTime = walk.time;
        Way fresh = withSkips(redirected(placed(truck, given, 0), allowance), allowance);
        if (allowance > 0 && instance.rules.rationsWater) {
            fresh = fresh.or(withSkips(redirected(placed(truck, given, allowance), allowance), allowance));
        }
        return judge(truck, given, skipped, allowance).or(fresh);
    }

    Route spell(Way way, String type) {
        walk.follow(way.truck, way.places, way.skipped);
        return Itinerary.of(instance, way.truck, type, way.places, walk);
    }

    private Way placed(Truck truck, IntList given, int allowance) {
        plan.clear(truck);
        for (int i = 0; i < given.size(); i++) {
            if (solution.isVisit(given.get(i))) {
                plan.add(given.get(i), Detours.DIRECT);
            }
        }
        planner.placeUnloadings(plan);
        if (planner.placeRefills(plan, 0, allowance)) {
            planner.placeUnloadings(plan);
        }
        planner.chooseSites(plan);
        IntList places = new IntList();
        links.list(plan, places);
        return judge(truck, places, new boolean[instance.visits], allowance);
    }

    /** The planner's shortest paths see neither the clock nor waste that could ride on. */
    private Way redirected(Way way, int allowance) {
        org.binroute.search.solution.Route route = solution.open(way.truck, way.places);
        unloadings.dropIdle();
        unloadings.redirect(true);
        IntList places = new IntList();
        route.list(places);
        evaluator.rollback();
        return judge(way.truck, places, way.skipped, allowance).or(way);
    }

    /** Tries leaving out the slowest optional wash, the slowest two, four, and so on. */
    private Way withSkips(Way way, int allowance) {
        if (!instance.rules.washes || (way.late == 0 && !way.truck.paysForTime)) {
            return way;
        }
        walk.follow(way.truck, way.places, way.skipped);
        IntList optional = new IntList();
        boolean[] skipped = new boolean[instance.visits];
        for (int i = 0; i < way.places.size(); i++) {
            int place = way.places.get(i);
            if (solution.isVisit(place)) {
                skipped[place] = !walk.washed[i];
                optional.addIf(place, walk.washed[i] && !instance.mustWash[place]);
            }
        }
        optional.sortBy(instance.washTime, -1);
        int most = Math.min(optional.size(), allowance - walk.skips);
        Way best = way;
        for (int count = 1; count <= most; count++) {
            skipped[optional.get(count - 1)] = true;
            if (Integer.bitCount(count) == 1 || count == most) {
                best = best.or(judge(way.truck, way.places, skipped.clone(), allowance));
            }
        }
        return best;
    }

    private Way judge(Truck truck, IntList places, boolean[] skipped, int allowance) {
        walk.follow(truck, places, skipped);
        double faults = walk.overload + WaterRule.missed(walk.dry, walk.skips, allowance);
        double longer = instance.problem.longestRouteCost() * Math.max(0, walk.time - formerTime);
        return new Way(truck, places, skipped, faults, walk.late, walk.cost + longer);
    }
}
