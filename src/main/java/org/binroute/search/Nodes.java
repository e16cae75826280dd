package org.binroute.search;

import java.util.Arrays;

/** The routes as doubly linked lists in flat arrays, indexed by node. */
final class Nodes {
    static final int NONE = -1;

    final int[] next;
    final int[] prev;
    final int[] place;

    /** The trip of the leg that leaves the node; {@link #NONE} for a node on no route. */
    final int[] trip;

    /** The tank of the leg that leaves the node. */
    final int[] tank;

    /** The distance to the next node. */
    final double[] leg;

    /** Whether the point's wash is left out to save time. Washes that the water does not cover are only counted. */
    final boolean[] skipped;

    /** Breaks and compactions that the last inspection put here. Empty where the time of day does not matter. */
    final double[] pause;

    Nodes(int count, int points, boolean timed) {
        next = new int[count];
        prev = new int[count];
        place = new int[count];
        trip = new int[count];
        tank = new int[count];
        leg = new double[count];
        skipped = new boolean[count];
        pause = new double[timed ? count : 0];
        Arrays.fill(trip, NONE);
        for (int point = 0; point < points; point++) {
            place[point] = point;
        }
    }

    void copy(Nodes from, Marks which) {
        for (int i = 0; i < which.size(); i++) {
            int node = which.get(i);
            next[node] = from.next[node];
            prev[node] = from.prev[node];
            place[node] = from.place[node];
            trip[node] = from.trip[node];
            tank[node] = from.tank[node];
            leg[node] = from.leg[node];
            skipped[node] = from.skipped[node];
            if (pause.length > 0) {
                pause[node] = from.pause[node];
            }
        }
    }

    boolean isRouted(int node) {
        return trip[node] != NONE;
    }
}
