package org.binroute.exact.instance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.internal.Tenths;

/** The length and time of the direct drive between two numbered places; infinite where there is no road. */
public record Legs(Measure distance, Measure duration, boolean obeyTriangleInequality) {
    /** One figure of a leg. */
    public interface Measure {
        double of(int from, int to);

        default Measure reversed() {
            return (from, to) -> of(to, from);
        }
    }

    static Legs between(List<Place> places, Problem problem) {
        DistanceRule rule = problem.distanceRule();
        Measure distance =
                switch (rule) {
                    case EUCLIDEAN, EUCLIDEAN_ROUNDED, EUCLIDEAN_TENTHS, MANHATTAN -> planar(places, rule);
                    case GREAT_CIRCLE -> greatCircle(places, problem.detourFactor());
                    case MATRIX -> tabled(places, problem.matrix().orElseThrow(), false);
                    case NETWORK -> throw new IllegalArgumentException("a network is not among the core rules");
                };
        double speed = problem.speed();
        Measure driving = problem.matrix()
                .filter(Matrix::hasDurations)
                .map(matrix -> tabled(places, matrix, true))
                .orElse((from, to) -> distance.of(from, to) / speed);
        Measure duration = (from, to) ->
                Double.isInfinite(distance.of(from, to)) ? Double.POSITIVE_INFINITY : driving.of(from, to);
        return new Legs(distance, duration, rule.obeysTriangleInequality());
    }

    private static Measure planar(List<Place> places, DistanceRule rule) {
        List<Position> spots =
                places.stream().map(place -> place.position().orElseThrow()).toList();
        double[] x = spots.stream().mapToDouble(Position::x).toArray();
        double[] y = spots.stream().mapToDouble(Position::y).toArray();
        return (from, to) -> {
            double dx = x[from] - x[to];
            double dy = y[from] - y[to];
            if (rule == DistanceRule.MANHATTAN) {
                return Math.abs(dx) + Math.abs(dy);
            }
            if (rule == DistanceRule.EUCLIDEAN_TENTHS) {
                return Tenths.length(dx, dy);
            }
            double length = Math.sqrt(dx * dx + dy * dy);
            return rule == DistanceRule.EUCLIDEAN ? length : Math.floor(length + 0.5);
        };
    }

    private static Measure greatCircle(List<Place> places, double detourFactor) {
        double[][] unit = places.stream()
                .map(place -> unitVector(place.geoPosition().orElseThrow()))
                .toArray(double[][]::new);
        return (from, to) -> {
            double dx = unit[from][0] - unit[to][0];
            double dy = unit[from][1] - unit[to][1];
            double dz = unit[from][2] - unit[to][2];
            double halfChord = Math.min(1, Math.sqrt(dx * dx + dy * dy + dz * dz) / 2);
            return 2 * Math.asin(halfChord) * GeoPosition.EARTH_RADIUS_KM * detourFactor;
        };
    }

    private static double[] unitVector(GeoPosition spot) {
        double lat = Math.toRadians(spot.lat());
        double lon = Math.toRadians(spot.lon());
        return new double[] {Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)};
    }

    private static Measure tabled(List<Place> places, Matrix matrix, boolean durations) {
        Map<String, Integer> rows = new HashMap<>();
        matrix.ids().forEach(id -> rows.put(id, rows.size()));
        int[] row = places.stream().map(Place::id).mapToInt(rows::get).toArray();
        return durations
                ? (from, to) -> matrix.duration(row[from], row[to])
                : (from, to) -> matrix.distance(row[from], row[to]);
    }
}
