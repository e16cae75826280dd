package org.binroute.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.binroute.SolverOptions;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.RouteTrace;
import org.binroute.check.Rule;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.Unserved;

/** Tells the user what a changed plan could not do, and what would help. */
final class Shortfalls {
    private Shortfalls() {}

    static List<String> notices(Problem problem, SolverOptions chosen, Plan plan) {
        List<String> notices = new ArrayList<>();
        int limited = count(plan, Unserved.Reason.MAX_MOVES);
        if (limited > 0) {
            notices.add("--max-moves " + chosen.maxMoves().orElse(0) + " leaves " + Words.count(limited, "point")
                    + " unserved." + cause(problem, chosen) + " Try a higher limit.");
        }
        if (chosen.fewerTrucks() > 0
                && count(plan, Unserved.Reason.FLEET) > count(chosen.start().orElseThrow(), Unserved.Reason.FLEET)) {
            notices.add("No way was found to serve all points with fewer trucks. A longer run may find one.");
        }
        int locked = count(plan, Unserved.Reason.LOCK);
        if (locked > 0 && !retired(chosen).isEmpty()) {
            notices.add("Locks leave " + Words.count(locked, "point")
                    + " unserved. Add --unlock FILE to let other trucks take over from a retired one.");
        }
        List<String> early = servedEarly(problem, chosen, plan);
        if (!early.isEmpty()) {
            notices.add("Done, but planned again, since no plan can serve a point before it opens: "
                    + Words.printable(String.join(", ", early))
                    + ". Widen the hours in the problem to keep that visit.");
        }
        int stranded = chosen.start().isEmpty()
                ? 0
                : stranded(plan) - stranded(chosen.start().get());
        for (Progress truck : chosen.progress()) {
            stranded -= truck.state() == Progress.State.STRANDED ? 1 : 0;
        }
        if (stranded > 0) {
            notices.add(Words.count(stranded, "truck") + " can reach no site or depot any more, so the plan has "
                    + (stranded == 1 ? "it" : "them") + " stranded.");
        }
        return notices;
    }

    /** The routes of the start plan whose trucks are retired or stranded, from 1. */
    static Set<Integer> retired(SolverOptions chosen) {
        Set<Integer> retired = new HashSet<>(chosen.retired());
        for (Progress truck : chosen.progress()) {
            if (truck.state() != Progress.State.WORKING) {
                retired.add(truck.route());
            }
        }
        List<Route> routes = chosen.start().isPresent() ? chosen.start().get().routes() : List.of();
        for (int r = 0; r < routes.size(); r++) {
            if (routes.get(r).retired()) {
                retired.add(r + 1);
            }
        }
        return retired;
    }

    /** The points that are done, and that the plan could not put in the past. */
    private static List<String> servedEarly(Problem problem, SolverOptions chosen, Plan plan) {
        List<String> done = new ArrayList<>();
        for (Progress truck : chosen.progress()) {
            done.addAll(truck.done() == null ? List.of() : truck.done());
        }
        if (!done.isEmpty()) {
            Set<String> past = new HashSet<>();
            for (RouteTrace trace : Checker.check(problem, plan).routes()) {
                trace.steps()
                        .subList(0, trace.pastStops())
                        .forEach(step -> step.place().map(Place::id).ifPresent(past::add));
            }
            done.removeIf(id -> past.contains(id) || !(problem.place(id).orElse(null) instanceof Point));
        }
        return done;
    }

    private static int count(Plan plan, Unserved.Reason reason) {
        int count = 0;
        for (Unserved point : plan.unserved()) {
            count += point.reason() == reason ? 1 : 0;
        }
        return count;
    }

    private static int stranded(Plan plan) {
        int count = 0;
        for (Route route : plan.routes()) {
            count += route.stranded() && !route.stops().isEmpty() ? 1 : 0;
        }
        return count;
    }

    private static String cause(Problem problem, SolverOptions chosen) {
        if (!retired(chosen).isEmpty()) {
            return " Each point that is taken over from a retired truck counts as a move.";
        }
        for (Fault fault : Checker.check(problem, chosen.start().orElseThrow()).faults()) {
            // A stale cost and a new point call for no move.
            if (fault.rule() != Rule.COST && fault.rule() != Rule.VISIT_ONCE) {
                return " The start plan breaks a rule, and mending it takes moves (" + Words.printable(fault.toString())
                        + ").";
            }
        }
        return "";
    }
}
