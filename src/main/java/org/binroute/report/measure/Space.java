package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** What a problem is drawn on. With a matrix, coordinates are optional, so some places or all may lack them. */
public enum Space {
    GLOBE,
    PLANE,
    NONE;

    /** The space that shows the most places; the globe if both show as many. */
    public static Space of(Problem problem) {
        int onGlobe = 0;
        int onPlane = 0;
        NetworkPlaces network = new NetworkPlaces(problem);
        for (Place place : placesOf(problem)) {
            onGlobe +=
                    place.geoPosition().isPresent() || !network.courseOf(place).isEmpty() ? 1 : 0;
            onPlane += place.position().isPresent() ? 1 : 0;
        }
        if (onPlane > onGlobe) {
            return PLANE;
        }
        return onGlobe > 0 ? GLOBE : NONE;
    }

    /** Depots, sites, stations, then points. */
    public static List<Place> placesOf(Problem problem) {
        List<Place> places = new ArrayList<>(problem.depots());
        places.addAll(problem.separationSites());
        places.addAll(problem.waterStations());
        places.addAll(problem.points());
        return places;
    }

    /** Where a place is drawn; on the globe, x is the longitude and y the latitude. */
    public @Nullable Position locate(@Nullable Place place) {
        if (place == null) {
            return null;
        }
        if (this != GLOBE) {
            return place.position().orElse(null);
        }
        GeoPosition position = place.geoPosition().orElse(null);
        return position == null ? null : new Position(position.lon(), position.lat());
    }
}
