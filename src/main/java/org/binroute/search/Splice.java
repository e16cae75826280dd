package org.binroute.search;

import org.binroute.network.Network;

/** Half of an {@link Edit}: the points between two nodes of a trip give way to up to two stretches of points. */
final class Splice {
    private static final int MOST_PIECES = 2;

    int before;
    int after;

    private final Solution solution;
    private final Network network;
    private final Nodes nodes;
    private final TripIndex index;
    private final int[] first = new int[MOST_PIECES];
    private final int[] last = new int[MOST_PIECES];
    private final boolean[] reversed = new boolean[MOST_PIECES];
    private int pieces;

    Splice(Solution solution, TripIndex index) {
        this.solution = solution;
        this.index = index;
        network = solution.instance.network;
        nodes = solution.nodes;
    }

    Splice between(int keptBefore, int keptAfter) {
        before = keptBefore;
        after = keptAfter;
        pieces = 0;
        return this;
    }

    /** Adds the points between two nodes, if there are any. */
    Splice take(int from, int to, boolean backwards) {
        if (nodes.next[from] != to) {
            first[pieces] = nodes.next[from];
            last[pieces] = nodes.prev[to];
            reversed[pieces++] = backwards;
        }
        return this;
    }

    Splice takePoint(int point) {
        return take(nodes.prev[point], nodes.next[point], false);
    }

    Trip trip() {
        return solution.trip(before);
    }

    /** A refill cannot be carried along, since that would change two tanks out of sight. */
    boolean passesStation() {
        return nodes.tank[before] != nodes.tank[nodes.prev[after]];
    }

    double distanceChange() {
        return travelChange(TripIndex.DISTANCE, TripIndex.DISTANCE_BACK);
    }

    double drivingChange() {
        return travelChange(TripIndex.DRIVING, TripIndex.DRIVING_BACK);
    }

    /** The sum of a column over the points that arrive, less that over the points that leave. */
    double gained(int column) {
        double gained = nodes.next[before] == after ? 0 : -index.over(column, nodes.next[before], nodes.prev[after]);
        for (int piece = 0; piece < pieces; piece++) {
            gained += index.over(column, first[piece], last[piece]);
        }
        return gained;
    }

    /** Appends the points that arrive, in their new order. */
    void listArrivals(IntList points) {
        for (int piece = 0; piece < pieces; piece++) {
            int[] step = reversed[piece] ? nodes.prev : nodes.next;
            for (int node = entry(piece); node != exit(piece); node = step[node]) {
                points.add(node);
            }
            points.add(exit(piece));
        }
    }

    private double travelChange(int forwards, int backwards) {
        int here = before;
        double change = 0;
        for (int piece = 0; piece < pieces; piece++) {
            change += leg(forwards, here, entry(piece))
                    + index.between(reversed[piece] ? backwards : forwards, first[piece], last[piece]);
            here = exit(piece);
        }
        change += leg(forwards, here, after) - leg(forwards, before, nodes.next[before]);
        if (nodes.next[before] != after) {
            change -= index.between(forwards, nodes.next[before], nodes.prev[after])
                    + leg(forwards, nodes.prev[after], after);
        }
        return change;
    }

    private double leg(int column, int from, int to) {
        return column == TripIndex.DISTANCE
                ? network.distance(nodes.place[from], nodes.place[to])
                : network.duration(nodes.place[from], nodes.place[to]);
    }

    private int entry(int piece) {
        return reversed[piece] ? last[piece] : first[piece];
    }

    private int exit(int piece) {
        return reversed[piece] ? first[piece] : last[piece];
    }
}
