package org.binroute.network;

import java.util.List;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;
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

    private final DistanceRule rule;
    private final double[] xs;
    private final double[] ys;
    private final double[] zs;
    private final double diameter;

    Geometry(Problem problem, List<Place> places) {
        rule = problem.distanceRule();
        diameter = 2 * GeoPosition.EARTH_RADIUS_KM * problem.detourFactor();
        xs = new double[places.size()];
        ys = new double[xs.length];
        zs = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            if (rule == DistanceRule.GREAT_CIRCLE) {
                GeoPosition position = places.get(i).geoPosition().orElseThrow();
                double lat = Math.toRadians(position.lat());
                double lon = Math.toRadians(position.lon());
                xs[i] = StrictMath.cos(lat) * StrictMath.cos(lon);
                ys[i] = StrictMath.cos(lat) * StrictMath.sin(lon);
                zs[i] = StrictMath.sin(lat);
            } else if (rule != DistanceRule.MATRIX) {
                Position position = places.get(i).position().orElseThrow();
                xs[i] = position.x();
                ys[i] = position.y();
            }
        }
        roughXs = narrowed(xs);
        roughYs = narrowed(ys);
        rounder = rule == DistanceRule.EUCLIDEAN_ROUNDED ? 0x1p23f : 0;
    }

    boolean isStraight() {
        return rule == DistanceRule.EUCLIDEAN || rule == DistanceRule.EUCLIDEAN_ROUNDED;
    }

    /** Floats cannot tell on which side of a cut a length lies, so the kernels leave such lengths uncut. */
    boolean isCut() {
        return rule == DistanceRule.EUCLIDEAN_TENTHS;
    }

    boolean isPlane() {
        return isStraight() || isCut() || rule == DistanceRule.MANHATTAN;
    }

    double distance(int from, int to) {
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        if (rule == DistanceRule.EUCLIDEAN) {
            return Math.sqrt(dx * dx + dy * dy);
        }
        if (rule == DistanceRule.EUCLIDEAN_ROUNDED) {
            return (double) (long) (Math.sqrt(dx * dx + dy * dy) + 0.5); // Quicker than floor until C2 has compiled it.
        }
        if (isCut()) {
            return Tenths.length(dx, dy);
        }
        return rule == DistanceRule.MANHATTAN ? Math.abs(dx) + Math.abs(dy) : arc(dx, dy, zs[to] - zs[from]);
    }

    /** Writes the distances from one place of a plane to all, to float precision and uncut. */
    void row(Kernel kernel, int from, float[] out, int at) {
        if (isStraight() || isCut()) {
            kernel.euclidean(roughXs, roughYs, from, rounder, out, at);
        } else {
            kernel.manhattan(roughXs, roughYs, from, out, at);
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
