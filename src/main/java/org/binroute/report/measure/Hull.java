package org.binroute.report.measure;

import java.util.List;
import org.binroute.model.Position;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The convex hull of some positions. */
final class Hull {
    /** Rounding must not put a position that lies on an edge, as those along one straight street do, inside. */
    private static final double FLAT = 1e-9;

    private final Envelope box;
    private final Coordinate[] ring;

    Hull(List<Position> positions) {
        Coordinate[] coordinates = new Coordinate[positions.size()];
        for (int at = 0; at < coordinates.length; at++) {
            coordinates[at] = coordinate(positions.get(at));
        }
        Geometry hull = new ConvexHull(coordinates, new GeometryFactory()).getConvexHull();
        box = hull.getDimension() == 2 ? hull.getEnvelopeInternal() : new Envelope();
        ring = hull.getCoordinates();
    }

    /** Whether a position lies inside, and not merely on the border. */
    boolean surrounds(Position position) {
        Coordinate at = coordinate(position);
        return box.contains(at)
                && PointLocation.isInRing(at, ring)
                && Distance.pointToSegmentString(at, ring) > FLAT * box.getDiameter();
    }

    /** Adding zero makes -0.0 and 0.0 one place. */
    private static Coordinate coordinate(Position position) {
        return new Coordinate(position.x() + 0.0, position.y() + 0.0);
    }
}
