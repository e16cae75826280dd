package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Step;
import org.binroute.check.Verdict;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.search.data.Instance;
import org.binroute.search.data.TruckState;
import org.jspecify.annotations.Nullable;

/** A day's plan at a moment: the past that stays, and the rest of the day as a problem of its own. */
public final class DayUnderWay {
    private final Problem problem;
    private final double now;
    private final Set<Integer> retired;

    /** By route of the plan. */
    private final List<Past> pasts = new ArrayList<>();

    private final List<Runner> runners = new ArrayList<>();
    private double sunkCost;

    /**
     * Takes the numbers, from 1, of the routes whose trucks get no further points.
     *
     * @throws InputException if the past does not fit the problem
     */
    public DayUnderWay(Problem problem, Plan plan, double now, Set<Integer> retired) {
        this.problem = problem;
        this.now = now;
        this.retired = retired;
        if (problem.days().size() > 1) {
            throw new InputException("only one day can be re-planned under way, but the problem has "
                    + problem.days().size() + " days");
        }
        for (int number : retired) {
            if (number < 1 || number > plan.routes().size()) {
                throw new InputException("cannot retire route " + number + ": the start plan has routes 1 to "
                        + plan.routes().size());
            }
        }
        Verdict verdict = Checker.check(problem, withKnownStops(plan));
        for (int r = 0; r < plan.routes().size(); r++) {
            Past past = new Past(problem, verdict.routes().get(r), now);
            requireSound(r + 1, past, plan.routes().get(r), verdict);
            pasts.add(past);
            if (past.isUnderWay()) {
                runners.add(new Runner(past, unusedId("route " + (r + 1)), retired.contains(r + 1)));
                sunkCost += past.sunkCost();
            } else if (past.isOver) {
                sunkCost += verdict.routes().get(r).costs().total();
            }
        }
    }

    /** What a plan for the whole day costs more than one for the rest, if its longest route is not over yet. */
    public double sunkCost() {
        return sunkCost;
    }

    /** Takes the whole problem's tables. */
    public Problem rest(Instance whole) {
        List<Point> points = pointsLeft();
        List<Place> places = new ArrayList<>(points);
        places.addAll(problem.depots());
        places.addAll(problem.separationSites());
        places.addAll(problem.waterStations());
        requireWithin(
                places.size() + 2 * runners.size(),
                Limits.MAX_MATRIX_PLACES,
                "places left, with two for each truck under way");
        requireWithin(
                problem.vehicleTypes().size() + runners.size(),
                Limits.MAX_VEHICLE_TYPES,
                "vehicle types and trucks under way");
        RemainingRoads roads = new RemainingRoads(whole, places, runners);
        Map<String, Matrix> profiles = new LinkedHashMap<>();
        for (Map.Entry<String, Matrix> profile : problem.profiles().entrySet()) {
            profiles.put(profile.getKey(), roads.from(profile.getValue()));
        }
        Problem.Builder rest = problem.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .detourFactor(1)
                .matrix(roads.from(problem.matrix().orElse(null)))
                .profiles(profiles)
                .washing(washingLeft())
                .vehicleTypes(trucksAtHome())
                .points(points);
        int highest = 0;
        for (Point point : points) {
            highest = Math.max(highest, point.priority());
        }
        for (Runner runner : runners) {
            rest.addDepot(Depot.builder(runner.depot).build())
                    .addVehicleType(runner.vehicleType())
                    .addPoint(runner.point(highest + 1, whole.rules.washes, whole.rules.timed));
        }
        return rest.build();
    }

    /** By vehicle type of the rest. */
    public Map<String, TruckState> states() {
        Map<String, TruckState> states = new HashMap<>();
        for (Runner runner : runners) {
            states.put(runner.id, runner.past.state());
        }
        return states;
    }

    /** What the plan had in mind for the rest of the day. */
    public Plan remainder() {
        Plan.Builder remainder = Plan.builder(problem.name());
        for (Runner runner : runners) {
            remainder.addRoute(runner.remainder());
        }
        for (int r = 0; r < pasts.size(); r++) {
            if (isAtHome(pasts.get(r)) && !retired.contains(r + 1)) {
                remainder.addRoute(pasts.get(r).route);
            }
        }
        return remainder.build();
    }

    /**
     * Joins the past to a plan for the rest. Routes that have begun keep their numbers, as far as there are routes.
     *
     * @throws InputException if that plan has no way home for a truck under way
     */
    public List<Route> whole(Plan rest) {
        List<Route> found = new ArrayList<>(rest.routes());
        List<Route> routes = new ArrayList<>();
        int next = 0;
        for (int r = 0; r < pasts.size(); r++) {
            Past past = pasts.get(r);
            Runner runner = past.isUnderWay() ? runners.get(next++) : null;
            Route route = past.isOver ? past.route : take(found, runner == null ? past.type.id() : runner.id);
            if (runner != null && route == null) {
                throw new InputException("route " + (r + 1) + " of the start plan is under way, and no way was found"
                        + " for its truck to unload and come home within its limits");
            }
            if (route != null) {
                routes.add(runner == null ? route : runner.continuedBy(route));
            }
        }
        routes.addAll(found);
        return routes;
    }

