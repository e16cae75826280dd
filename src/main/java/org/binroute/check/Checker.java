package org.binroute.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.AsOf;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.jspecify.annotations.Nullable;

/** Judges a plan against the rules of its problem. */
public final class Checker {
    private final Problem problem;
    private final Plan plan;
    private final FaultLog log = new FaultLog();
    private final Visits visits;
    private final Map<String, Legs> legsByType = new HashMap<>();

    private Checker(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        visits = new Visits(problem, plan, log);
    }

    /** Finds every fault and recomputes every figure. Never throws, not even for the plan of another problem. */
    public static Verdict check(Problem problem, Plan plan) {
        return new Checker(problem, plan).judge();
    }

    private Verdict judge() {
        List<RouteTrace> traces = new ArrayList<>();
        Costs costs = Costs.NONE;
        Totals totals = Totals.NONE;
        for (Route route : plan.routes()) {
            log.atRoute(traces.size() + 1);
            RouteTrace trace = follow(route);
            visits.checkRepeats(route, trace.pastStops());
            traces.add(trace);
            costs = costs.plus(trace.costs());
            totals = totals.plus(trace.totals());
        }
        log.atRoute(0);
        AsOf asOf = plan.asOf().orElse(null);
        if (asOf != null && problem.week().day(asOf.day()) < 0) {
            log.add(Rule.UNKNOWN_NAME, "asOfDay " + unknownDay(asOf.day()));
        }
        double skips = visits.checkPoints(plan.unserved());
        double longestRoutes = 0;
        for (int day = 0; day < problem.week().length(); day++) {
            longestRoutes += checkDay(day, traces);
        }
        costs = costs.plus(new Costs(0, 0, 0, 0, 0, 0, skips, longestRoutes * problem.longestRouteCost(), 0, 0));
        if (problem.tellsTrucksApart()) {
            costs = costs.plus(checkCrews(new Crews(problem, plan, traces)));
        }
        log.atRoute(0);
        if (!(Math.abs(plan.cost() - costs.total()) <= CostTolerance.of(problem, traces, costs.total()))) {
            log.add(
                    Rule.COST,
                    Math.abs(plan.cost() - costs.total()),
                    "claims to cost " + Figures.show(plan.cost()) + ", but costs " + Figures.show(costs.total()));
        }
        return new Verdict(problem, plan, log, traces, costs, totals.withPoints(visits.points()));
    }

    private Costs checkCrews(Crews crews) {
        crews.checkNumbers(log);
        for (Lock lock : problem.locks()) {
            new LockCheck(problem, crews, lock).check(log);
        }
        return new Costs(0, 0, 0, 0, 0, 0, 0, 0, crews.changeCost(), crews.ownershipCost());
    }

    private RouteTrace follow(Route route) {
        if (problem.week().day(route.day()) < 0) {
            log.add(Rule.UNKNOWN_NAME, unknownDay(route.day()));
        }
        VehicleType truck = problem.vehicleType(route.vehicleType()).orElse(null);
        if (truck == null) {
            log.add(Rule.UNKNOWN_NAME, "the problem has no vehicle type \"" + route.vehicleType() + "\"");
            return new RouteTrace(route, List.of(), Costs.NONE, Totals.NONE, 0);
        }
        Legs legs = legsByType.get(truck.id());
        if (legs == null) {
            legs = new Legs(problem, truck, plan.routes());
            legsByType.put(truck.id(), legs);
        }
        AsOf asOf = plan.asOf().orElse(null);
        double now = asOf != null && Objects.equals(asOf.day(), route.day()) ? asOf.time() : Double.NEGATIVE_INFINITY;
        return new RouteCheck(problem, visits, legs, route, now, log).follow();
    }

    private String unknownDay(@Nullable String day) {
        String known = problem.days().isEmpty() ? "no days" : String.join(", ", problem.days());
        return (day == null ? "names no day" : "names the day \"" + day + "\"") + ", but the problem has " + known;
    }

    /** Applies the rules on all routes of one day together, and returns the duration of the longest. */
    private double checkDay(int day, List<RouteTrace> traces) {
        List<VehicleType> types = problem.vehicleTypes();
        log.atRoute(0);
        int[] used = new int[types.size()];
        int unwashed = 0;
        int unwashedInThePast = 0;
        double longest = 0;
        for (RouteTrace trace : traces) {
            VehicleType type = problem.vehicleType(trace.route().vehicleType()).orElse(null);
            if (type != null && problem.week().day(trace.route().day()) == day) {
                used[types.indexOf(type)]++;
                unwashed += trace.totals().unwashed();
                unwashedInThePast += unwashedInThePast(trace);
                longest = Math.max(longest, trace.totals().duration());
            }
        }
        String when = problem.days().isEmpty() ? "" : " on " + problem.week().name(day);
        for (int index = 0; index < used.length; index++) {
            VehicleType type = types.get(index);
            if (used[index] > type.count()) {
                String what = "the number of routes for " + type.id() + when + " is";
                log.addExcess(Rule.FLEET_SIZE, what, used[index], type.count());
            }
        }
        Washing washing = problem.washing().orElse(null);
        if (washing != null && unwashed > washing.maxUnwashed()) {
            String what = "the number of unwashed points" + when + " is";
            log.excuse(unwashed == unwashedInThePast);
            log.addExcess(Rule.MAX_UNWASHED, what, unwashed, washing.maxUnwashed());
        }
        return longest;
    }

    private static int unwashedInThePast(RouteTrace trace) {
        int unwashed = 0;
        for (Step step : trace.steps()) {
            if (step.stop() > trace.pastStops()) {
                break;
            }
            unwashed += step.place().orElse(null) instanceof Point && !step.washed() ? 1 : 0;
        }
        return unwashed;
    }
}
