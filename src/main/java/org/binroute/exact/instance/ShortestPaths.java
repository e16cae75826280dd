package org.binroute.exact.instance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.exact.instance.Legs.Measure;

/** Shortest paths through any places, which no route can beat. */
public final class ShortestPaths {
    private ShortestPaths() {}

    /** For each place, the least sum of a source's head start and the path from there. Other places start at infinity. */
    public static double[] from(IntToDoubleFunction headStart, Measure leg, Instance instance, Budget budget) {
        int places = instance.places.size();
        double[] best = new double[places];
        Arrays.setAll(best, headStart);
        if (instance.legs.obeyTriangleInequality()) {
            for (int source : IntStream.range(0, places)
                    .filter(place -> Double.isFinite(best[place]))
                    .toArray()) {
                relax(best, source, leg);
            }
            return best;
        }
        boolean[] settled = new boolean[places];
        for (int next = nearest(best, settled); next >= 0; next = nearest(best, settled)) {
            budget.check();
            settled[next] = true;
            relax(best, next, leg);
        }
        return best;
    }

    private static void relax(double[] best, int from, Measure leg) {
        for (int to = 0; to < best.length; to++) {
            if (best[to] > best[from]) {
                best[to] = Math.min(best[to], best[from] + leg.of(from, to));
            }
        }
    }

    private static int nearest(double[] best, boolean[] settled) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < best.length; place++) {
            if (!settled[place] && best[place] < least) {
                nearest = place;
                least = best[place];
            }
        }
        return nearest;
    }
}
