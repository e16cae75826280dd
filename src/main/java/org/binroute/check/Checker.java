package org.binroute.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;

/** Judges a plan against the rules of its problem. */
public final class Checker {
    private final Problem problem;
    private final Plan plan;
    private final Legs legs;
    private final FaultLog log = new FaultLog();
    private final Set<String> accountedFor = new HashSet<>();

    private Checker(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        legs = new Legs(problem);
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
            noteVisits(route);
            traces.add(trace);
            costs = costs.plus(trace.costs());
            totals = totals.plus(trace.totals());
        }
        log.atRoute(0);
        checkOtherPoints();
        checkFleet();
        checkUnwashed(totals.unwashed());
        if (!(Math.abs(plan.cost() - costs.total()) <= CostTolerance.of(problem, traces, costs.total()))) {
            log.add(
                    Rule.COST,
                    "claims to cost " + Figures.show(plan.cost()) + ", but costs " + Figures.show(costs.total()));
        }
        return new Verdict(log.faults(), traces, costs, totals);
    }

    private RouteTrace follow(Route route) {
        VehicleType truck = problem.vehicleType(route.vehicleType()).orElse(null);
        if (truck == null) {
            log.add(Rule.UNKNOWN_NAME, "the problem has no vehicle type \"" + route.vehicleType() + "\"");
            return new RouteTrace(route, List.of(), Costs.NONE, Totals.NONE);
        }
        return new RouteCheck(problem, legs, route, truck, log).follow();
    }

    private void noteVisits(Route route) {
        int number = 0;
        for (Stop stop : route.stops()) {
            log.atStop(++number);
            if (stop instanceof Stop.Visit visit && isPoint(visit.id()) && !accountedFor.add(visit.id())) {
                log.add(Rule.VISIT_ONCE, visit.id() + " is visited again");
            }
        }
    }

    private void checkOtherPoints() {
        for (Unserved left : plan.unserved()) {
            if (!isPoint(left.id())) {
                log.add(Rule.UNKNOWN_NAME, "the problem has no point \"" + left.id() + "\" to leave unserved");
            } else if (!accountedFor.add(left.id())) {
                log.add(Rule.VISIT_ONCE, left.id() + " is listed as unserved, but already appears in the plan");
            }
        }
        for (Point point : problem.points()) {
            if (!accountedFor.contains(point.id())) {
                log.add(Rule.VISIT_ONCE, point.id() + " is neither visited nor listed as unserved");
            }
        }
    }

    private void checkFleet() {
        for (VehicleType type : problem.vehicleTypes()) {
            int used = 0;
            for (Route route : plan.routes()) {
                used += route.vehicleType().equals(type.id()) ? 1 : 0;
            }
            if (used > type.count()) {
                log.addExcess(Rule.FLEET_SIZE, "the number of routes for " + type.id() + " is", used, type.count());
            }
        }
    }

    private void checkUnwashed(int unwashed) {
        Washing washing = problem.washing().orElse(null);
        if (washing != null && unwashed > washing.maxUnwashed()) {
            log.addExcess(Rule.MAX_UNWASHED, "the number of unwashed points is", unwashed, washing.maxUnwashed());
        }
    }

    private boolean isPoint(String id) {
        return problem.place(id).orElse(null) instanceof Point;
    }
}
