package org.binroute.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.Point;
import org.binroute.model.Position;

/** Orders points along a space-filling curve. Near points then have near indices, and share cache lines in all tables. */
public final class HilbertOrder {
    /** Up to this many points, everything fits the cache in any order. */
    private static final int MOST_UNSORTED = 64;

    private static final int SIDE = 1 << 15;

    private HilbertOrder() {}

    /** Points without coordinates come first, in the order given. */
    public static List<Point> of(List<Point> points) {
        if (points.size() <= MOST_UNSORTED) {
            return points;
        }
        double[] xs = new double[points.size()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            Position flat = points.get(i).position().orElse(null);
            GeoPosition globe = points.get(i).geoPosition().orElse(null);
            xs[i] = flat != null ? flat.x() : globe != null ? globe.lon() : Double.NaN;
            ys[i] = flat != null ? flat.y() : globe != null ? globe.lat() : Double.NaN;
        }
        stretchOverGrid(xs);
        stretchOverGrid(ys);
        long[] keys = new long[xs.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) stepsTo((int) xs[i], (int) ys[i]) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        List<Point> sorted = new ArrayList<>(keys.length);
        for (long key : keys) {
            sorted.add(points.get((int) key));
        }
        return sorted;
    }

    private static void stretchOverGrid(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - least) / (most - least) * (SIDE - 1);
        }
    }

    private static int stepsTo(int column, int row) {
        int x = column;
        int y = row;
        int steps = 0;
        for (int half = SIDE / 2; half > 0; half /= 2) {
            boolean east = (x & half) != 0;
            boolean north = (y & half) != 0;
            steps = 4 * steps + (north ? (east ? 2 : 1) : (east ? 3 : 0));
            // The curve runs through the two southern quarters mirrored in a diagonal.
            if (!north) {
                int mirrored = east ? ~y : y;
                y = east ? ~x : x;
                x = mirrored;
            }
        }
        return steps;
    }
}
