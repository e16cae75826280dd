package org.binroute.search.parts;

import java.util.List;
import org.binroute.network.Ruler;
import org.binroute.search.StrategyParameters.Parts;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** A route, with the figures that a whole plan is summed from. */
final class StoredRoute {
    final int truck;
    final int[] places;

    /** The visits whose wash is left out on purpose, and the count of all washes left out. */
    final int[] skipped;

    final int skips;
    final int moves;
    final int visits;
    final double duration;
    final double cost;
    final double sprawl;
    final boolean isAtFault;

    /** A few of its visits, evenly spread, which say where it lies. */
    final int[] samples;

    /** The number of the exchange that handed it back. */
    final long stamp;

    StoredRoute(Solution solution, CostEvaluator evaluator, Route route, IntList scratch, long stamp) {
        this.stamp = stamp;
        isAtFault = evaluator.isAtFault(route);
        moves = route.figures.foreign;
        truck = route.truck.index;
        skips = route.figures.skips;
        visits = route.visits;

        duration = route.duration;
        sprawl = route.figures.sprawl;
        route.list(scratch);
        cost = route.figures.cost + evaluator.crews.price(route.truck, scratch, 0, scratch.size());
        places = scratch.toArray();
        samples = new int[Math.min(visits, Parts.SAMPLES)];
        scratch.clear();
        int position = 0;
        for (int place : places) {
            if (solution.isVisit(place)) {
                samples[position++ * samples.length / visits] = place;
                scratch.addIf(place, solution.skipped[place]);
            }
        }
        skipped = scratch.toArray();
    }

    static double[] longestByDay(Instance instance, List<StoredRoute> routes) {
        double[] longest = new double[instance.calendar.days];
        for (StoredRoute route : routes) {
            int day = instance.trucks[route.truck].day;
            longest[day] = Math.max(longest[day], route.duration);
        }
        return longest;
    }

    static int[] skipsByDay(Instance instance, List<StoredRoute> routes) {
        int[] skips = new int[instance.calendar.days];
        for (StoredRoute route : routes) {
            skips[instance.trucks[route.truck].day] += route.skips;
        }
        return skips;
    }

    /** How near it passes a place. */
    float distanceFrom(Ruler ruler, int place) {
        float least = Float.MAX_VALUE;
        for (int sample : samples) {
            least = Math.min(least, ruler.between(place, sample));
        }
        return least;
    }
}
