package org.binroute.roads.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What is shut for some of a truck's hours or days, with the hours at which it is open on all of them.
 *
 * @param streets by arc
 * @param gates by the arc at whose end they stand; they stop the truck in both directions
 */
public record PartTime(Map<Integer, Hours> streets, Map<Integer, Hours> gates) {
    static final PartTime NONE = new PartTime(Map.of(), Map.of());

    boolean isEmpty() {
        return streets.isEmpty() && gates.isEmpty();
    }

    /** The hours of any gate between two arcs, and those of the second unless the first has the same. */
    List<Hours> entered(int arc, int next) {
        List<Hours> entered = new ArrayList<>();
        if (streets.containsKey(next) && !streets.get(next).equals(streets.get(arc))) {
            entered.add(streets.get(next));
        }
        for (int towards : new int[] {arc, StreetGraph.reverse(next)}) {
            if (gates.containsKey(towards) && next != StreetGraph.reverse(arc)) {
                entered.add(gates.get(towards));
            }
        }
        return entered;
    }
}
