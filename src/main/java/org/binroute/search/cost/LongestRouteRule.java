package org.binroute.search.cost;

import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;

/** The price on each day's longest route. It keeps the two longest, so that a change to one is priced at once. */
public final class LongestRouteRule {
    final boolean applies;

    private final Solution solution;
    private final double price;

    /** By day, when they were last ranked: the id of the longest route, its duration, and that of the next. */
    private final int[] longest;

    private final double[] first;
    private final double[] second;

    /** By day: the longest route outside the part that is being searched. */
    final double[] elsewhere;

    /** Holds after each commit and rollback, since a change is measured against the ranking that it starts from. */
    private boolean isRanked = true;

    /** Whether the ranking has changed since the last commit. */
    private boolean hasChanged;

    LongestRouteRule(Solution solution) {
        this.solution = solution;
        price = solution.instance.problem.longestRouteCost();
        applies = price > 0;
        longest = new int[solution.instance.calendar.days];
        first = new double[longest.length];
        second = new double[longest.length];
        elsewhere = new double[longest.length];
    }

    /** For a committed solution, which must then be committed again. */
    public void setElsewhere(double[] durations) {
        System.arraycopy(durations, 0, elsewhere, 0, elsewhere.length);
        isRanked = false;
    }

    /** Call when a route has a new duration. Most are neither among the two longest, nor were. */
    void note(Route route, double former) {
        double bar = second[route.truck.day];
        if (former >= bar || route.duration >= bar) {
            isRanked = false;
            hasChanged = true;
        }
    }

    /** After a commit or a rollback. */
    void close(boolean commits) {
        isRanked &= commits || !hasChanged;
        rank();
        hasChanged = false;
    }

    double cost() {
        rank();
        double sum = 0;
        for (double duration : first) {
            sum += duration;
        }
        return price * sum;
    }

    /** What it rises by if a route took so long. */
    double change(Route route, double duration) {
        rank();
        int day = route.truck.day;
        double others = longest[day] == route.id ? second[day] : first[day];
        return price * (Math.max(others, duration) - Math.max(others, route.duration));
    }

    double ofNewRoute(Truck truck, double duration) {
        rank();
        return price * Math.max(0, duration - first[truck.day]);
    }

    private void rank() {
        if (isRanked) {
            return;
        }
        isRanked = true;
        System.arraycopy(elsewhere, 0, first, 0, first.length);
        System.arraycopy(elsewhere, 0, second, 0, second.length);
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            int day = route.truck.day;
            second[day] = Math.max(second[day], Math.min(first[day], route.duration));
            if (route.duration > first[day]) {
                first[day] = route.duration;
                longest[day] = route.id;
            }
        }
    }
}
