package org.binroute.study.compare;

import java.util.List;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Problem;

/** A problem's places on a flat map, whether they have x and y or latitude and longitude. */
final class Plane {
    private final Problem problem;
    private final boolean geographic;

    /** A degree of longitude, in degrees of latitude; a town is small enough for one value. */
    private final double longitudeScale;

    Plane(Problem problem) {
        if (problem.points().isEmpty()) {
            throw new InputException("the problem has no points");
        }
        Place first = problem.points().get(0);
        this.problem = problem;
        geographic = problem.distanceRule() == DistanceRule.GREAT_CIRCLE
                || (!problem.distanceRule().usesCoordinates()
                        && first.geoPosition().isPresent());
        longitudeScale =
                geographic ? StrictMath.cos(Math.toRadians(onTheGlobe(first).lat())) : 1;
    }

    static GeoPosition onTheGlobe(Place place) {
        return place.geoPosition().orElseThrow(() -> new InputException(place.id() + " has no lat and lon"));
    }

    List<Position> points() {
        return problem.points().stream().map(this::of).toList();
    }

    Position of(Place place) {
        if (geographic) {
            return at(onTheGlobe(place).lat(), onTheGlobe(place).lon());
        }
        return place.position().orElseThrow(() -> new InputException(place.id() + " has no coordinates"));
    }

    /** Takes coordinates in the order of {@link #pairForm()}. */
    Position at(double first, double second) {
        return geographic ? new Position(second * longitudeScale, first) : new Position(first, second);
    }

    String pairForm() {
        return geographic ? "LAT:LON" : "X:Y";
    }

    <B extends Place.Builder<B>> B put(B place, Position at) {
        return geographic ? place.atLatLon(at.y(), at.x() / longitudeScale) : place.position(at);
    }
}
