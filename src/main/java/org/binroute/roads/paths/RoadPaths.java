package org.binroute.roads.paths;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Snapping;
import org.binroute.roads.stored.StoredRoads;
import org.jspecify.annotations.Nullable;

/** The roads that a problem's legs follow. For one thread at a time. */
public interface RoadPaths {
    /** One end of a leg: an approach, and where its place lies if that is known. */
    record End(String id, @Nullable GeoPosition position) {
        /** Takes a stop's approach, which is null at a depot and may be where a place has only one. */
        public static End of(Place place, @Nullable String approach) {
            return new End(
                    approach == null ? place.approaches().get(0) : approach,
                    place.geoPosition().orElse(null));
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
     * @param along the stretch of street that is collected, which starts at the spot; empty for a bin
     */
    record Kerb(GeoPosition spot, String street, Hand side, double heading, List<GeoPosition> along) {}

    /** A stretch of street for a map. Its name may be empty. */
    record Street(String name, boolean mainRoad, List<GeoPosition> line) {}

    /** Whether a problem has roads to draw on, without reading them. */
    static boolean exist(Problem problem) {
        return problem.network().filter(Snapping::hasPositions).isPresent()
                || !problem.roadNetwork().isEmpty()
                || problem.roadMap().isPresent();
    }

    /**
     * Absent if the problem has no roads to draw on. It is quick if the problem stores them; otherwise it reads the map
     * file that the problem names.
     *
     * @throws InputException if the roads cannot be read
     */
    static Optional<RoadPaths> of(Problem problem) {
        if (!exist(problem)) {
            return Optional.empty();
        }
        Map<String, Network> networks =
                problem.network().isPresent() ? Snapping.networks(problem) : StoredRoads.networks(problem);
        return Optional.of(new ProfilePaths(problem, networks));
    }

    /** The very path that was priced. It ends with all of a street that is collected. */
    Leg leg(VehicleType truck, End from, End to);

    Optional<Kerb> kerb(VehicleType truck, End stop);

    /** Every street that comes within about so many metres of some lines, each joined up as far as it goes. */
    List<Street> streetsNear(List<List<GeoPosition>> lines, double metres);
}
