package org.binroute.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.binroute.model.AsOf;
import org.binroute.model.Depot;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.jspecify.annotations.Nullable;

/** Reads and cuts the routes of plans. */
public final class Routes {
    /** No vehicle type has this id. */
    static final String NO_TRUCK = "";

    private Routes() {}

    /** Refuses a route whose vehicle type or day the problem lacks. */
    public static void requireKnownTrucks(Problem problem, Plan plan) {
        for (int r = 0; r < plan.routes().size(); r++) {
            Route route = plan.routes().get(r);
            if (problem.vehicleType(route.vehicleType()).isEmpty()) {
                throw new InputException("route " + (r + 1) + " of the plan has the vehicle type '"
                        + route.vehicleType() + "', which the problem lacks; keep the type, and retire the route");
            }
            if (problem.week().day(route.day()) < 0) {
                throw new InputException("route " + (r + 1) + " of the plan is for "
                        + (route.day() == null ? "no day" : "the day '" + route.day() + "'")
                        + ", and the problem is not");
            }
        }
    }

    /** The moment up to which a plan records a day; minus infinity if it does not. */
    public static double recordedUpTo(Plan plan, @Nullable String day) {
        return plan.asOf()
                .filter(asOf -> Objects.equals(asOf.day(), day))
                .map(AsOf::time)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    static boolean isPoint(Problem problem, Stop stop) {
        return stop instanceof Stop.Visit visit && problem.place(visit.id()).orElse(null) instanceof Point;
    }

    public static boolean isDepot(Problem problem, Stop stop) {
        return stop instanceof Stop.Visit visit && problem.place(visit.id()).orElse(null) instanceof Depot;
    }

    /** Takes a route whose vehicle type the problem has. */
    static boolean isKnown(Problem problem, Route route, Stop stop) {
        if (stop instanceof Stop.Rest rest) {
            int breaks = problem.vehicleType(route.vehicleType())
                    .orElseThrow()
                    .breaks()
                    .size();
            return rest.index() >= 0 && rest.index() < breaks;
        }
        return problem.place(((Stop.Visit) stop).id()).isPresent();
    }

    /** A point may have been cancelled since the plan was made. */
    public static Route withKnownStops(Problem problem, Route route) {
        return route.withStops(route.stops().stream()
                .filter(stop -> isKnown(problem, route, stop))
                .toList());
    }

    /** The ids of the points that they serve, in order. */
    public static Set<String> points(Problem problem, List<Route> routes) {
        Set<String> points = new LinkedHashSet<>();
        for (Route route : routes) {
            for (Stop stop : route.stops()) {
                if (isPoint(problem, stop)) {
                    points.add(((Stop.Visit) stop).id());
                }
            }
        }
        return points;
    }

    /** Whether it holds nothing but breaks and the problem's facilities. */
    public static boolean isIdle(Problem problem, Route route) {
        for (Stop stop : route.stops()) {
            if (stop instanceof Stop.Visit visit) {
                Place place = problem.place(visit.id()).orElse(null);
                if (place == null || place instanceof Point) {
                    return false;
                }
            }
        }
        return true;
    }

    public static Route without(Route route, Set<String> ids) {
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : route.stops()) {
            if (!(stop instanceof Stop.Visit visit && ids.contains(visit.id()))) {
                stops.add(stop);
            }
        }
        return route.withStops(stops);
    }

    /** The plan without the routes at these indexes. The others keep their trucks. */
    public static Plan drop(Plan plan, Set<Integer> indexes) {
        int[] numbers = plan.truckNumbers();
        List<Route> routes = new ArrayList<>();
        for (int r = 0; r < numbers.length; r++) {
            if (!indexes.contains(r)) {
                routes.add(plan.routes().get(r).withTruck(numbers[r]));
            }
        }
        return indexes.isEmpty()
                ? plan
                : plan.toBuilder().routes(plainlyNumbered(routes)).build();
    }

    /** Takes routes that all have a truck's number, and leaves those unsaid that follow from the order. */
    static List<Route> plainlyNumbered(List<Route> routes) {
        Map<List<String>, Integer> latest = new HashMap<>();
        List<Route> plain = new ArrayList<>();
        for (Route route : routes) {
            Integer before = latest.put(Arrays.asList(route.day(), route.vehicleType()), route.truck());
            plain.add(route.truck() == (before == null ? 1 : before + 1) ? route.withTruck(0) : route);
        }
        return plain;
    }
}
