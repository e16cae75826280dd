package org.binroute.model.roads;

import java.util.List;
import java.util.Optional;
import org.binroute.model.Matrix;
import org.binroute.model.Network;

/** The roads round some places, as one kind of truck finds them. They give a network or else a matrix. */
public interface TruckRoads {
    /** The ways to stand at a place, all at one spot; none if it is off the map. */
    List<Approach> approaches(int place);

    /** The directions in which a stretch of street can be driven from end to end. */
    default List<Approach> approaches(Course course) {
        return List.of();
    }

    /** The part-time streets and gates on the way to an approach. Making a network may find more of them. */
    default Passage passage(Approach approach) {
        return Passage.FREE;
    }

    /** With a node or a link for each approach of the profile. */
    default Optional<Network.Builder> network(RoadProfile profile) {
        return Optional.empty();
    }

    /** With a row and a column for each approach of the profile. */
    default Optional<Matrix> matrix(RoadProfile profile) {
        return Optional.empty();
    }
}
