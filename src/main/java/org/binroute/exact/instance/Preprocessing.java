package org.binroute.exact.instance;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.exact.instance.Legs.Measure;
import org.binroute.model.Problem;

/** Sets aside the points that no plan can serve, even by way of other points. */
public final class Preprocessing {
    private Preprocessing() {}

    /** The problem over its other points. */
    public static Instance of(Problem problem, Budget budget) {
        Instance all = new Instance(problem, problem.points());
        Measure drive = all.legs.duration();
        IntToDoubleFunction depot = place -> place == all.depot ? 0 : POSITIVE_INFINITY;
        double[] out = ShortestPaths.from(depot, drive, all, budget);
        double[] home = ShortestPaths.from(depot, drive.reversed(), all, budget);
        IntToDoubleFunction sites = place ->
                all.isHub(place) && place != all.depot ? all.serviceTime(place) + home[place] : POSITIVE_INFINITY;
        double[] homeBySite = ShortestPaths.from(sites, drive.reversed(), all, budget);
        return new Instance(
                problem,
                IntStream.range(0, all.size)
                        .filter(point -> isServable(
                                all, point, out[point] + (all.mayEndRoute(point) ? home : homeBySite)[point]))
                        .mapToObj(all.points::get)
                        .toList());
    }

    private static boolean isServable(Instance all, int point, double driving) {
        boolean washed = all.mustWash(point);
        double time = driving + all.serviceTime(point) + (washed ? all.washTime(point) : 0);
        return Double.isFinite(time)
                && time <= all.timeLimit
                && (!washed || all.water.permits(all.water.initial()))
                && IntStream.range(0, all.wasteTypes)
                        .allMatch(type ->
                                all.points.get(point).waste(type) <= all.truck.capacity(type) + Instance.TOLERANCE);
    }
}
