package org.binroute.replan;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Step;
import org.binroute.check.Verdict;
import org.binroute.model.Depot;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;

/** Finds the past of each route of a plan, and refuses a past that no valid plan could go on from. */
final class PastReader {
    private final Problem problem;
    private final Plan plan;
    private final Verdict verdict;

    private PastReader(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        Plan.Builder known = Plan.builder(plan.problem());
        for (int r = 0; r < plan.routes().size(); r++) {
            known.addRoute(withKnownStops(r + 1, plan.routes().get(r)));
        }
        verdict = Checker.check(problem, known.build());
    }

    static List<Past> read(Problem problem, Plan plan, double now) {
        PastReader reader = new PastReader(problem, plan);
        List<Past> pasts = new ArrayList<>();
        int unwashed = 0;
        for (int r = 0; r < plan.routes().size(); r++) {
            Past past = new Past(problem, reader.verdict.routes().get(r), now);
            reader.requireKnown(r + 1, past);
            reader.requireSound(r + 1, past);
            unwashed += past.unwashed();
            pasts.add(past);
        }
        Washing washing = problem.washing().orElse(null);
        if (washing != null && unwashed > washing.maxUnwashed()) {
            throw new InputException("the part of the start plan that is past leaves " + unwashed
                    + " points unwashed, but the problem allows " + washing.maxUnwashed());
        }
        return pasts;
    }

    /** A point may have been cancelled since the plan was made. */
    private Route withKnownStops(int number, Route route) {
        VehicleType type = problem.vehicleType(route.vehicleType()).orElse(null);
        if (type == null) {
            throw new InputException("route " + number + " of the start plan has the vehicle type '"
                    + route.vehicleType() + "', which the problem lacks; keep the type, and retire the route");
        }
        if (problem.week().day(route.day()) < 0) {
            throw new InputException("route " + number + " of the start plan is for "
                    + (route.day() == null ? "no day" : "the day '" + route.day() + "'") + ", and the problem is not");
        }
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : route.stops()) {
            if (isKnown(stop, type)) {
                stops.add(stop);
            }
        }
        return route.withStops(stops);
    }

    private boolean isKnown(Stop stop, VehicleType type) {
        if (stop instanceof Stop.Rest rest) {
            return rest.index() >= 0 && rest.index() < type.breaks().size();
        }
        Place place = problem.place(((Stop.Visit) stop).id()).orElse(null);
        return place != null && !(place instanceof Depot);
    }

    private void requireKnown(int number, Past past) {
        List<Stop> given = plan.routes().get(number - 1).stops();
        for (Stop stop : past.isOver ? given : given.subList(0, past.stops.size())) {
            if (!isKnown(stop, past.type)) {
                String what = stop instanceof Stop.Visit visit
                        ? "called at '" + visit.id() + "'"
                        : "taken break " + ((Stop.Rest) stop).index();
                throw new InputException("route " + number + " of the start plan has already " + what
                        + ", which the problem lacks; keep in the problem whatever is past");
            }
        }
    }

    private void requireSound(int number, Past past) {
        for (Fault fault : verdict.faults()) {
            if (fault.route() == number && isPast(fault, past)) {
                throw new InputException("the part of the start plan that is past breaks a rule: " + fault
                        + "; no valid plan can keep it, so ease that rule in the problem");
            }
        }
    }

    /** A fault of a whole route lies in the past if nothing that the truck does from now on can mend it. */
    private static boolean isPast(Fault fault, Past past) {
        if (!past.isUnderWay()) {
            return past.isOver;
        }
        if (fault.stop() > 0) {
            return fault.stop() <= past.stops.size();
        }
        VehicleType type = past.type;
        Step last = past.last();
        double departure = past.route.departure();
        return switch (fault.rule()) {
            case SHIFT ->
                departure < type.shift().open() || last.end() > type.shift().close();
            case MAX_DURATION -> last.end() - departure > type.maxDuration();
            case MAX_DISTANCE -> last.distance() > type.maxDistance();
            case MAX_POINTS -> past.collections().size() > type.maxPoints();
            case MAX_DAILY_LOAD -> past.collected() > type.maxDailyLoad();
            default -> fault.rule() == Rule.WORKING_DAY;
        };
    }
}
