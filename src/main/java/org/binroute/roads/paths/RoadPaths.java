package org.binroute.roads.paths;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Hand;
import org.binroute.roads.graph.StoredRoads;
import org.jspecify.annotations.Nullable;

/** The roads that a problem's tables were measured on. For one thread at a time. */
public interface RoadPaths {
    /** One end of a leg: an id in the matrix, and where its place lies. */
    record End(String id, GeoPosition position) {
        /** Takes a stop's approach, which is null at a depot and may be where a place has only one. */
        public static End of(Place place, @Nullable String approach) {
            return new End(
                    approach == null ? place.approaches().get(0) : approach,
                    place.geoPosition().orElseThrow());
        }
    }

    /** The line runs from where the truck stands to where it stops. It is straight where no road is known. */
    record Leg(List<GeoPosition> line, List<Turn> turns) {}

    /**
     * Where the truck stands for a stop.
     *
     * @param street empty if it has no name
     * @param side on which the driver finds the place
     * @param heading in degrees from north
     */
    record Kerb(GeoPosition spot, String street, Hand side, double heading) {}

    /** A stretch of street for a map. Its name may be empty. */
    record Street(String name, boolean mainRoad, List<GeoPosition> line) {}

    /**
     * Absent if the problem has no roads to draw on. It is quick if the problem stores them; otherwise it reads the map
     * file that the problem names.
     *
     * @throws InputException if the roads cannot be read
     */
    static Optional<RoadPaths> of(Problem problem) {
        if (!problem.roadNetwork().isEmpty()) {
            return Optional.of(new StoredPaths(StoredRoads.decode(problem.roadNetwork())));
        }
        try {
            return problem.roadMap().map(file -> new StoredPaths(NamedMap.roads(problem, Path.of(file))));
        } catch (InvalidPathException e) {
            throw new InputException("roadMap: " + e.getMessage(), e);
        }
    }

    /** The very path that the truck's table priced. */
    Leg leg(VehicleType truck, End from, End to);

    Optional<Kerb> kerb(VehicleType truck, End stop);

    /** Every street that comes within about so many metres of some lines, each joined up as far as it goes. */
    List<Street> streetsNear(List<List<GeoPosition>> lines, double metres);
}
