package org.binroute.importer.sensor;

import java.util.Arrays;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.RunningCosts;
import org.binroute.importer.geo.Globe;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What a visit to a point costs on an ordinary day: its service, and the drive from the nearest other point that is
 * likely to be due. So a visit to a far village is dear, and worth saving while a truck is there.
 */
final class VisitCosts {
    private static final int MOST_NEIGHBOURS = 20;

    private final STRtree points = new STRtree();
    private final double shrink;
    private final int neighbours;
    private final RunningCosts costs;

    /** @param visitsPerDay the share of the points that a day visits */
    VisitCosts(Problem problem, Fleet fleet, double visitsPerDay) {
        shrink = Math.cos(Math.toRadians(Globe.of(problem.points().get(0)).lat()));
        neighbours = (int) Math.min(MOST_NEIGHBOURS, Math.ceil(1 / visitsPerDay));
        costs = RunningCosts.mean(problem.vehicleTypes(), fleet.travel());
        problem.points().forEach(point -> points.insert(box(point), point));
        // Among very few points, the drive is from the depot.
        problem.depots().forEach(depot -> points.insert(box(depot), depot));
    }

    double of(Point point) {
        ItemDistance apart = (one, other) -> ((Envelope) one.getBounds()).distance((Envelope) other.getBounds());
        double kilometres = Arrays.stream(points.nearestNeighbour(box(point), point, apart, neighbours + 1))
                .mapToDouble(other -> Globe.kilometres(Globe.of(point), Globe.of((Place) other)))
                .max()
                .orElse(0);
        return costs.standing() * point.serviceTime() + costs.perStraightKm() * kilometres;
    }

    private Envelope box(Place place) {
        GeoPosition at = Globe.of(place);
        return new Envelope(new Coordinate(at.lon() * shrink, at.lat()));
    }
}
