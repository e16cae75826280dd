package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Week;
import org.jspecify.annotations.Nullable;

/** The routes of a new plan, by the truck of the start plan that drives each. */
public final class Lineup {
    /** By route of the start plan: what its truck drives now, or null if it stays at home. */
    final @Nullable Route[] successors;

    /** The routes of trucks that the start plan did not use. */
    final List<Route> added = new ArrayList<>();

    Lineup(int startRoutes) {
        successors = new Route[startRoutes];
    }

    /** Day by day in the start's order, with the start's truck numbers. */
    public List<Route> routes(Plan start, Week week) {
        int[] numbers = start.truckNumbers();
        List<Route> routes = new ArrayList<>();
        for (int day = 0; day < week.length(); day++) {
            Map<String, Integer> highest = new HashMap<>();
            Map<String, Integer> latest = new HashMap<>();
            for (int r = 0; r < numbers.length; r++) {
                Route before = start.routes().get(r);
                Route after = successors[r];
                if (week.day(before.day()) == day) {
                    String type = before.vehicleType();
                    highest.put(type, Math.max(numbers[r], highest.getOrDefault(type, 0)));
                    if (after != null) {
                        routes.add(numbered(after, numbers[r], latest));
                    }
                }
            }
            for (Route route : added) {
                if (week.day(route.day()) == day) {
                    int number = highest.getOrDefault(route.vehicleType(), 0) + 1;
                    highest.put(route.vehicleType(), number);
                    routes.add(numbered(route, number, latest));
                }
            }
        }
        return routes;
    }

    /** A number that follows from the order is left unsaid. */
    private static Route numbered(Route route, int number, Map<String, Integer> latest) {
        boolean follows = number == latest.getOrDefault(route.vehicleType(), 0) + 1;
        latest.put(route.vehicleType(), number);
        return new Route(route.vehicleType(), route.departure(), route.stops(), route.day(), follows ? 0 : number);
    }
}
