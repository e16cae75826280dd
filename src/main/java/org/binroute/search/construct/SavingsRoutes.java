package org.binroute.search.construct;

import java.util.Arrays;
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

    private final IntList trip;
    private final RoutePlan plan;

    /** Those of the day that is being filled. */
    private Truck[] trucks = {};

    private FreeEnds ends;

    SavingsRoutes(Solution solution, CostEvaluator evaluator, ServicePlanner planner, FirstVisits first, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.planner = planner;
        instance = solution.instance;
        plans = new RoutePlans(solution, evaluator);
        savings = new Savings(solution, evaluator, first, random);

        ends = new FreeEnds(instance);
        trip = new IntList();
        plan = new RoutePlan(instance);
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
        ends = new FreeEnds(instance);
        for (int visit = 0; visit < instance.visits; visit++) {
            if (instance.calendar.day[visit] == day && savings.isEnd(visit)) {
                ends.all.add(visit);
            }
        }
        if (instance.rules.unloads) {
            chainTrips(stop);
        } else {
            sendLongestTrips(stop);
        }
    }

    private void chainTrips(StopFlag stop) {
        while (!ends.all.isEmpty() && hasFreeTruck() && !stop.isRequested()) {
            startRoute(ends.nearestTo(trucks[0].depot));
            for (boolean grows = true; grows; ) {
                grows = extend();
            }
            placeServices();
            plans.write(plan);
        }
        while (!ends.all.isEmpty() && !stop.isRequested()) {
            appendToLeastBusy(ends.all.get(0));
        }
    }

    /** Without sites a trip is a route. Where trucks run out, the visits left over should be few. */
    private void sendLongestTrips(StopFlag stop) {
        long[] bySize = new long[ends.all.size()];
        int count = bySize.length;
        for (int i = 0; i < count; i++) {
            int end = ends.all.get(i);
            trip.clear();
            savings.list(end, trip);
            bySize[i] = (long) -trip.size() << Integer.SIZE | end;
        }
        Arrays.sort(bySize);
        for (int i = 0; i < count && hasFreeTruck() && !stop.isRequested(); i++) {
            if (ends.all.contains((int) bySize[i])) {
                startRoute((int) bySize[i]);
                placeServices();
                plans.write(plan);
            }
        }
    }

    /** A trip that no truck had time for is kept whole, since reordering trips often makes the time. */
    private void appendToLeastBusy(int end) {
        take(end);
        evaluator.settle();
        Route best = null;
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            if (solution.eligibility.allows(route.truck, end) && (best == null || spareTime(route) > spareTime(best))) {
                best = route;
            }
        }
        if (best != null && spareTime(best) > 0) {
            plans.read(best, plan);
            solution.close(best);
            append(end);
            placeServices();
            plans.write(plan);
        }
    }

    private static double spareTime(Route route) {
        return route.truck.longestDay - route.figures.busy;
    }

    private boolean hasFreeTruck() {
        for (Truck truck : trucks) {
            if (solution.hasSpare(truck)) {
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
            for (int turn = 0; turn < 2 && solution.hasSpare(truck); turn++) {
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
        while (ends.refused.size() < Math.min(Parameters.Construction.TRIPS_TRIED, ends.all.size())) {
            int end = ends.nearestAfter(plan.truck, plan.visits[former - 1]);
            append(end);
            placeServices();
            plans.value(plan, 0);
            if (evaluator.walk.fitted()) {
                take(end);
                return true;
            }
            ends.refused.add(end);
            plan.endAt(former);
        }
        ends.refused.clear();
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
        ends.all.remove(end);
        ends.all.remove(savings.otherEnd(end));
        ends.refused.clear();
    }
}
