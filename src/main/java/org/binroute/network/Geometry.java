package org.binroute.network;

import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.internal.Tenths;

/** Distances from coordinates. */
final class Geometry {
    /** Below this sine, five terms of the arcsine's series are exact to double precision. */
    private static final double SMALL_SINE = 0.02;

    final float[] roughXs;
    final float[] roughYs;

    /** See {@link Kernel#euclidean}. */
    final float rounder;

    /** By axis, then place. Great circles are measured between points of the unit sphere. */
    final double[][] axes;

    private final Places places;
    private final int openEnd;
    private final DistanceRule rule;
    private final double[] xs;
    private final double[] ys;
    private final double[] zs;
    private final double diameter;

    Geometry(Problem problem, Places places) {
        this.places = places;
        openEnd = places.openEnd;
        rule = problem.distanceRule();
        diameter = 2 * GeoPosition.EARTH_RADIUS_KM * problem.detourFactor();
        xs = new double[places.size];
        ys = new double[xs.length];
        zs = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            if (rule == DistanceRule.GREAT_CIRCLE) {
                GeoPosition position = places.place(i).geoPosition().orElseThrow();
                double lat = Math.toRadians(position.lat());
                double lon = Math.toRadians(position.lon());
                xs[i] = StrictMath.cos(lat) * StrictMath.cos(lon);
                ys[i] = StrictMath.cos(lat) * StrictMath.sin(lon);
                zs[i] = StrictMath.sin(lat);
            } else if (rule.usesCoordinates()) {
                Position position = places.place(i).position().orElseThrow();
                xs[i] = position.x();
                ys[i] = position.y();
            }
        }
        axes = new double[][] {xs, ys, zs};
        roughXs = narrowed(xs);
        roughYs = narrowed(ys);
        rounder = rule == DistanceRule.EUCLIDEAN_ROUNDED ? 0x1p23f : 0;
    }

    boolean isStraight() {
        return rule == DistanceRule.EUCLIDEAN || rule == DistanceRule.EUCLIDEAN_ROUNDED;
    }

    double distance(int from, int to) {
        if (to == openEnd || from == openEnd) {
            return 0;
        }
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        if (rule == DistanceRule.EUCLIDEAN) {
            return Math.sqrt(dx * dx + dy * dy);
        }
        if (rule == DistanceRule.EUCLIDEAN_ROUNDED) {
            return (double) (long) (Math.sqrt(dx * dx + dy * dy) + 0.5); // Quicker than floor until C2 has compiled it.
        }
        if (rule == DistanceRule.EUCLIDEAN_TENTHS) {
            return Tenths.length(dx, dy);
        }
        return rule == DistanceRule.MANHATTAN ? Math.abs(dx) + Math.abs(dy) : arc(dx, dy, zs[to] - zs[from]);
    }

    /** A figure that orders pairs of places as their distances do, and is quicker to get. */
    float span(int from, int to) {
        return span(xs[to] - xs[from], ys[to] - ys[from], zs[to] - zs[from]);
    }

    float span(double dx, double dy, double dz) {
        return (float) (rule == DistanceRule.MANHATTAN ? Math.abs(dx) + Math.abs(dy) : dx * dx + dy * dy + dz * dz);
    }

    /** The distances between all spots, to float precision. */
    float[] tabulate(Kernel kernel) {
        int size = places.spots();
        float[] table = new float[size * size];
        float[] spotXs = new float[size];
        float[] spotYs = new float[size];
        for (int spot = 0; spot < size; spot++) {
            spotXs[spot] = roughXs[places.firstPlaceAt(spot)];
            spotYs[spot] = roughYs[places.firstPlaceAt(spot)];
        }
        for (int from = 0; from < size; from++) {
            if (isStraight() && openEnd == Places.NONE) {
                kernel.euclidean(spotXs, spotYs, from, rounder, table, from * size);
            } else if (rule == DistanceRule.MANHATTAN && openEnd == Places.NONE) {
                kernel.manhattan(spotXs, spotYs, from, table, from * size);
            } else {
                exactRow(from, table);
            }
        }
        return table;
    }

    private void exactRow(int from, float[] table) {
        for (int to = 0; to < places.spots(); to++) {
            table[from * places.spots() + to] = (float) distance(places.firstPlaceAt(from), places.firstPlaceAt(to));
        }
    }

    /** Counted from the middle point, since a map grid's far origin would use up a float's digits. */
    private static float[] narrowed(double[] values) {
        float[] narrow = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (float) (values[i] - values[values.length / 2]);
        }
        return narrow;
    }

    /** The arc over a chord of the unit sphere. */
    private double arc(double dx, double dy, double dz) {
        double sine = Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
        if (sine > SMALL_SINE) {
            return diameter * StrictMath.asin(Math.min(1, sine));
        }
        double square = sine * sine;
        double tail = 3.0 / 40 + square * (15.0 / 336 + square * (105.0 / 3456));
        return diameter * sine * (1 + square * (1.0 / 6 + square * tail));
    }
}
