package org.binroute.search.construct;

import java.util.Arrays;
import org.binroute.network.Detours;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RangeRule;
import org.binroute.search.cost.TripSchedule;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.ApproachPath;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.ServicePlanner;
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
    private final ApproachPath approaches;
    private final TripInsertion squeezing;

    private final IntList trip;
    private final RoutePlan plan;

    /** Those of the day that is being filled. */
    private Truck[] trucks = {};

    /** The trips that only some trucks may drive, which therefore go first, and the others. */
    private final FreeEnds[] pools = new FreeEnds[2];

    private final IntList candidates = new IntList();

    /** One end of each trip that no truck was left for. */
    private final IntList leftOver = new IntList();

    /** The route that is being built, up to its last visit; and with one more trip. */
    private final TripSchedule soFar;

    private final TripSchedule extended;

    SavingsRoutes(Solution solution, CostEvaluator evaluator, ServicePlanner planner, FirstVisits first, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.planner = planner;
        instance = solution.instance;
        plans = new RoutePlans(solution, evaluator);
        savings = new Savings(solution, evaluator, first, random);

        squeezing = new TripInsertion(solution, evaluator);
        approaches = new ApproachPath(instance);
        soFar = new TripSchedule(instance, evaluator.penalties);
        extended = new TripSchedule(instance, evaluator.penalties);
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
        pools[0] = new FreeEnds(instance, savings.wayBack);
        pools[1] = new FreeEnds(instance, savings.wayBack);
        for (int visit = 0; visit < instance.visits; visit++) {
            if (instance.calendar.day[visit] == day && savings.canStart(visit)) {
                poolOf(visit).all.add(visit);
            }
        }
        for (FreeEnds ends : pools) {
            if (instance.rules.unloads) {
                chainTrips(ends, stop);
            } else {
                sendLongestTrips(ends, stop);
            }
        }
        if (leftOver.size() * instance.calendar.days > Parameters.Construction.MOST_FAULTY_ROUTES) {
            // They would make more routes late than the search could mend, so their visits go in one by one.
            leftOver.clear();
        }
        for (; !leftOver.isEmpty() && !stop.isRequested(); leftOver.pop()) {
            plan.clear(savings.truckFor(leftOver.get(leftOver.size() - 1)));
            listTrip(leftOver.get(leftOver.size() - 1));
            squeezing.insert(trip);
        }
    }

    private FreeEnds poolOf(int end) {
        return pools[savings.isRestricted(end) ? 0 : 1];
    }

    private void chainTrips(FreeEnds ends, StopFlag stop) {
        while (!ends.all.isEmpty() && !stop.isRequested()) {
            int end = ends.nearestTo(trucks[0].depot);
            if (!hasFreeTruck(end)) {
                take(end);
                leftOver.add(end);
                continue;
            }
            int first = startRoute(end);
            if (instance.windows.atPoints) {
                putEarlyTripFirst(ends, first);
            } else {
                take(end);
            }
            for (boolean grows = true; grows; ) {
                grows = extend(pools[0]) || extend(pools[1]);
            }
            placeServices();
            plans.write(plan);
        }
    }

    /** Without sites a trip is a route. Where trucks run out, the visits left over should be few. */
    private void sendLongestTrips(FreeEnds ends, StopFlag stop) {
        long[] bySize = new long[ends.all.size()];
        int count = bySize.length;
        for (int i = 0; i < count; i++) {
            int end = ends.all.get(i);
            trip.clear();
            savings.list(end, trip);
            bySize[i] = (long) -trip.size() << Integer.SIZE | end;
        }
        Arrays.sort(bySize);
        for (int i = 0; i < count && !stop.isRequested(); i++) {
            if (ends.all.contains((int) bySize[i]) && hasFreeTruck((int) bySize[i])) {
                startRoute((int) bySize[i]);
                take((int) bySize[i]);
                placeServices();
                plans.write(plan);
            }
        }
    }

    private boolean hasFreeTruck(int end) {
        for (Truck truck : trucks) {
            if (solution.hasSpare(truck) && !savings.bars(end, truck)) {
                return true;
            }
        }
        return false;
    }

    /** Puts a trip on the free truck, and in the direction, that is cheapest, and returns the end that it starts with. */
    private int startRoute(int end) {
        Truck bestTruck = savings.truckFor(end);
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
        return bestEnd;
    }

    /** A route grows only at its end, so one that began with an evening's trip would stay short. */
    private void putEarlyTripFirst(FreeEnds ends, int former) {
        plan.clear(plan.truck);
        if (!extend(ends)) {
            append(former);
            take(former);
        }
    }

    /** Appends the nearest trip that fits without much waiting, or else the one that fits with least. */
    private boolean extend(FreeEnds ends) {
        int former = plan.size;
        int screened = instance.windows.atPoints
                ? Parameters.Construction.TIMED_TRIPS_SCREENED
                : Parameters.Construction.TRIPS_SCREENED;
        ends.listAfter(plan.truck, last(), screened, candidates);
        soFar.depart(plan.truck);
        for (int i = 0; i < former && !candidates.isEmpty(); i++) {
            soFar.pass(plan.visits[i], instance.work(plan.truck, plan.visits[i], true));
            if (i + 1 < former && plan.has(i, Detours.UNLOAD)) {
                soFar.unload(plan.visits[i + 1], false);
            }
        }
        double length = former == 0
                ? 0
                : planner.length(plan) - plan.truck.detours.length(last(), plan.truck.end, Detours.UNLOAD);
        for (int left = Parameters.Construction.TRIPS_TRIED; left > 0; left--) {
            int end = takeCandidate(length);
            if (end == Visits.NONE) {
                break;
            }
            append(end);
            placeServices();
            plans.value(plan, 0);
            if (evaluator.walk.fitted()) {
                take(end);
                return true;
            }
            plan.endAt(former);
        }
        return false;
    }

    private int takeCandidate(double length) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        double slight = Parameters.Construction.MOST_IDLE_SHARE * plan.truck.longestDay;
        for (int i = 0; i < candidates.size() && !(best >= 0 && least <= slight); i++) {
            double wait = savings.bars(candidates.get(i), plan.truck)
                    ? Double.POSITIVE_INFINITY
                    : waitFor(candidates.get(i), length);
            if (wait < least) {
                least = wait;
                best = i;
            } else if (wait == Double.POSITIVE_INFINITY) {
                candidates.removeAt(i--);
            }
        }
        return best < 0 ? Visits.NONE : candidates.removeAt(best);
    }

    /** About how long the route, which has come so far, would wait on a further trip; infinity if that would not fit. */
    private double waitFor(int end, double length) {
        Truck truck = plan.truck;
        listTrip(end);
        extended.copy(soFar);
        if (plan.size > 0) {
            extended.unload(end, false);
        }
        double distance = truck.detours.length(last(), end, plan.size > 0 ? Detours.UNLOAD : Detours.DIRECT);
        double work = plan.size > 0 ? instance.unloadingTime() : 0;
        for (int i = 0; i < trip.size() && !extended.isLate(); i++) {
            int visit = trip.get(i);
            extended.pass(visit, instance.work(truck, visit, true));
            work += instance.work(truck, visit, true);
            distance += i == 0 ? 0 : truck.network.distance(trip.get(i - 1), visit);
        }
        double wait = extended.ready() - soFar.ready() - work - distance * truck.network.pace();
        extended.unload(truck.end, false);
        extended.arrive();
        distance += length + truck.detours.length(savings.otherEnd(end), truck.end, Detours.UNLOAD);
        return extended.isLate() || RangeRule.lateness(truck, distance) > 0 ? Double.POSITIVE_INFINITY : wait;
    }

    private int last() {
        return plan.size == 0 ? plan.truck.depot : plan.visits[plan.size - 1];
    }

    private void placeServices() {
        planner.placeRefills(plan, 0, 0);
        planner.chooseSites(plan);
    }

    /** With the approaches that suit its order. */
    private void listTrip(int end) {
        trip.clear();
        savings.list(end, trip);
        approaches.choose(plan.truck, plan.truck.depot, trip, plan.truck.end, 0);
    }

    private void append(int end) {
        listTrip(end);
        for (int i = 0; i < trip.size(); i++) {
            plan.add(trip.get(i), Detours.DIRECT);
        }
        plan.endAt(plan.size);
    }

    private void take(int end) {
        poolOf(end).all.remove(end);
        poolOf(end).all.remove(savings.otherEnd(end));
    }
}
