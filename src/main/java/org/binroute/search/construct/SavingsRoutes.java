package org.binroute.search.construct;

import org.binroute.network.Detours;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;

/** Puts the trips of {@link Savings} on trucks, each followed by the nearest that still fits the day. */
final class SavingsRoutes {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final ServicePlanner planner;
    private final RoutePlans plans;
    private final Savings savings;
    private final IntSet ends;
    private final Marks refused;
    private final IntList trip;
    private final RoutePlan plan;

    /** By the end of a trip. */
    private final int[] size;

    /** Those of the day that is being filled. */
    private Truck[] trucks = {};

    SavingsRoutes(Solution solution, CostEvaluator evaluator, ServicePlanner planner, FirstVisits first, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.planner = planner;
        instance = solution.instance;
        plans = new RoutePlans(solution, evaluator);
        savings = new Savings(solution, evaluator, first, random);
        ends = new IntSet(instance.visits);
        refused = new Marks(instance.visits);
        trip = new IntList(instance.visits);
        plan = new RoutePlan(instance);
        size = new int[instance.visits];
    }

    /** Fills an empty solution, perhaps not wholly or validly. */
    void build(StopFlag stop) {
        savings.join(stop);
        for (int day = 0; day < instance.calendar.days; day++) {
            build(day, stop);
        }
    }

    private void build(int day, StopFlag stop) {
        trucks = instance.trucksOn[day];
        ends.clear();
        for (int visit = 0; visit < instance.visits; visit++) {
            if (instance.calendar.day[visit] == day && savings.isEnd(visit)) {
                ends.add(visit);
                trip.clear();
                savings.list(visit, trip);
                size[visit] = trip.size();
            }
        }
        while (!ends.isEmpty() && hasFreeTruck() && !stop.isRequested()) {
            startRoute(
                    instance.rules.unloads
                            ? nearestEnd(trucks[0], trucks[0].depot, Detours.DIRECT)
                            : endOfLongestTrip());
            for (boolean grows = instance.rules.unloads; grows; ) {
                grows = extend();
            }
            placeServices();
            plans.write(plan);
        }
        while (!ends.isEmpty() && instance.rules.unloads && !stop.isRequested()) {
            appendToLeastBusy(ends.get(0));
        }
    }

    /** A trip that no truck had time for is kept whole, since reordering trips often makes the time. */
    private void appendToLeastBusy(int end) {
        take(end);
        evaluator.settle();
        Route best = null;
        for (Route route : solution.journal.routes) {
            if (route != null
                    && route.open
                    && solution.eligibility.allows(route.truck, end)
                    && (best == null || spareTime(route) > spareTime(best))) {
                best = route;
            }
        }
        if (best != null && spareTime(best) > 0) {
            plans.read(best, plan);
            solution.closeRoute(best);
            append(end);
            placeServices();
            plans.write(plan);
        }
    }

    private static double spareTime(Route route) {
        return route.truck.longestDay - route.busy;
    }

    private boolean hasFreeTruck() {
        for (Truck truck : trucks) {
            if (solution.canOpen(truck)) {
                return true;
            }
        }
        return false;
    }

    /** Takes a trip on the free truck, and in the direction, that is cheapest. */
    private void startRoute(int end) {
        Truck bestTruck = savings.preferred[end];
        int bestEnd = end;
        double cheapest = Double.POSITIVE_INFINITY;
        for (Truck truck : trucks) {
            for (int turn = 0; turn < 2 && solution.canOpen(truck); turn++) {
                int first = turn == 0 ? end : savings.otherEnd(end);
                plan.clear(truck);
                append(first);
                planner.chooseSites(plan);
                double value = plans.value(plan, instance.visits) - evaluator.penalties.water * evaluator.walk.dry;
                if (value < cheapest) {
                    cheapest = value;
                    bestTruck = truck;
                    bestEnd = first;
                }
            }
        }
        plan.clear(bestTruck);
        append(bestEnd);
        take(bestEnd);
    }

    private boolean extend() {
        int former = plan.size;
        refused.clear();
        while (refused.size() < Math.min(Parameters.Construction.TRIPS_TRIED, ends.size())) {
            int end = nearestEnd(plan.truck, plan.visits[former - 1], Detours.UNLOAD);
            append(end);
            placeServices();
            plans.value(plan, 0);
            if (evaluator.walk.fitted()) {
                take(end);
                return true;
            }
            refused.add(end);
            plan.endAt(former);
        }
        refused.clear();
        return false;
    }

    private void placeServices() {
        planner.placeRefills(plan, 0, 0);
        planner.chooseSites(plan);
    }

    private void append(int end) {
        trip.clear();
        savings.list(end, trip);
        for (int i = 0; i < trip.size(); i++) {
            plan.add(trip.get(i), Detours.DIRECT);
        }
        plan.endAt(plan.size);
    }

    private void take(int end) {
        ends.remove(end);
        ends.remove(savings.otherEnd(end));
    }

    /** Where trucks run out, the visits left over should be few. */
    private int endOfLongestTrip() {
        int longest = ends.get(0);
        for (int i = 1; i < ends.size(); i++) {
            longest = size[ends.get(i)] > size[longest] ? ends.get(i) : longest;
        }
        return longest;
    }

    private int nearestEnd(Truck truck, int from, int services) {
        int nearest = ends.get(0);
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ends.size(); i++) {
            double length = truck.detours.length(from, ends.get(i), services);
            if (length < shortest && !refused.contains(ends.get(i))) {
                shortest = length;
                nearest = ends.get(i);
            }
        }
        return nearest;
    }
}
