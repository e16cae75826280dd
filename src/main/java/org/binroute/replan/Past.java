package org.binroute.replan;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.model.WaterStation;
import org.binroute.search.data.Truck;
import org.binroute.search.data.TruckState;

/** What one route of a plan has done or begun by a moment: every stop that its truck has left for. */
final class Past {
    final Route route;
    final VehicleType type;

    /** The stops and breaks that stay as they are, and the checker's steps for them. */
    final List<Stop> stops;

    final List<Step> steps;

    /** Whether the truck has left for home. */
    final boolean isOver;

    private final Problem problem;
    private final double wholeCost;

    Past(Problem problem, RouteTrace trace, double now) {
        this.problem = problem;
        route = trace.route();
        wholeCost = trace.costs().total();
        type = problem.vehicleType(route.vehicleType()).orElseThrow();
        int count = 0;
        double left = route.departure();
        for (int i = 0; i < route.stops().size() && left <= now; i++) {
            if (route.stops().get(i) instanceof Stop.Visit) {
                count = i + 1;
                left = trace.steps().get(i).end();
            }
        }
        isOver = count > 0 && left <= now;
        stops = route.stops().subList(0, isOver ? route.stops().size() : count);
        steps = trace.steps().subList(0, stops.size());
    }

    boolean isUnderWay() {
        return !isOver && !stops.isEmpty();
    }

    boolean isAtHome() {
        return stops.isEmpty();
    }

    /** The stops and breaks that may still change. */
    List<Stop> future() {
        return route.stops().subList(stops.size(), route.stops().size());
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    /** The points that it has served. */
    List<Step> collections() {
        List<Step> collections = new ArrayList<>();
        for (Step step : steps) {
            if (step.place().orElse(null) instanceof Point) {
                collections.add(step);
            }
        }
        return collections;
    }

    int unwashed() {
        int unwashed = 0;
        for (Step step : collections()) {
            unwashed += step.washed() ? 0 : 1;
        }
        return unwashed;
    }

    /** The numbers of the type's breaks that it has not taken, without those that had closed before it left. */
    List<Integer> breaksLeft() {
        List<Integer> left = new ArrayList<>();
        for (int number = 0; number < type.breaks().size(); number++) {
            if (type.breaks().get(number).start().close() >= route.departure()) {
                left.add(number);
            }
        }
        for (Stop stop : stops) {
            if (stop instanceof Stop.Rest rest) {
                left.remove(Integer.valueOf(rest.index()));
            }
        }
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
        double collected = unloaded();
        for (double amount : aboard()) {
            collected += amount;
        }
        return collected;
    }

    /** All the waste that it has collected and unloaded again. */
    double unloaded() {
        double unloaded = 0;
        for (int k = 0; k < problem.wasteTypes().size(); k++) {
            for (Step step : steps.subList(0, steps.size() - sinceUnloading(k).size())) {
                unloaded += step.collected(k);
            }
        }
        return unloaded;
    }

    TruckState state() {
        double[] freed = aboard();
        boolean[] compacted = new boolean[freed.length];
        for (int k = 0; k < freed.length; k++) {
            for (Step step : sinceUnloading(k)) {
                compacted[k] |= step.compacted().contains(problem.wasteTypes().get(k));
            }
            freed[k] = compacted[k] ? freed[k] - last().load(k) : 0;
        }
        double perWash = problem.washing().isPresent() ? problem.washing().get().waterPerWash() : 0;
        int washes = perWash > 0 ? (int) ((last().water() + Truck.SLACK) / perWash) : Integer.MAX_VALUE;
        return new TruckState(washes, compacted, freed);
    }

    /** Under way, that is its driving, refills and compactions: the rest stays with the truck that goes on. */
    double sunkCost() {
        if (!isUnderWay()) {
            return isOver ? wholeCost : 0;
        }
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
