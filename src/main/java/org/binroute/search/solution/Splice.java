package org.binroute.search.solution;

import org.binroute.search.util.IntList;

/** Part of a {@link Proposal}: the points between two nodes of a trip give way to up to two pieces of routes. */
public final class Splice {
    private static final int MOST_PIECES = 2;

    /** The nodes that stay. */
    public int before;

    public int after;
    public int pieces;

    /** By piece, as its points stand now. */
    public final int[] first = new int[MOST_PIECES];

    public final int[] last = new int[MOST_PIECES];
    public final boolean[] reversed = new boolean[MOST_PIECES];

    private final Solution solution;
    private final Nodes nodes;

    /** The piece that the last {@link #listMovers} left out. */
    private int stayer;

    public Splice(Solution solution) {
        this.solution = solution;
        nodes = solution.nodes;
    }

    public Splice between(int keptBefore, int keptAfter) {
        before = keptBefore;
        after = keptAfter;
        pieces = 0;
        return this;
    }

    /** Adds the points between two nodes as a piece, if there are any. */
    public Splice take(int from, int to, boolean backwards) {
        if (nodes.next[from] != to) {
            first[pieces] = nodes.next[from];
            last[pieces] = nodes.prev[to];
            reversed[pieces++] = backwards;
        }
        return this;
    }

    public Splice takePoint(int point) {
        return take(nodes.prev[point], nodes.next[point], false);
    }

    public Trip trip() {
        return solution.trip(before);
    }

    public boolean removesPoints() {
        return nodes.next[before] != after;
    }

    /** Whether a refill lies between the nodes that stay. */
    public boolean passesStation() {
        return nodes.tank[before] != nodes.tank[nodes.prev[after]];
    }

    /** Where the truck enters a piece, and where it leaves it. */
    public int entry(int piece) {
        return reversed[piece] ? last[piece] : first[piece];
    }

    public int exit(int piece) {
        return reversed[piece] ? first[piece] : last[piece];
    }

    /** Appends the points that arrive, in their new order. */
    public void listArrivals(IntList points) {
        for (int piece = 0; piece < pieces; piece++) {
            list(piece, points);
        }
    }

    /** Appends the points that have to move: all that arrive, but for a piece that is in place already. */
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
    int gap() {
        return nodes.prev[stayer == 1 ? first[1] : after];
    }

    private void list(int piece, IntList points) {
        int[] step = reversed[piece] ? nodes.prev : nodes.next;
        int exit = exit(piece);
        for (int node = entry(piece); node != exit; node = step[node]) {
            points.add(node);
        }
        points.add(exit);
    }
}
