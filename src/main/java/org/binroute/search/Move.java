package org.binroute.search;

import org.binroute.network.Network;

/** A local search move. It brings a point next to a neighbour, in one of two ways, and describes that as an edit. */
abstract class Move extends Operator {
    static final int WAYS = 2;

    final Edit edit;

    private final Network network;

    Move(Workbench bench, Edit edit, String name) {
        super(bench, name);
        this.edit = edit;
        network = bench.instance.network;
    }

    /** Whether the move works within one trip, or between two. */
    abstract boolean isWithinTrip();

    /** Fills in the edit, unless the move changes nothing or the legs that it swaps add {@code mostDistance} or more. */
    abstract boolean propose(int point, int neighbour, int way, double mostDistance);

    final double distance(int from, int to) {
        return network.distance(nodes.place[from], nodes.place[to]);
    }

    /** What moving a point to the leg after another node adds in distance. */
    final double relocation(int point, int after) {
        int before = nodes.prev[point];
        return distance(after, point)
                + distance(point, nodes.next[after])
                - nodes.leg[after]
                + distance(before, nodes.next[point])
                - nodes.leg[before]
                - nodes.leg[point];
    }

    /** What joining two nodes, and the two after them, adds in distance. */
    final double reversal(int node, int other) {
        return distance(node, other)
                + distance(nodes.next[node], nodes.next[other])
                - nodes.leg[node]
                - nodes.leg[other];
    }
}
