package org.binroute.roads.graph;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.model.roads.Hours;
import org.binroute.model.roads.StreetGraph;

/**
 * What is shut for some of a truck's hours or days, with the hours at which it is open on all of them.
 *
 * @param streets by arc
 * @param gates by the arc at whose end they stand; they stop the truck in both directions
 */
public record PartTime(Map<Integer, Hours> streets, Map<Integer, Hours> gates) {
    public static final PartTime NONE = new PartTime(Map.of(), Map.of());

    /** Whether there is a gate between two arcs, or the second has hours that the first has not. */
    boolean isEntered(int arc, int next) {
        return (streets.containsKey(next) && !streets.get(next).equals(streets.get(arc)))
                || gate(arc, next).isPresent();
    }

    /** The hours of any gate between two arcs. */
    Optional<Hours> gate(int arc, int next) {
        return Stream.of(arc, StreetGraph.reverse(next))
                .filter(towards -> next != StreetGraph.reverse(arc))
                .map(gates::get)
                .filter(Objects::nonNull)
                .reduce(Hours::and);
    }
}
