package org.binroute.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.Limits;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.model.WaterStation;
import org.binroute.search.data.Truck;

/** What one route of a plan has done or begun by the plan's moment: every stop that its truck has set off for. */
final class Past {
    /** So long after a moment, a truck that drives on has not set off by it. */
    static final double TICK = 1e-3;

    final Route route;
    final VehicleType type;
    final RouteTrace trace;
    final double now;

    /** The stops and breaks that stay as they are, and the checker's steps for them. */
    final List<Stop> stops;

    final List<Step> steps;

    private final Problem problem;

    /** Takes the trace of a route whose stops the problem knows. */
    Past(Problem problem, RouteTrace trace, double now) {
        this.problem = problem;
        this.trace = trace;
        this.now = now;
        route = trace.route();
        type = problem.vehicleType(route.vehicleType()).orElseThrow();
        stops = route.stops().subList(0, trace.pastStops());
        steps = trace.steps().subList(0, stops.size());
    }

    boolean isAtHome() {
        return stops.isEmpty();
    }

    /** Whether the truck has set off for home, or stays where it is. */
    boolean isOver() {
        return route.stranded() || (!isAtHome() && ready() <= now);
    }

    /** The stops and breaks that may still change. */
    List<Stop> future() {
        return route.stops().subList(stops.size(), route.stops().size());
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    /** When the truck can drive on. */
    double ready() {
        return last().end();
    }

    /** Whether it carries waste that it must still take to a site. */
    boolean mustUnload() {
        boolean isLoaded = false;
        for (double amount : aboard()) {
            isLoaded |= amount > 0;
        }
        return isLoaded && !problem.separationSites().isEmpty();
    }

    /** Whether a route that is over could go on from the depot. */
    boolean canLeaveAgain() {
        return isOver() && !route.stranded() && !type.openEnd() && now < Limits.MAX_MAGNITUDE;
    }

    /**
     * The route with one more change that its truck needs to serve further points; the same route if it needs none. One
     * that is home calls at the depot and waits there. A break that could not start in time after the present stop,
     * and that no rule lets be late, is taken before it.
     */
    Route readied() {
        List<Stop> ready = new ArrayList<>(stops);
        int last = ready.size() - 1;
        boolean isAtDepot = last().place().orElse(null) instanceof Depot;
        if (isOver() && !isAtDepot) {
            ready.addAll(future());
            ready.add(new Stop.Visit(type.endDepot().orElse(type.depot())));
            return route.withStops(ready);
        }
        for (int number : breaksLeft()) {
            double latest = type.breaks().get(number).start().close();
            if (latest < Math.max(ready(), now) && (latest >= now || isAtDepot)) {
                ready.add(last, new Stop.Rest(number));
                return route.withStops(ready);
            }
        }
        if (isOver()) {
            Stop.Visit depot = (Stop.Visit) ready.get(last);
            ready.set(last, depot.withDelay(depot.delay() + Facts.roundUp(now + TICK - ready())));
            return route.withStops(ready);
        }
        return route;
    }

    /** Whether it has left before a shift that has still not begun, so that it may serve no further point. */
    boolean hasLeftEarly() {
        return route.departure() < type.shift().open();
    }

    /** A route that is over, and that its truck does not go on from. */
    Route ended() {
        return route.stranded() || mustUnload() ? stranded() : route;
    }

    Route stranded() {
        return new Route(type.id(), route.departure(), stops, route.day(), route.truck(), true, true);
    }

    /** For a truck that is retired at home. It has a route, so that later plans know of it. */
    Route neverLeaving() {
        return new Route(type.id(), now, List.of(), route.day(), route.truck(), true, true);
    }

    /** For a truck at home whose departure is still to be chosen, so that no stop of it counts as past. */
    Route leavingLater() {
        double departure = Math.max(route.departure(), now + TICK);
        return new Route(type.id(), departure, route.stops(), route.day(), route.truck(), route.retired(), false);
    }

    /** The ids of the points that it has served, in order. */
    List<String> points() {
        return new ArrayList<>(Routes.points(problem, List.of(route.withStops(stops))));
    }

    Set<String> pointsAhead() {
        return Routes.points(problem, List.of(route.withStops(future())));
    }

    int unwashed() {
        int unwashed = 0;
        for (Step step : steps) {
            unwashed += step.place().orElse(null) instanceof Point && !step.washed() ? 1 : 0;
        }
        return unwashed;
    }

    /** The numbers of the breaks that it has not taken, by their latest starts, without those that closed before it left. */
    List<Integer> breaksLeft() {
        List<Break> breaks = type.breaks();
        List<Integer> left = new ArrayList<>();
        for (int number = 0; number < breaks.size(); number++) {
            if (breaks.get(number).start().close() >= route.departure() && !stops.contains(new Stop.Rest(number))) {
                left.add(number);
            }
        }
        left.sort(
                Comparator.comparingDouble(number -> breaks.get(number).start().close()));
        return left;
    }

    /** By waste type: what it has collected since that type was last unloaded. */
    double[] aboard() {
        double[] aboard = new double[problem.wasteTypes().size()];
        for (int k = 0; k < aboard.length; k++) {
            for (Step step : sinceUnloading(k)) {
                aboard[k] += step.collected(k);
            }
        }
        return aboard;
    }

    /** All the waste that it has collected. */
    double collected() {
        double collected = 0;
        for (Step step : steps) {
            for (int k = 0; k < problem.wasteTypes().size(); k++) {
                collected += step.collected(k);
            }
        }
        return collected;
    }

    /** Whether a waste type was compacted since it was last unloaded. */
    boolean isCompacted(int wasteType) {
        String name = problem.wasteTypes().get(wasteType);
        return sinceUnloading(wasteType).stream()
                .anyMatch(step -> step.compacted().contains(name));
    }

    int washesLeft() {
        double perWash = problem.washing().isPresent() ? problem.washing().get().waterPerWash() : 0;
        return perWash > 0 ? (int) Math.max(0, (last().water() + Truck.SLACK) / perWash) : Integer.MAX_VALUE;
    }

    /** Its driving, refills and compactions. What its time costs stays with the truck that goes on. */
    double sunkCost() {
        double cost = type.costPerDistance() * last().distance();
        for (Step step : steps) {
            cost += step.place().orElse(null) instanceof WaterStation station ? station.refillCost() : 0;
            cost += type.compactionCost() * step.compacted().size();
        }
        return cost;
    }

    private List<Step> sinceUnloading(int wasteType) {
        String name = problem.wasteTypes().get(wasteType);
        int first = steps.size();
        while (first > 0
                && !(steps.get(first - 1).place().orElse(null) instanceof SeparationSite site
                        && site.accepts().orElse(problem.wasteTypes()).contains(name))) {
            first--;
        }
        return steps.subList(first, steps.size());
    }
}
