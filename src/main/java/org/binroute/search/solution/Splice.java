package org.binroute.search.solution;

import org.binroute.network.Network;
import org.binroute.search.util.IntList;

/** Part of a {@link Proposal}: the visits between two nodes of a trip give way to up to two pieces of routes. */
public final class Splice {
    private static final int MOST_PIECES = 2;

    /** The nodes that stay. */
    public int before;

    public int after;
    public int pieces;

    /** By piece, as its visits stand now. */
    public final int[] first = new int[MOST_PIECES];

    public final int[] last = new int[MOST_PIECES];
    public final boolean[] reversed = new boolean[MOST_PIECES];

    private final Solution solution;
    private final Nodes nodes;
    private final int[] opposite;

    /** The piece that the last {@link #listMovers} left out. */
    private int stayer;

    public Splice(Solution solution) {
        this.solution = solution;
        nodes = solution.nodes;
        opposite = solution.instance.calendar.opposite;
    }

    public Splice between(int keptBefore, int keptAfter) {
        before = keptBefore;
        after = keptAfter;
        pieces = 0;
        return this;
    }

    /** Adds the visits between two nodes as a piece, if there are any. */
    public Splice take(int from, int to, boolean backwards) {
        if (nodes.next[from] != to) {
            first[pieces] = nodes.next[from];
            last[pieces] = nodes.prev[to];
            reversed[pieces++] = backwards;
        }
        return this;
    }

    public Splice takeVisit(int visit) {
        return take(nodes.prev[visit], nodes.next[visit], false);
    }

    public Trip trip() {
        return solution.trip(before);
    }

    public boolean removesVisits() {
        return nodes.next[before] != after;
    }

    /** Whether a refill lies between the nodes that stay. */
    boolean passesStation() {
        return nodes.tank[before] != nodes.tank[nodes.prev[after]];
    }

    /** Where the truck enters a piece, and where it leaves it. In a reversed piece, each visit faces the other way. */
    public int entry(int piece) {
        return reversed[piece] ? opposite[last[piece]] : first[piece];
    }

    public int exit(int piece) {
        return reversed[piece] ? opposite[first[piece]] : last[piece];
    }

    /** Lets each piece of one visit face the way that is shorter. */
    void turnSingles() {
        Network network = trip().route.truck.network;
        for (int piece = 0; piece < pieces; piece++) {
            int visit = first[piece];
            if (visit == last[piece] && opposite[visit] != visit) {
                int from = piece == 0 ? nodes.place[before] : exit(piece - 1);
                int to = piece == pieces - 1 ? nodes.place[after] : entry(piece + 1);
                reversed[piece] = network.distance(from, opposite[visit]) + network.distance(opposite[visit], to)
                        < network.distance(from, visit) + network.distance(visit, to);
            }
        }
    }

    /** Appends the visits that arrive, in their new order. */
    public void listArrivals(IntList visits) {
        for (int piece = 0; piece < pieces; piece++) {
            list(piece, visits);
        }
    }

    /** Appends the visits that have to move: all that arrive, but for a piece that is in place already. */
    void listMovers(IntList visits) {
        stayer = Nodes.NONE;
        for (int piece = 0; piece < pieces; piece++) {
            boolean stays = !reversed[piece]
                    && nodes.trip[first[piece]] == nodes.trip[before]
                    && (first[piece] != last[piece] || piece == pieces - 1);
            if (stays && stayer == Nodes.NONE) {
                stayer = piece;
            } else {
                list(piece, visits);
            }
        }
    }

    /** The node that the next mover goes after. */
    int gap() {
        return nodes.prev[stayer == 1 ? first[1] : after];
    }

    private void list(int piece, IntList visits) {
        if (reversed[piece]) {
            for (int node = last[piece], end = nodes.prev[first[piece]]; node != end; node = nodes.prev[node]) {
                visits.add(opposite[node]);
            }
        } else {
            for (int node = first[piece], end = nodes.next[last[piece]]; node != end; node = nodes.next[node]) {
                visits.add(node);
            }
        }
    }
}
