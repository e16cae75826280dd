package org.binroute.roads;

import java.util.List;
import java.util.Optional;
import org.binroute.roads.graph.Passage;
import org.binroute.roads.graph.TurnGraph;

/** The roads round some places, as one kind of truck finds them. */
public interface TruckRoads {
    /** The ways to stand at a place, all at one spot; none if it is off the map. */
    List<Approach> approaches(int place);

    /** The part-time streets and gates on the way to an approach. Measuring may find more of them. */
    default Passage passage(Approach approach) {
        return Passage.FREE;
    }

    /** Adds to the table a row for each approach, in order. They are its first ids. */
    void measure(List<Approach> approaches, RoadTable table);

    /** The streets themselves, where the source gives them. */
    Optional<TurnGraph> graph();
}
