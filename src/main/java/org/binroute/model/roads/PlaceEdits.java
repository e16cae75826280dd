package org.binroute.model.roads;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.binroute.model.Depot;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.WaterStation;

/** Changes places, whatever their kind. */
public final class PlaceEdits {
    private PlaceEdits() {}

    public static Place changed(Place place, Consumer<Place.Builder<?>> change) {
        if (place instanceof Point point) {
            return with(point.toBuilder(), change).build();
        }
        if (place instanceof SeparationSite site) {
            return with(site.toBuilder(), change).build();
        }
        if (place instanceof WaterStation station) {
            return with(station.toBuilder(), change).build();
        }
        return with(((Depot) place).toBuilder(), change).build();
    }

    private static <B extends Place.Builder<B>> B with(B builder, Consumer<Place.Builder<?>> change) {
        change.accept(builder);
        return builder;
    }

    /** The problem with some of its sites, stations and points, given by id, replaced by others of their kind. */
    public static Problem.Builder replaced(Problem problem, Map<String, Place> others) {
        return problem.toBuilder()
                .separationSites(replaced(problem.separationSites(), others, SeparationSite.class))
                .waterStations(replaced(problem.waterStations(), others, WaterStation.class))
                .points(replaced(problem.points(), others, Point.class));
    }

    private static <P extends Place> List<P> replaced(List<P> places, Map<String, Place> others, Class<P> kind) {
        return places.stream()
                .map(place -> kind.cast(others.getOrDefault(place.id(), place)))
                .toList();
    }
}
