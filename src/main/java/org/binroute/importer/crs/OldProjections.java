package org.binroute.importer.crs;

import static java.lang.Math.PI;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Coordinate;

/** Undoes the two national projections that Apache SIS lacks. Each gives longitude and latitude on its own datum. */
final class OldProjections {
    /** The series of Land Information New Zealand, lowest power first. */
    private static final Complex[] NZMG_PLANE = {
        new Complex(0.7557853228, 0),
        new Complex(0.249204646, 0.003371507),
        new Complex(-0.001541739, 0.041058560),
        new Complex(-0.10162907, 0.01727609),
        new Complex(-0.26623489, -0.36249218),
        new Complex(-0.6870983, -1.1651967)
    };

    private static final PolynomialFunction NZMG_LATITUDE = new PolynomialFunction(new double[] {
        0, 1.5627014243, 0.5185406398, -0.03333098, -0.1052906, -0.0368594, 0.007317, 0.01220, 0.00394, -0.0013
    });

    private OldProjections() {}

    /**
     * The grid of Czechia and Slovakia, by EPSG's method 9819. Files write it with either sign and in either order, but
     * all over both countries the southing is the greater number.
     */
    static Coordinate krovak(Coordinate written) {
        double southing = Math.max(Math.abs(written.x), Math.abs(written.y));
        double westing = Math.min(Math.abs(written.x), Math.abs(written.y));
        double e = 0.0816968312;
        double centre = toRadians(49.5);
        double parallel = toRadians(78.5);
        double tilt = toRadians(30.28813975);
        double radius = 6_377_397.155 * sqrt(1 - e * e) / (1 - pow(e * sin(centre), 2));
        double b = sqrt(1 + e * e * pow(cos(centre), 4) / (1 - e * e));
        double t0 = stretch(asin(sin(centre) / b)) * pow(flattening(e, centre) / stretch(centre), b);

        double ratio = 0.9999 * radius / tan(parallel) / Math.hypot(southing, westing);
        double t = unstretch(pow(ratio, 1 / sin(parallel)) * stretch(parallel));
        double d = Math.atan2(westing, southing) / sin(parallel);
        double u = asin(cos(tilt) * sin(t) - sin(tilt) * cos(t) * cos(d));
        double latitude = u;
        for (int step = 0; step < 5; step++) {
            latitude = unstretch(pow(stretch(u) / t0, 1 / b) * flattening(e, latitude));
        }
        return new Coordinate(24 + 50 / 60.0 - toDegrees(asin(cos(t) * sin(d) / cos(u)) / b), toDegrees(latitude));
    }

    private static double stretch(double latitude) {
        return tan(PI / 4 + latitude / 2);
    }

    private static double unstretch(double stretched) {
        return 2 * atan(stretched) - PI / 2;
    }

    private static double flattening(double e, double latitude) {
        return pow((1 + e * sin(latitude)) / (1 - e * sin(latitude)), e / 2);
    }

    static Coordinate newZealandMapGrid(Coordinate written) {
        Complex plane = new Complex(written.y - 6_023_150, written.x - 2_510_000).divide(6_378_388);
        Complex sphere = Complex.ZERO;
        for (int step = 0; step < 14; step++) {
            Complex reached = Complex.ZERO;
            for (int power = NZMG_PLANE.length - 1; power >= 0; power--) {
                reached = reached.add(NZMG_PLANE[power]).multiply(sphere);
            }
            sphere = sphere.add(plane.subtract(reached).divide(NZMG_PLANE[0]));
        }
        return new Coordinate(
                173 + toDegrees(sphere.getImaginary()), -41 + NZMG_LATITUDE.value(sphere.getReal()) * 1e5 / 3600);
    }
}