    private static @Nullable Route take(List<Route> routes, String type) {
        for (int r = 0; r < routes.size(); r++) {
            if (routes.get(r).vehicleType().equals(type)) {
                return routes.remove(r);
            }
        }
        return null;
    }

    private static boolean isAtHome(Past past) {
        return !past.isOver && !past.isUnderWay();
    }

    /** A point may have been cancelled since the plan was made. */
    private Plan withKnownStops(Plan plan) {
        Plan.Builder known = Plan.builder(plan.problem());
        for (Route route : plan.routes()) {
            if (problem.vehicleType(route.vehicleType()).isEmpty()) {
                throw new InputException("the start plan has a route of the vehicle type '" + route.vehicleType()
                        + "', which the problem lacks; keep the type, and retire the route");
            }
            List<Stop> stops = new ArrayList<>();
            for (Stop stop : route.stops()) {
                if (!(stop instanceof Stop.Visit visit)
                        || problem.place(visit.id()).isPresent()) {
                    stops.add(stop);
                }
            }
            known.addRoute(new Route(route.vehicleType(), route.departure(), stops, route.day()));
        }
        return known.build();
    }

    private static void requireSound(int number, Past past, Route given, Verdict verdict) {
        for (int i = 0; i < past.stops.size(); i++) {
            if (given.stops().get(i) instanceof Stop.Visit visit && !visit.equals(past.stops.get(i))) {
                throw new InputException("route " + number + " of the start plan has already called at '" + visit.id()
                        + "', which the problem lacks; keep the places that were served");
            }
        }
        for (Fault fault : verdict.faults()) {
            if (fault.route() == number && (past.isOver || (fault.stop() > 0 && fault.stop() <= past.stops.size()))) {
                throw new InputException("the part of the start plan that is past breaks a rule: " + fault);
            }
        }
    }

    private static void requireWithin(int count, int limit, String what) {
        if (count > limit) {
            throw new InputException("re-planning takes at most " + limit + " " + what + ", but there are " + count);
        }
    }

    private String unusedId(String wanted) {
        boolean isUsed = problem.place(wanted).isPresent()
                || problem.place(wanted + " depot").isPresent()
                || problem.vehicleType(wanted).isPresent()
                || (problem.matrix().isPresent() && problem.matrix().get().indexOf(wanted) >= 0);
        return isUsed ? unusedId(wanted + "'") : wanted;
    }

    /** Each may go on a truck under way wherever it may go on that truck's type. */
    private List<Point> pointsLeft() {
        Set<Place> served = new HashSet<>();
        for (Past past : pasts) {
            for (Step step : past.collections()) {
                served.add(step.place().orElseThrow());
            }
        }
        List<Point> left = new ArrayList<>();
        for (Point point : problem.points()) {
            if (!served.contains(point)) {
                left.add(point.allowedVehicleTypes().isEmpty() ? point : withRunners(point));
            }
        }
        return left;
    }

    private Point withRunners(Point point) {
        List<String> allowed = new ArrayList<>(point.allowedVehicleTypes().orElseThrow());
        for (Runner runner : runners) {
            if (allowed.contains(runner.past.type.id())) {
                allowed.add(runner.id);
            }
        }
        return point.toBuilder().allowedVehicleTypes(allowed).build();
    }

    private @Nullable Washing washingLeft() {
        Washing washing = problem.washing().orElse(null);
        int unwashed = 0;
        for (Past past : pasts) {
            unwashed += past.unwashed();
        }
        if (washing != null && unwashed > washing.maxUnwashed()) {
            throw new InputException("the part of the start plan that is past leaves " + unwashed
                    + " points unwashed, but the problem allows " + washing.maxUnwashed());
        }
        return washing == null ? null : new Washing(washing.waterPerWash(), washing.maxUnwashed() - unwashed);
    }

    /** Those that have not left yet, and cannot before now. */
    private List<VehicleType> trucksAtHome() {
        List<VehicleType> types = new ArrayList<>();
        for (VehicleType type : problem.vehicleTypes()) {
            int count = type.count();
            for (int r = 0; r < pasts.size(); r++) {
                boolean isGone = !isAtHome(pasts.get(r)) || retired.contains(r + 1);
                count -= isGone && pasts.get(r).type.id().equals(type.id()) ? 1 : 0;
            }
            if (count < 0) {
                throw new InputException("the start plan has more trucks of the type '" + type.id()
                        + "' out or retired than the problem's " + type.count());
            }
            TimeWindow shift = type.shift();
            types.add(
                    now >= shift.close()
                            ? type.toBuilder().count(0).build()
                            : type.toBuilder()
                                    .count(count)
                                    .shift(new TimeWindow(Math.max(now, shift.open()), shift.close()))
                                    .build());
        }
        return types;
    }
}
