package org.binroute.search.shake;

import org.binroute.network.Detours;
import org.binroute.search.Parameters.Relinking;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.service.SkipPrice;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/**
 * Changes how routes hang together: reverses a stretch, swaps tails, or moves and swaps whole trips, and then places
 * the services anew. Candidates are valued as plans, and only a promising one reaches the solution.
 */
public final class RelinkRoutes extends Shake {
    private final CostEvaluator evaluator;
    private final ServicePlanner planner;
    private final RoutePlans plans;
    private final RoutePlan one;
    private final RoutePlan two;
    private final RoutePlan newOne;
    private final RoutePlan newTwo;

    public RelinkRoutes(Solution solution, CostEvaluator evaluator, ServicePlanner planner, Rng random) {
        super("relink", solution, random);
        this.evaluator = evaluator;
        this.planner = planner;
        plans = new RoutePlans(solution, evaluator);
        one = new RoutePlan(instance);
        two = new RoutePlan(instance);
        newOne = new RoutePlan(instance);
        newTwo = new RoutePlan(instance);
    }

    @Override
    public boolean apply(double tolerance) {
        int a = coverage.anyRoutedVisit(random);
        boolean atTrips = instance.rules.unloads && random.unit() < Relinking.AT_TRIPS_SHARE;
        if (a == Visits.NONE) {
            return false;
        }
        int day = instance.calendar.day[a];
        int near = Math.min(Relinking.NEAR, instance.neighbours.count);
        int b = atTrips || near == 0 ? coverage.anyRoutedVisit(random, day) : coverage.neighbour(a, random.below(near));
        if (b == Visits.NONE) {
            return false;
        }
        Route first = solution.route(a);
        Truck spare = instance.trucksOn[day][random.below(instance.trucksOn[day].length)];
        boolean usesSpare = random.unit() < Relinking.SPARE_TRUCK_SHARE && solution.hasSpare(spare);
        Route second = usesSpare ? first : solution.route(b);
        boolean alone = second == first;
        plans.read(first, one);
        if (alone) {
            two.clear(spare);
        } else {
            plans.read(second, two);
        }
        double leg = evaluator.scale.leg;
        double allowance = tolerance + Relinking.DESCENT_HOPE * leg * random.exponential();
        double budget = allowance + evaluator.value(first) + (alone ? 0 : evaluator.value(second));
        double besidesCost = budget - first.figures.cost - (alone ? 0 : second.figures.cost);
        double reach = driving(one) + driving(two) + besidesCost + Relinking.SLACK * leg * random.exponential();
        for (int tries = atTrips ? Relinking.PROPOSALS : 1; tries > 0; tries--) {
            propose(atTrips, alone && !usesSpare, a, b);
            if (driving(newOne) + driving(newTwo) < reach
                    && isWorth(budget, first.figures.skips + (alone ? 0 : second.figures.skips), atTrips)) {
                solution.close(first);
                if (!alone) {
                    solution.close(second);
                }
                plans.write(newOne);
                plans.write(newTwo);
                return true;
            }
        }
        return false;
    }

    private void propose(boolean atTrips, boolean alone, int a, int b) {
        newOne.clear(one.truck);
        newTwo.clear(two.truck);
        RoutePlan other = alone ? one : two;
        int i = atTrips ? anyTripStart(one) : cutBeside(one, a);
        int j = atTrips ? anyTripStart(other) : cutBeside(other, b);
        int joint = atTrips ? Detours.UNLOAD : Detours.DIRECT;
        boolean blocks = atTrips && random.coin();
        if (alone) {
            rearrange(Math.min(i, j), Math.max(i, j), blocks, joint);
        } else if (blocks) {
            swapBlocks(i, endOfTrips(one, i, 1 + random.below(2)), j, endOfTrips(two, j, random.below(3)));
        } else {
            swapTails(two.size == 0 && random.unit() < Relinking.WHOLE_ROUTE_SHARE ? 0 : i, j, joint);
        }
    }

    /** Reverses a stretch of the route, or swaps its two parts. */
    private void rearrange(int from, int to, boolean swapParts, int joint) {
        int middle = swapParts ? Math.min(to, endOfTrips(one, from, 1 + random.below(3))) : from;
        newOne.append(one, 0, from, false, joint);
        newOne.append(one, middle, to, !swapParts || random.coin(), joint);
        newOne.append(one, from, middle, random.coin(), joint);
        newOne.append(one, to, one.size, false, joint);
    }

    private void swapBlocks(int from, int to, int otherFrom, int otherTo) {
        newOne.append(one, 0, from, false, Detours.UNLOAD);
        newOne.append(two, otherFrom, otherTo, random.coin(), Detours.UNLOAD);
        newOne.append(one, to, one.size, false, Detours.UNLOAD);
        newTwo.append(two, 0, otherFrom, false, Detours.UNLOAD);
        newTwo.append(one, from, to, random.coin(), Detours.UNLOAD);
        newTwo.append(two, otherTo, two.size, false, Detours.UNLOAD);
    }

    private void swapTails(int cut, int otherCut, int joint) {
        newOne.append(one, 0, cut, false, joint);
        if (random.coin()) {
            newOne.append(two, otherCut, two.size, false, joint);
            newTwo.append(two, 0, otherCut, false, joint);
        } else {
            newOne.append(two, 0, otherCut, true, joint);
            newTwo.append(two, otherCut, two.size, true, joint);
        }
        newTwo.append(one, cut, one.size, false, joint);
    }

    /** Places the new plans' services, and returns whether they are then worth less than the budget. */
    private boolean isWorth(double budget, int freedSkips, boolean atTrips) {
        double value = 0;
        int skips = Math.max(0, evaluator.water.spareSkips(one.truck.day) + freedSkips);
        boolean oneFirst = random.coin();
        for (int turn = 0; turn < 2 && value < budget; turn++) {
            RoutePlan plan = oneFirst == (turn == 0) ? newOne : newTwo;
            if (!atTrips || random.unit() < Relinking.NEW_UNLOADINGS_SHARE) {
                planner.placeUnloadings(plan);
            }
            planner.placeRefills(plan, SkipPrice.draw(instance, evaluator.scale, random), skips);
            planner.chooseSites(plan);
            value += plans.value(plan, skips);
            skips = Math.max(0, skips - evaluator.walk.skips);
        }
        return value < budget;
    }

    /** The screen: what a plan costs for its truck and its distance. */
    private double driving(RoutePlan plan) {
        return plan.size == 0 ? 0 : plan.truck.fixedCost + plan.truck.drivingCost * planner.length(plan);
    }

    private int cutBeside(RoutePlan plan, int visit) {
        int i = 0;
        while (i < plan.size && plan.visits[i] != visit) {
            i++;
        }
        return Math.min(plan.size, i + random.below(2));
    }

    /** A random position where a trip starts, or the end. */
    private int anyTripStart(RoutePlan plan) {
        if (plan.size == 0) {
            return 0;
        }
        int cut = random.below(plan.size);
        if (random.coin()) {
            return endOfTrips(plan, cut, 1);
        }
        while (cut > 0 && !plan.has(cut - 1, Detours.UNLOAD)) {
            cut--;
        }
        return cut;
    }

    private static int endOfTrips(RoutePlan plan, int from, int trips) {
        int end = from;
        for (int left = trips; left > 0 && end < plan.size; end++) {
            left -= plan.has(end, Detours.UNLOAD) ? 1 : 0;
        }
        return end;
    }
}
