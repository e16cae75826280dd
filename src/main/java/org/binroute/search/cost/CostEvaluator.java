package org.binroute.search.cost;

import org.binroute.network.PlaceNetwork;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Figures;
import org.binroute.search.solution.Journal;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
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
    public final CrewRule crews;
    public final LockRule locks;
    public final LongestRouteRule longest;
    public final RouteWalk walk;
    public final InsertionCost insertions;
    public final RemovalCost removals;

    /** What the summaries say that the insertions and removals since the last commit add to the value, prizes aside. */
    public double change;

    /** By point: what it is worth beyond its prize for having been left out, and whether any is. */
    public final double[] absences;

    public boolean hasAbsences;

    private final Solution solution;
    private final Instance instance;
    private final Journal journal;
    private final Coverage coverage;
    private final Figures totals;
    private final IntList listed = new IntList();

    /** Takes how many ways to schedule a route are kept at each stop. */
    public CostEvaluator(Solution solution, int mostLabels) {
        this.solution = solution;
        instance = solution.instance;
        journal = solution.journal;
        coverage = solution.coverage;
        totals = solution.totals;
        absences = new double[instance.points];
        scale = new Scale(instance);
        penalties = new Penalties(scale, instance.windows.atPoints);
        longest = new LongestRouteRule(solution);
        load = new LoadRule(solution, penalties);
        water = new WaterRule(solution, penalties);
        duration = new DurationRule(solution, penalties, longest, mostLabels);
        access = new AccessRule(solution, penalties);
        areas = new AreaRule(instance, scale);
        crews = new CrewRule(solution);
        locks = new LockRule(solution);
        walk = new RouteWalk(instance, load, water, duration, access);
        insertions = new InsertionCost(solution, this);
        removals = new RemovalCost(solution, this);
    }

    public double value() {
        return valueWithoutWater() + penalties.water * water.missed();
    }

    /** What the value could fall to if refills were placed anew at no cost. */
    public double valueWithoutWater() {
        double faults = faultsBesidesWater();
        for (int i = 0; hasAbsences && i < coverage.unserved.size(); i++) {
            faults += absences[coverage.unserved.get(i)];
        }
        return cost() + faults + penalties.unserved * coverage.missingWeight;
    }

    /** Of a settled solution: with skipped points, the longest routes and crews, and with the charge for sprawling areas. */
    public double cost() {
        return totals.cost
                + coverage.skipCosts
                + (longest.applies ? longest.cost() : 0)
                + (crews.applies ? crews.cost() : 0)
                + (coverage.anchors.lost > 0 ? coverage.anchors.lost * penalties.ceiling() : 0);
    }

    /** What serving a point takes off the value. */
    public double prize(int point) {
        return instance.prizes.skipCost[point] + absences[point] + penalties.unserved * instance.prizes.weight[point];
    }

    /** The penalties for overload, lateness, access and broken ties. */
    public double faultsBesidesWater() {
        settle();
        return penalties.ofFaults(totals.overload, totals.late)
                + penalties.access * access.faults()
                + ofOffence(locks.offender);
    }

    /** A settled route's part of the value, with the washes that it could save the plan from missing. */
    public double value(Route route) {
        Figures figures = route.figures;
        if (crews.applies) {
            route.list(listed);
        }
        return value(
                figures.cost + ofCrews(route.truck, listed),
                figures.overload,
                figures.late,
                figures.barred + figures.foreign,
                WaterRule.missed(figures.dry, figures.skips, water.allowance(route)));
    }

    /** The exact value of a route off the solution, which may skip so many washes. {@link #walk} has the details. */
    public double value(Truck truck, IntList places, boolean[] skipped, int allowance) {
        walk.follow(truck, places, skipped);
        return value(
                walk.cost
                        + (instance.rules.keepsAreas ? areas.charge(places) : 0)
                        + ofCrews(truck, places)
                        + (locks.applies ? ofOffence(locks.offender(places)) : 0),
                walk.overload,
                walk.late,
                walk.barred + access.foreign(truck, places, 0, places.size()),
                WaterRule.missed(walk.dry, walk.skips, allowance));
    }

    /** The least that a settled route could be worth on a kind of truck that drives alike, water and windows aside. */
    public double boundOnTruck(Route route, Truck truck) {
        Trip first = route.trips[0];
        Trip last = route.trips[route.tripCount - 1];
        double distance = route.distance
                + truck.ruler.between(truck.depot, first.places[1])
                - first.lengths[0]
                + truck.ruler.between(last.places[last.legs - 1], truck.end)
                - last.lengths[last.legs - 1];
        double time = route.figures.busy + (distance - route.distance) * truck.network.pace();
        return Tariff.ofRoute(truck, distance, time, 0, route.figures.fees)
                + load.boundOnTruck(route, truck)
                + penalties.time * (DurationRule.lateness(truck, time) + RangeRule.lateness(truck, distance));
    }

    public boolean isFeasible() {
        settle();
        return totals.overloadedRoutes == 0
                && totals.lateRoutes == 0
                && access.faults() == 0
                && water.missed() == 0
                && locks.offender == Visits.NONE;
    }

    public boolean isAtFault(Route route) {
        settle();
        return route.figures.overload > 0 || route.figures.late > 0 || access.isAtFault(route) || water.isShort(route);
    }

    public void commit() {
        settle();
        solution.commit();
        close(true);
    }

    public void rollback() {
        solution.rollback();
        forgetPending();
        close(false);
    }

    /** Replaces the solution, for better or worse. */
    public void adopt(Snapshot snapshot) {
        snapshot.restore(solution);
        commit();
    }

    /** The solution as it is, valid or not. */
    public Snapshot snapshot() {
        settle();
        return Snapshot.of(solution, instance.prizes.objective(coverage.servedByRank, cost()));
    }

    /** Makes the summaries current, which they are unless the solution itself has been asked for a change. */
    public void summarise() {
        if (solution.isUnsummarised) {
            settle();
        }
    }

    /** Gives new figures and summaries to the trips and routes that have changed. */
    public void settle() {
        if (!journal.editedRoutes.isEmpty()) {
            settleStale();
        }
    }

    /** What the limits on a whole route add if it gains ({@code sign} 1) or loses ({@code sign} -1) a visit. */
    double ofAssigning(Route route, int visit, int sign) {
        return access.price(route.truck, visit, sign)
                + sign * crews.price(route.truck, visit)
                + load.dailyPrice(route, visit, sign)
                + (instance.rules.keepsAreas ? areas.change(route, visit, sign) : 0);
    }

    /** Enters that in the summaries. */
    void assign(Route route, int visit, int sign) {
        route.waste += sign * instance.demand.total[visit];
        access.count(route.truck, visit, sign);
        if (instance.rules.keepsAreas) {
            route.area.add(instance.areas, visit, sign);
        }
    }

    /** What so much more distance adds, wages aside. */
    double ofDriving(Route route, double distance) {
        Truck truck = route.truck;
        return truck.perDistance * distance
                + (instance.rules.limitsRoutes ? penalties.time * RangeRule.change(route, distance) : 0);
    }

    /** For the only route that has been changed by other means than priced insertions and removals. */
    void summarise(Route route) {
        settle(route);
        solution.isUnsummarised = false;
    }

    /** Commits or undoes what the rules keep for the whole plan. */
    private void close(boolean commits) {
        if (longest.applies) {
            longest.close(commits);
        }
        if (crews.applies) {
            crews.close(commits);
        }
        locks.offender = Visits.NONE;
        change = 0;
    }

    private double ofCrews(Truck truck, IntList places) {
        return crews.applies ? crews.ofOwning(truck) + crews.price(truck, places, 0, places.size()) : 0;
    }

    private double ofOffence(int offender) {
        return offender == Visits.NONE ? 0 : penalties.ceiling();
    }

    private void settleStale() {
        if (locks.applies) {
            locks.settle();
        }
        for (int i = 0; i < journal.editedRoutes.size(); i++) {
            if (journal.editedRoute(i).isStale) {
                settle(journal.editedRoute(i));
            }
        }
        coverage.settle();
        crews.settle();
        forgetPending();
        solution.isUnsummarised = false;
    }

    private void forgetPending() {
        water.forgetPending();
        access.forgetPending();
    }

    private void settle(Route route) {
        Figures figures = solution.strikeOut(route);
        if (route.isOpen) {
            settleTrips(route, figures);
            water.settle(route);
            duration.settle(route);
            figures.late = route.late + RangeRule.lateness(route.truck, route.distance);
            figures.sprawl = instance.rules.keepsAreas ? areas.settle(route) : 0;
            figures.cost =
                    Tariff.ofRoute(route.truck, figures.distance, route.duration, figures.compactions, figures.fees)
                            + figures.sprawl;
        } else {
            duration.close(route);
        }
        solution.enter(route);
    }

    private void settleTrips(Route route, Figures figures) {
        boolean carries = load.carriesAcrossTrips(route);
        route.legs = 0;
        for (int index = 0; index < route.tripCount; index++) {
            route.legs += route.trips[index].legs;
        }
        for (int index = 0, offset = 0; index < route.tripCount; offset += route.trips[index++].legs) {
            Trip trip = route.trips[index];
            if (carries || trip.carries) {
                journal.edit(trip);
            }
            if (trip.isStale) {
                measure(trip, trip.newFigures());
                load.settle(trip, index, carries);
                route.forgetBetween(offset - 1, offset + trip.legs + 1);
            }
        }
        if (carries) {
            load.settleCarried(route);
        }
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            trip.isStale = false;
            figures.addTrip(trip.figures);
            figures.trips += trip.visits() > 0 ? 1 : 0;
        }
        route.visits = figures.visits;
        route.waste = figures.waste;
        route.distance = figures.distance;
        figures.overload += load.dailyOverload(route.truck, route.visits, route.waste);
    }

    /** One pass along a trip, for all that is a sum over its legs and stops. */
    private void measure(Trip trip, Figures figures) {
        Truck truck = trip.route.truck;
        PlaceNetwork network = truck.network;
        int[] places = trip.places;
        trip.idle = 0;
        for (int position = 1; position <= trip.legs; position++) {
            int from = places[position - 1];
            int place = places[position];
            double length = network.distance(from, place);
            trip.lengths[position - 1] = truck.ruler.between(from, place);
            figures.distance += length;
            figures.busy += duration.settleLeg(trip, position, length);
            figures.fees += instance.fee[place];
        }
        figures.visits = trip.visits();
        water.settle(trip);
        access.settle(trip);
    }

    private double value(double cost, double overload, double late, int barred, int missed) {
        return cost + penalties.ofFaults(overload, late) + penalties.access * barred + penalties.water * missed;
    }
}
