package org.binroute.search.cost;

import org.binroute.search.data.Instance;
import org.binroute.search.data.Rules;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Totals;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** Keeps a solution's figures current under all rules, and gives its value. */
public final class CostEvaluator {
    public final Scale scale;
    public final Penalties penalties;
    public final LoadRule load;
    public final WaterRule water;
    public final DurationRule duration;
    public final AccessRule access;
    public final AreaRule areas;
    public final RouteWalk walk;
    public final Screen screen;
    final TripSums sums;
    final LongestRouteRule longest;

    private final Solution solution;
    private final Rules rules;
    private final Journal journal;
    private final Totals totals;
    private final IntList stops;
    private final IntList compacted;

    /** Takes how many ways to schedule a route are kept at each stop. */
    public CostEvaluator(Solution solution, int mostLabels) {
        this.solution = solution;
        scale = new Scale(solution.instance);
        journal = solution.journal;
        totals = solution.totals;
        penalties = new Penalties(scale, solution.instance.windows.atPoints);
        load = new LoadRule(solution);
        water = new WaterRule(solution);
        duration = new DurationRule(solution, mostLabels);
        access = new AccessRule(solution);
        areas = new AreaRule(solution.instance, scale);
        longest = new LongestRouteRule(solution);
        rules = solution.instance.rules;
        walk = new RouteWalk(solution, load, water, duration, access);
        screen = new Screen(solution, penalties);
        sums = new TripSums(solution);
        boolean selective = solution.instance.rules.selective;
        stops = new IntList(selective ? solution.nodes.count() : 0);
        compacted = new IntList(selective ? solution.instance.visits * solution.instance.demand.wasteTypes : 0);
    }

    public double value() {
        return valueWithoutWater() + penalties.water * water.missed();
    }

    /** What the value could fall to if refills were placed anew at no cost. */
    public double valueWithoutWater() {
        double faults = faultsBesidesWater();
        double missing = solution.coverage.missingWeight();
        return totals.cost + faults + penalties.unserved * (missing + penalties.effortDiscount * totals.effort);
    }

    /** What serving a point takes off the value. */
    public double prize(int point) {
        Instance instance = solution.instance;
        return instance.prizes.skipCost[point]
                + penalties.unserved
                        * (instance.prizes.weight[point] - penalties.effortDiscount * instance.effort[point]);
    }

    /** The penalties for overload, lateness and access. */
    public double faultsBesidesWater() {
        settle();
        return penalties.ofFaults(totals.overload, totals.late) + penalties.access * access.faults();
    }

    /** A settled route's part of the value, with the washes that it could save the plan from missing. */
    public double value(Route route) {

        return value(
                route.cost,
                route.overload,
                route.late,
                route.barredVisits + route.foreignVisits,
                WaterRule.missed(route.dry, route.skips, water.allowance(route)));
    }

    /** The exact value of a route off the solution, which may skip so many washes. {@link #walk} has the details. */
    public double value(Truck truck, IntList places, boolean[] skipped, int allowance) {
        walk.follow(truck, places, skipped);
        return value(
                walk.cost + (rules.keepsAreas ? areas.charge(places) : 0),
                walk.overload,
                walk.late,
                walk.barred + access.foreign(truck, places, 0, places.size()),
                WaterRule.missed(walk.dry, walk.skips, allowance));
    }

    /** What a change adds to the value, with the times that {@link #duration} has just worked out for its route. */
    double priceChange(Route route, double distance, int compactions, double overload) {
        double price = priceOwnChange(route, distance, compactions, overload);
        return longest.applies ? price + longest.change(route, duration.duration, route, duration.duration) : price;
    }

    /** As {@link #priceChange}, without the price on the longest route. */
    double priceOwnChange(Route route, double distance, int compactions, double overload) {
        Truck truck = route.truck;
        double price = penalties.price(
                truck, distance, duration.duration - route.duration, compactions, overload, duration.late - route.late);
        return rules.nonlinear
                ? price
                        + ofThresholds(truck, route.distance + distance, duration.duration)
                        - Tariff.overtime(truck, route.duration)
                : price;
    }

    /** Overtime, and the penalty for passing the truck's range. */
    public double ofThresholds(Truck truck, double distance, double time) {
        return Tariff.overtime(truck, time) + penalties.time * RangeRule.lateness(truck, distance);
    }

    public boolean isFeasible() {
        settle();
        return totals.overloadedRoutes == 0 && totals.lateRoutes == 0 && access.faults() == 0 && water.missed() == 0;
    }

    public boolean isAtFault(Route route) {
        settle();
        return route.overload > 0 || route.late > 0 || access.isAtFault(route) || water.isShort(route);
    }

    /** Whether the cost differs from the committed one; most shakes that succeed only restore what was there. */
    public boolean hasChanged() {
        settle();
        Totals committed = journal.committedTotals;
        return Math.abs(totals.cost - committed.cost) > scale.noise(totals.cost)
                || totals.served != committed.served
                || totals.weight != committed.weight;
    }

    public void commit() {
        settle();
        solution.commit();
    }

    /** Replaces the solution, for better or worse. */
    public void adopt(Snapshot snapshot) {
        snapshot.restore(solution);
        commit();
    }

    /** Gives new figures to the trips, tanks and routes that have changed. */
    public void settle() {
        if (!journal.staleRoutes.isEmpty()) {
            settleStale();
        }
    }

    private void settleStale() {
        while (!journal.staleTrips.isEmpty()) {
            Trip trip = journal.trips[journal.staleTrips.pop()];
            if (trip.route.selectiveStops == 0) {
                load.settle(trip);
            }
        }
        while (!journal.staleTanks.isEmpty()) {
            water.settle(journal.staleTanks.pop());
        }
        while (!journal.staleRoutes.isEmpty()) {
            Route route = journal.routes[journal.staleRoutes.pop()];
            if (!route.open) {
                totals.enterSprawl(route, 0);
                totals.enter(route, 0, 0, 0);
            } else if (route.selectiveStops > 0) {
                settleSelective(route);
            } else {
                settle(
                        route,
                        route.compactions,
                        route.tripOverload + load.dailyOverload(route.truck, route.visits, route.waste));
            }
        }
        if (longest.applies) {
            totals.enterLongestRoutes(longest.settle());
        }
    }

    private void settle(Route route, int compactions, double overload) {
        duration.settle(route, compactions);
        double cost = Tariff.ofRoute(route.truck, route.distance, route.duration, compactions, route.fees);
        if (rules.keepsAreas) {
            totals.enterSprawl(route, areas.charge(route.area));
        }
        double late = duration.late + RangeRule.lateness(route.truck, route.distance);
        totals.enter(route, cost + route.sprawl, overload + AccessRule.overload(route.missingRoads), late);
    }

    /** Loads that run across trips have no exact summary, so they are walked. */
    private void settleSelective(Route route) {
        load.settleCarried(route);
        solution.listPlaces(route, stops);
        load.walk(route.truck, stops, compacted);
        if (solution.instance.rules.timed) {
            load.noteCompactingTimes(route, stops, compacted);
        }
        settle(route, load.compactions, load.overload);
    }

    private double value(double cost, double overload, double late, int barred, int missed) {
        return cost + penalties.ofFaults(overload, late) + penalties.access * barred + penalties.water * missed;
    }
}
