package org.binroute.search;

import org.binroute.network.Ruler;

/** The few rough figures of each trip that moves are estimated from. Drawn when asked for. */
final class Sketch {
    /** By node: the trip's {@link PackedLoads packed load} on leaving it. */
    final long[] loadUpTo;

    /** By node: what taking it off its trip saves in distance. */
    final float[] saving;

    private final int[] position;
    private final Solution solution;
    private final Nodes nodes;
    private final Ruler ruler;
    private final PackedLoads packed;
    private long versions;

    Sketch(Solution solution) {
        this.solution = solution;
        nodes = solution.nodes;
        ruler = solution.instance.network.ruler;
        packed = solution.instance.packed;
        loadUpTo = new long[solution.journal.nodeCount()];
        saving = new float[loadUpTo.length];
        position = new int[loadUpTo.length];
    }

    void ensure(Trip trip) {
        if (!trip.sketched) {
            draw(trip);
        }
    }

    /** Whether one node comes before another of the same trip. */
    boolean precedes(int node, int other) {
        ensure(solution.trip(node));
        return position[node] < position[other];
    }

    private void draw(Trip trip) {
        int[] next = nodes.next;
        int[] place = nodes.place;
        long[] amounts = packed.amounts;
        long load = 0;
        int before = trip.opener;
        loadUpTo[before] = 0;
        position[before] = 0;
        for (int node = next[before], count = 1; node != trip.closer; node = next[node]) {
            load += node < amounts.length ? amounts[node] : 0;
            loadUpTo[node] = load;
            position[node] = count++;
            saving[node] =
                    (float) (nodes.leg[before] + nodes.leg[node]) - ruler.between(place[before], place[next[node]]);
            before = node;
        }
        trip.packedLoad = load;
        trip.excess = packed.excess(trip);
        trip.version = ++versions;
        trip.sketched = true;
    }
}
