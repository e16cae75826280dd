package org.binroute.check;

import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.internal.Tenths;
import org.jspecify.annotations.Nullable;

/** Lengths and times of one vehicle type's legs, straight from the problem. Infinity means no road. */
final class Legs {
    private final Problem problem;
    private final VehicleType truck;
    private final @Nullable Matrix matrix;

    /** A place, and the id under which the matrix knows the way that the truck stands there. */
    record End(Place place, String approach) {}

    Legs(Problem problem, VehicleType truck) {
        this.problem = problem;
        this.truck = truck;
        matrix = problem.matrix(truck).orElse(null);
    }

    double distance(End from, End to) {
        if (matrix == null) {
            return distance(from.place(), to.place());
        }
        int row = matrix.indexOf(from.approach());
        int column = matrix.indexOf(to.approach());
        return row < 0 || column < 0 ? Double.POSITIVE_INFINITY : matrix.distance(row, column);
    }

    /** For a leg that has a road. */
    double duration(End from, End to) {
        double usual = matrix != null && matrix.hasDurations()
                ? matrix.duration(matrix.indexOf(from.approach()), matrix.indexOf(to.approach()))
                : distance(from, to) / problem.speed();
        return usual / truck.speedFactor();
    }

    private double distance(Place from, Place to) {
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

    private static double haversine(GeoPosition a, GeoPosition b) {
        double north = Math.sin(Math.toRadians(b.lat() - a.lat()) / 2);
        double east = Math.sin(Math.toRadians(b.lon() - a.lon()) / 2);
        double narrowing = Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat()));
        double halfChord = Math.sqrt(north * north + narrowing * east * east);
        return 2 * GeoPosition.EARTH_RADIUS_KM * Math.asin(Math.min(1, halfChord));
    }
}
