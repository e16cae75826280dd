package org.binroute.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.internal.Tenths;
import org.jspecify.annotations.Nullable;

/** Lengths and times of single legs, straight from the problem. Infinity means no road. */
final class Legs {
    private final Problem problem;
    private final @Nullable Matrix matrix;
    private final Map<String, Integer> rows = new HashMap<>();

    Legs(Problem problem) {
        this.problem = problem;
        matrix = problem.matrix().orElse(null);
        if (matrix != null) {
            for (String id : matrix.ids()) {
                rows.put(id, rows.size());
            }
        }
    }

    double distance(Place from, Place to) {
        if (matrix != null) {
            return matrix.distance(row(from), row(to));
        }
        DistanceRule rule = problem.distanceRule();
        if (rule == DistanceRule.GREAT_CIRCLE) {
            return haversine(from.geoPosition().orElseThrow(), to.geoPosition().orElseThrow()) * problem.detourFactor();
        }
        Position a = from.position().orElseThrow();
        Position b = to.position().orElseThrow();
        double dx = a.x() - b.x();
        double dy = a.y() - b.y();
        if (rule == DistanceRule.MANHATTAN) {
            return Math.abs(dx) + Math.abs(dy);
        }
        if (rule == DistanceRule.EUCLIDEAN_TENTHS) {
            return Tenths.length(dx, dy);
        }
        double straight = Math.sqrt(dx * dx + dy * dy);
        return rule == DistanceRule.EUCLIDEAN_ROUNDED ? Math.floor(straight + 0.5) : straight;
    }

    double duration(Place from, Place to) {
        if (matrix != null && matrix.hasDurations()) {
            return matrix.duration(row(from), row(to));
        }
        return distance(from, to) / problem.speed();
    }

    private int row(Place place) {
        return Objects.requireNonNull(rows.get(place.id()));
    }

    private static double haversine(GeoPosition a, GeoPosition b) {
        double north = Math.sin(Math.toRadians(b.lat() - a.lat()) / 2);
        double east = Math.sin(Math.toRadians(b.lon() - a.lon()) / 2);
        double narrowing = Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat()));
        double halfChord = Math.sqrt(north * north + narrowing * east * east);
        return 2 * GeoPosition.EARTH_RADIUS_KM * Math.asin(Math.min(1, halfChord));
    }
}
