package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;

/** The price on each day's longest route. It keeps the three longest, so that a change to two is priced at once. */
final class LongestRouteRule {
    private static final int KEPT = 3;

    final boolean applies;

    private final Solution solution;
    private final double price;

    /** By day times three plus rank. */
    private final int[] routes;

    private final double[] durations;

    /** The solution's count of rollbacks when they were last ranked. */
    private long rankedAt = -1;

    LongestRouteRule(Solution solution) {
        this.solution = solution;
        price = solution.instance.problem.longestRouteCost();
        applies = price > 0;
        routes = new int[solution.instance.calendar.days * KEPT];
        durations = new double[routes.length];
    }

    /** The price for all days, once the routes are settled. */
    double settle() {
        rank();
        double sum = 0;
        for (int at = 0; at < durations.length; at += KEPT) {
            sum += durations[at];
        }
        return price * sum;
    }

    /** What it rises by if two routes of a day, or the same one twice, took so long. */
    double change(Route one, double duration, Route other, double otherDuration) {
        int first = longestOn(one.truck.day);
        int rest = first;
        while (routes[rest] == one.id || routes[rest] == other.id) {
            rest++;
        }
        return price * (Math.max(durations[rest], Math.max(duration, otherDuration)) - durations[first]);
    }

    double ofNewRoute(Truck truck, double duration) {
        return price * Math.max(0, duration - durations[longestOn(truck.day)]);
    }

    private int longestOn(int day) {
        if (rankedAt != solution.journal.rollbacks) {
            rank();
        }
        return day * KEPT;
    }

    private void rank() {
        rankedAt = solution.journal.rollbacks;
        Arrays.fill(routes, Nodes.NONE);
        Arrays.fill(durations, 0);
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            int first = route.truck.day * KEPT;
            for (int at = first + KEPT - 1; at >= first && route.duration > durations[at]; at--) {
                if (at + 1 < first + KEPT) {
                    routes[at + 1] = routes[at];
                    durations[at + 1] = durations[at];
                }
                routes[at] = route.id;
                durations[at] = route.duration;
            }
        }
    }
}
