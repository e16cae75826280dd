package org.binroute.search.cost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Figures;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Compares a committed solution with a walk along each of its routes. That takes far longer than an iteration, so it
 * runs only under assertions, and only where the system property {@code binroute.verify} asks for it.
 */
public final class Invariants {
    public static final String PROPERTY = "binroute.verify";

    private Invariants() {}

    /** Returns true or throws, so that it can stand in an assertion. */
    public static boolean hold(Solution solution, CostEvaluator evaluator) {
        if (System.getProperty(PROPERTY) != null) {
            verify(solution, evaluator);
        }
        return true;
    }

    public static void verify(Solution solution, CostEvaluator evaluator) {
        Instance instance = solution.instance;
        int visits = 0;
        double cost = 0;
        double[] longest = evaluator.longest.elsewhere.clone();
        int[] skips = new int[instance.calendar.days];
        for (int i = 0; i < solution.openRoutes(); i++) {
            Route route = solution.routeAt(i);
            verifyTrips(solution, route);
            verifyFigures(solution, evaluator, route);
            require(solution.spare(route.truck) >= 0, "a truck too many is out");
            longest[route.truck.day] = Math.max(longest[route.truck.day], route.duration);
            visits += route.visits;
            cost += route.figures.cost;
            skips[route.truck.day] += route.figures.skips;
        }
        int covered = 0;
        for (int trip : solution.coverage.tripOf) {
            covered += trip == 0 ? 0 : 1;
        }
        require(visits == covered && visits == solution.totals.visits, "the visits do not add up");
        cost += ofCrews(solution)
                + solution.coverage.skipCosts
                + solution.coverage.anchors.lost * evaluator.penalties.ceiling()
                + instance.problem.longestRouteCost() * Arrays.stream(longest).sum();
        require(isClose(cost, evaluator.cost()), "the costs do not add up");
        require(
                solution.coverage.scope.size() < instance.points || Arrays.equals(skips, solution.skips),
                "the skips do not add up");
        for (int i = 0; i < solution.coverage.scope.size(); i++) {
            int point = solution.coverage.scope.get(i);
            require(solution.coverage.isConsistent(point), "a point's visits make no pattern");
            require(
                    solution.coverage.unserved.contains(point) == (solution.coverage.days(point) == 0),
                    "a point is miscounted");
        }
    }

    private static double ofCrews(Solution solution) {
        Instance instance = solution.instance;
        Map<Integer, Double> owned = new HashMap<>();
        for (int i = 0; i < solution.openRoutes(); i++) {
            owned.put(solution.routeAt(i).truck.crew, solution.routeAt(i).truck.ownershipCost);
        }
        double cost = owned.values().stream().mapToDouble(each -> each).sum();
        for (int p = 0; instance.rules.keepsCrews && p < instance.points; p++) {
            int point = p;
            long crews = IntStream.range(0, instance.calendar.days)
                    .map(day -> solution.coverage.visitOn(day, point))
                    .filter(visit -> visit != Visits.NONE)
                    .map(visit -> solution.route(visit).truck.crew)
                    .distinct()
                    .count();
            int visit = solution.coverage.visitOn(0, point);
            boolean isUnusual =
                    visit != Visits.NONE && solution.route(visit).truck.isUnusualFor(visit);
            cost += instance.problem.crewChangeCost() * (isUnusual ? 1 : Math.max(0, crews - 1));
        }
        return cost;
    }

    private static void verifyTrips(Solution solution, Route route) {
        int here = route.truck.depot;
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            require(trip.isInUse && trip.route == route && trip.opener() == here, "a trip does not follow the last");
            for (int position = 1; position <= trip.legs; position++) {
                int place = trip.places[position];
                require(
                        trip.lengths[position - 1] == route.truck.ruler.between(here, place),
                        "a leg has another length");
                require(
                        !solution.isVisit(place)
                                || (solution.isRouted(place)
                                        && solution.trip(place) == trip
                                        && solution.instance.calendar.day[place] == route.truck.day),
                        "a visit is misplaced");
                here = place;
            }
        }
        require(here == route.truck.end, "a route does not end at its depot");
    }

    /** The walk leaves out the washes that the water does not cover, so it may be quicker than the figures say. */
    private static void verifyFigures(Solution solution, CostEvaluator evaluator, Route route) {
        IntList places = new IntList();
        route.list(places);
        require(evaluator.locks.offender(places) == Visits.NONE, "a tie is broken");
        RouteWalk walk = evaluator.walk;
        Figures figures = route.figures;
        walk.follow(route.truck, places, solution.skipped);
        require(
                isClose(walk.distance, figures.distance) && walk.compactions.size() == figures.compactions,
                "a route's driving or compacting differs");
        require(
                (walk.overload > 0) == (figures.overload > 0) && walk.barred == figures.barred,
                "a route's overload or access differs");
        require(walk.skips == figures.skips && walk.dry == figures.dry, "a route's washes differ");
        require(figures.late > 0 || walk.late == 0, "a late route counts as punctual");
        int named = 0;
        for (int index = 0; index < route.tripCount; index++) {
            named += route.trips[index].figures.skips;
        }
        if (named == figures.skips && walk.late == 0) {
            require(
                    figures.late == 0 && isClose(walk.cost, figures.cost - figures.sprawl),
                    "a route's time or cost differs");
        }
    }

    private static boolean isClose(double one, double other) {
        return Math.abs(one - other) <= 1e-5 * (1 + Math.abs(one));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
