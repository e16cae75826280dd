package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;

/** Plants further truck types, and prices on time and trucks. */
final class FleetRules {
    private static final int ROUTES_FOR_EACH_NARROW_TRUCK = 3;
    private static final double SHARE_IN_NARROW_STREETS = 0.25;
    private static final double WAGE = 0.4;

    /** As a share of the plan's mean cost for a route. */
    private static final double FIXED_COST = 0.5;

    private FleetRules() {}

    /** Some routes go to a second type, and some of their points allow no other. */
    static Planted restrictedAccess(Planted given, Draws draws) {
        VehicleType truck = given.problem().vehicleTypes().get(0);
        String narrow = truck.id() + "-narrow";
        List<Route> routes = new ArrayList<>();
        Set<String> restricted = new HashSet<>();
        Set<String> onOtherRoutes = new HashSet<>();
        int[] routesByDay = new int[given.problem().week().length()];
        int narrowTrucks = 0;
        for (Route route : given.plan().routes()) {
            int number = routesByDay[given.problem().week().day(route.day())]++;
            boolean isNarrow = number % ROUTES_FOR_EACH_NARROW_TRUCK == 0;
            routes.add(isNarrow ? drivenBy(narrow, route) : route);
            narrowTrucks = Math.max(narrowTrucks, 1 + number / ROUTES_FOR_EACH_NARROW_TRUCK);
            for (Stop stop : route.stops()) {
                if (stop instanceof Stop.Visit visit && (!isNarrow || draws.chance(SHARE_IN_NARROW_STREETS))) {
                    (isNarrow ? restricted : onOtherRoutes).add(visit.id());
                }
            }
        }
        restricted.removeAll(onOtherRoutes);
        List<VehicleType> types = List.of(
                truck.toBuilder().count(trucks(given, truck) - narrowTrucks).build(),
                truck.toBuilder().id(narrow).count(narrowTrucks).build());
        List<Point> points = given.problem().points().stream()
                .map(point -> restricted.contains(point.id()) ? allowing(point, List.of(narrow)) : point)
                .toList();
        return given.withRoutes(routes)
                .with(problem -> problem.vehicleTypes(types).points(points));
    }

    static Planted wages(Planted given) {
        return given.withEachType(type -> type.toBuilder().costPerTime(WAGE).build());
    }

    static Planted fixedCosts(Planted given) {
        double cost = Math.rint(
                FIXED_COST * given.plan().cost() / given.plan().routes().size());
        return given.withEachType(type -> type.toBuilder().fixedCost(cost).build());
    }

    /** Each truck becomes a type of its own, as in a fleet list with a row for each number plate. */
    static Planted namedTrucks(Planted given) {
        List<VehicleType> types = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        for (VehicleType type : given.problem().vehicleTypes()) {
            List<String> names = names(given, type.id());
            names.forEach(name -> types.add(type.toBuilder().id(name).count(1).build()));
            int[] next = new int[given.problem().week().length()];
            for (Route route : given.plan().routes()) {
                if (route.vehicleType().equals(type.id())) {
                    int day = given.problem().week().day(route.day());
                    routes.add(drivenBy(names.get(next[day]++), route));
                }
            }
        }
        List<Point> points = given.problem().points().stream()
                .map(point -> point.allowedVehicleTypes()
                        .map(ids -> ids.stream()
                                .flatMap(id -> names(given, id).stream())
                                .toList())
                        .map(names -> allowing(point, names))
                        .orElse(point))
                .toList();
        return given.withRoutes(routes)
                .with(problem -> problem.vehicleTypes(types).points(points));
    }

    private static List<String> names(Planted given, String type) {
        return IntStream.rangeClosed(
                        1, trucks(given, given.problem().vehicleType(type).orElseThrow()))
                .mapToObj(number -> type + "-" + number)
                .toList();
    }

    /** At most twice as many as the plan has routes, which also bounds a fleet without a count. */
    private static int trucks(Planted given, VehicleType type) {
        return Math.min(type.count(), 2 * given.plan().routes().size());
    }

    private static Route drivenBy(String type, Route route) {
        return new Route(type, route.departure(), route.stops(), route.day());
    }

    private static Point allowing(Point point, List<String> types) {
        return point.toBuilder().allowedVehicleTypes(types).build();
    }
}
