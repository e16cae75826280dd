package org.binroute.search;

import java.util.Arrays;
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

    /** The piece that the last {@link #listMovers} left out. */
    private int stayer;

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

    /** Writes the sums over the points that arrive, less those over the points that leave. */
    void countGains(double[] gains) {
        Arrays.fill(gains, 0);
        if (nodes.next[before] != after) {
            index.count(nodes.next[before], nodes.prev[after], -1, gains);
        }
        for (int piece = 0; piece < pieces; piece++) {
            index.count(first[piece], last[piece], 1, gains);
        }
    }

    /** Appends the points that have to move: all that arrive, but for a stretch that is in place already. */
    void listMovers(IntList points) {
        stayer = Nodes.NONE;
        for (int piece = 0; piece < pieces; piece++) {
            boolean stays = !reversed[piece]
                    && nodes.trip[first[piece]] == nodes.trip[before]
                    && (first[piece] != last[piece] || piece == pieces - 1);
            if (stays && stayer == Nodes.NONE) {
                stayer = piece;
            } else {
                list(piece, points);
            }
        }
    }

    /** The node that the next mover goes after. */
    int seat() {
        return nodes.prev[stayer == 1 ? first[1] : after];
    }

    /** Appends the points that arrive, in their new order. */
    void listArrivals(IntList points) {
        for (int piece = 0; piece < pieces; piece++) {
            list(piece, points);
        }
    }

    private void list(int piece, IntList points) {
        int[] step = reversed[piece] ? nodes.prev : nodes.next;
        int exit = exit(piece);
        for (int node = entry(piece); node != exit; node = step[node]) {
            points.add(node);
        }
        points.add(exit);
    }

    private double travelChange(int forwards, int backwards) {
        int here = before;
        double change = 0;
        for (int piece = 0; piece < pieces; piece++) {
            change += leg(forwards, here, entry(piece))
                    + index.between(reversed[piece] ? backwards : forwards, first[piece], last[piece]);
            here = exit(piece);
        }
        change += leg(forwards, here, after) - legAfter(forwards, before);
        if (nodes.next[before] != after) {
            change -= index.between(forwards, nodes.next[before], nodes.prev[after])
                    + legAfter(forwards, nodes.prev[after]);
        }
        return change;
    }

    private double legAfter(int column, int node) {
        return column == TripIndex.DISTANCE ? nodes.leg[node] : leg(column, node, nodes.next[node]);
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
