package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.binroute.model.AsOf;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.search.SearchProblem;
import org.binroute.search.edit.Workbench;

/** A planner's edits to the routes of a day under way, which leave their past alone. Routes count from 0. */
public final class LateEdits {
    private final Problem problem;
    private final Day day;

    /** Refuses a plan that names what the problem lacks. */
    public LateEdits(Problem problem, Plan plan, AsOf asOf) {
        this.problem = problem;
        Routes.requireKnownTrucks(problem, plan);
        for (int r = 0; r < plan.routes().size(); r++) {
            Route route = plan.routes().get(r);
            if (!Routes.withKnownStops(problem, route).equals(route)) {
                throw new InputException("route " + (r + 1) + " has a stop that the problem lacks");
            }
        }
        day = new Day(problem, plan, asOf);
    }

    /** The routes of that day. */
    public Set<Integer> routes() {
        return day.pasts.keySet();
    }

    /** Whether a route of that day must stay in the plan, even without a point. */
    public boolean isOnRecord(int r) {
        return !day.past(r).isAtHome() || day.past(r).route.retired();
    }

    public boolean isPast(String point) {
        return day.isPast(point);
    }

    /** By route: how many of its stops no point can come before; more than it has if it has finished. */
    public int[] fixedStops() {
        int[] fixed = new int[day.numbers.length];
        day.pasts.forEach(
                (r, past) -> fixed[r] = past.isOver() || past.route.retired() ? Integer.MAX_VALUE : past.stops.size());
        return fixed;
    }

    /** A route that points can be added to. A truck that is home is made ready to leave again. */
    public Route opened(int r) {
        Past past = day.past(r);
        if (past.isOver() && !past.canLeaveAgain()) {
            throw new InputException("route " + (r + 1) + " has ended away from its depot, and can take no point");
        }
        if (past.isOver()) {
            return Objects.requireNonNull(day.runners(Set.of(r)).get(r)).past.route;
        }
        return past.isAtHome() ? past.leavingLater() : past.route;
    }

    /** How many stops of an {@link #opened} route are past. */
    public int fixedStops(int r, Route opened) {
        return day.past(r).isOver() ? opened.stops().size() : day.past(r).stops.size();
    }

    /** The plan's routes, of which these have new services for all that is ahead. */
    public List<Route> complete(Set<Integer> edited) {
        List<Route> routes = new ArrayList<>(day.plan.routes());
        Set<Integer> out = new TreeSet<>(edited);
        out.removeIf(r -> day.past(r).isAtHome() || day.past(r).isOver());
        SortedMap<Integer, Runner> runners = day.runners(out);
        Whereabouts whereabouts = new Whereabouts(problem, List.copyOf(runners.values()));
        SortedMap<Integer, Runner> finishing = new TreeMap<>(runners);
        SortedMap<Integer, Crew> crews = new TreeMap<>();
        Set<String> ahead = new HashSet<>();
        for (int r : edited) {
            Past past = day.past(r);
            Set<String> points = past.pointsAhead();
            if (!points.isEmpty() && !past.isOver()) {
                ahead.addAll(points);
                Runner runner = finishing.remove(r);
                crews.put(r, runner != null ? runner : atHome(r));
            }
        }
        new Homeward(day, whereabouts, finishing).routes.forEach(routes::set);
        if (!crews.isEmpty()) {
            completeAhead(crews, ahead, whereabouts).forEach(routes::set);
        }
        return routes;
    }

    private Map<Integer, Route> completeAhead(
            SortedMap<Integer, Crew> crews, Set<String> ahead, Whereabouts whereabouts) {
        int skips = day.maxUnwashed();
        for (int r : day.pasts.keySet()) {
            Past past = day.past(r);
            skips -=
                    crews.containsKey(r) ? past.unwashed() : past.trace.totals().unwashed();
        }
        List<Point> points = problem.points().stream()
                .filter(point -> ahead.contains(point.id()))
                .toList();
        RemainingProblem rest =
                new RemainingProblem(day, whereabouts, List.copyOf(crews.values()), points, List.of(), skips);
        Plan.Builder draft = Plan.builder(problem.name());
        crews.forEach((r, crew) -> {
            Route route = new Route(crew.id(), 0, day.past(r).future());
            route = Routes.withKnownStops(rest.problem, route);
            draft.addRoute(crew instanceof Runner runner ? runner.remainder(route.stops()) : route);
        });
        SearchProblem searched = new SearchProblem(rest.problem, rest.side());
        List<Route> found = new Workbench(searched.instance, searched.eligibility).complete(draft.build());
        Map<Integer, Route> routes = new TreeMap<>();
        crews.forEach((r, crew) -> routes.put(r, crew.whole(found.get(routes.size()), day.numbers[r])));
        return routes;
    }

    private Standby atHome(int r) {
        return new Standby(
                day.unusedId("route " + (r + 1)),
                day.past(r).type,
                List.of(day.numbers[r]),
                day.asOf.day(),
                day.asOf.time() + Past.TICK);
    }
}
