package org.binroute.roads.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search from the end of one arc, for one thread. It goes on only as far as each question needs, and in the
 * same order whatever is asked, so a leg that is drawn later is the very one that a table priced.
 */
final class PathSearch {
    private static final int NONE = -1;

    private final TurnGraph graph;
    private final StateQueue queue = new StateQueue();

    // The best way to the start of each state's arc.
    private final double[] weights;
    private final double[] metres;
    private final double[] seconds;
    private final int[] previous;

    /** The last state on that way with which the truck entered a part-time street or passed such a gate. */
    private final int[] entry;

    // A cell counts only if it holds the number of the current search, so nothing is cleared between searches.
    private final int[] stateSeen;
    private final int[] stateSettled;
    private final int[] arcSettled;
    private final int[] bestState;
    private int search;
    private int source = NONE;

    /** A way between two stands. Its weight decides among ways. */
    record Way(Stand from, Stand to, double weight, double metres, double seconds, Set<Hours> partTime) {}

    PathSearch(TurnGraph graph) {
        this.graph = graph;
        int states = graph.turns.length;
        weights = new double[states];
        metres = new double[states];
        seconds = new double[states];
        previous = new int[states];
        entry = new int[states];
        stateSeen = new int[states];
        stateSettled = new int[states];
        arcSettled = new int[graph.streets.arcs()];
        bestState = new int[graph.streets.arcs()];
    }

    /** The best way, or null if there is none. Questions that start on the same arc share one search. */
    @Nullable
    Way way(Stand from, Stand to) {
        int first = from.arc();
        int last = to.arc();
        if (isAhead(from, to)) {
            double share = share(to) - share(from);
            return new Way(
                    from,
                    to,
                    share * graph.weights[first],
                    share * graph.metres[first],
                    share * graph.seconds[first],
                    partTime(first, NONE));
        }
        int state = reach(first, last);
        if (state == NONE) {
            return null;
        }
        double out = 1 - share(from);
        double in = share(to);
        return new Way(
                from,
                to,
                out * graph.weights[first] + weights[state] + in * graph.weights[last],
                out * graph.metres[first] + metres[state] + in * graph.metres[last],
                out * graph.seconds[first] + seconds[state] + in * graph.seconds[last],
                partTime(first, entry[state]));
    }

    private Set<Hours> partTime(int first, int lastEntry) {
        PartTime partTime = graph.rules.partTime;
        Hours atStart = graph.timed[first] ? partTime.streets().get(first) : null;
        if (atStart == null && lastEntry == NONE) {
            return Set.of();
        }
        Set<Hours> passed = new HashSet<>(atStart == null ? List.of() : List.of(atStart));
        for (int state = lastEntry; state != NONE; ) {
            int before = previous[state];
            passed.addAll(partTime.entered(before == NONE ? first : graph.arcOfState[before], graph.arcOfState[state]));
            state = before == NONE ? NONE : entry[before];
        }
        return passed;
    }

    /** The arcs of a way, from that of its first stand to that of its last. */
    List<Integer> arcs(Way way) {
        List<Integer> arcs = new ArrayList<>();
        if (!isAhead(way.from(), way.to())) {
            for (int state = reach(way.from().arc(), way.to().arc()); state != NONE; state = previous[state]) {
                arcs.add(graph.arcOfState[state]);
            }
        }
        arcs.add(way.from().arc());
        Collections.reverse(arcs);
        return arcs;
    }

    private static boolean isAhead(Stand from, Stand to) {
        return from.arc() == to.arc() && from.millimetres() <= to.millimetres();
    }

    private double share(Stand stand) {
        return stand.metres() / graph.metres[stand.arc()];
    }

    /** The state in which the truck best enters an arc. */
    private int reach(int from, int to) {
        if (source != from) {
            source = from;
            search++;
            queue.clear();
            leave(from, NONE, 0, 0, 0);
        }
        while (arcSettled[to] != search) {
            if (queue.isEmpty()) {
                return NONE;
            }
            settle(queue.poll());
        }
        return bestState[to];
    }

    private void settle(int state) {
        if (stateSettled[state] == search) {
            return;
        }
        stateSettled[state] = search;
        int arc = graph.arcOfState[state];
        if (arcSettled[arc] != search) {
            arcSettled[arc] = search;
            bestState[arc] = state;
        }
        leave(
                state,
                state,
                weights[state] + graph.weights[arc],
                metres[state] + graph.metres[arc],
                seconds[state] + graph.seconds[arc]);
    }

    private void leave(int state, int parent, double weight, double metresSoFar, double secondsSoFar) {
        int arc = graph.arcOfState[state];
        for (int next : graph.turns[state]) {
            double turning = graph.turning(arc, graph.arcOfState[next]);
            boolean enters = graph.entersPartTime(arc, graph.arcOfState[next]);
            double onward = weight + turning + (enters ? TurnGraph.ENTRY_WEIGHT : 0);
            if (stateSeen[next] != search || onward < weights[next]) {
                stateSeen[next] = search;
                weights[next] = onward;
                entry[next] = enters ? next : parent == NONE ? NONE : entry[parent];
                metres[next] = metresSoFar;
                seconds[next] = secondsSoFar + turning;
                previous[next] = parent;
                queue.add(next, weights[next]);
            }
        }
    }
}
