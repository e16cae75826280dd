package org.binroute.search.solution;

import java.util.Arrays;
import org.binroute.search.util.Marks;

/** The routes as doubly linked lists in flat arrays, indexed by node. */
public final class Nodes {
    public static final int NONE = -1;

    public final int[] next;
    public final int[] prev;
    public final int[] place;

    /** The trip of the leg that leaves the node; {@link #NONE} for a node on no route. */
    public final int[] trip;

    /** The tank of the leg that leaves the node. */
    public final int[] tank;

    /** The distance to the next node. */
    public final double[] leg;

    /** Whether the visit's wash is left out to save time. Washes that the water does not cover are only counted. */
    public final boolean[] skipped;

    /** The time spent compacting here. Empty where the time of day does not matter. */
    public final double[] compacting;

    public Nodes(int count, int visits, boolean timed) {
        next = new int[count];
        prev = new int[count];
        place = new int[count];
        trip = new int[count];
        tank = new int[count];
        leg = new double[count];
        skipped = new boolean[count];
        compacting = new double[timed ? count : 0];
        Arrays.fill(trip, NONE);
        for (int visit = 0; visit < visits; visit++) {
            place[visit] = visit;
        }
    }

    public int count() {
        return next.length;
    }

    public boolean isRouted(int node) {
        return trip[node] != NONE;
    }

    public void copy(Nodes from, Marks which) {
        for (int i = 0; i < which.size(); i++) {
            int node = which.get(i);
            next[node] = from.next[node];
            prev[node] = from.prev[node];
            place[node] = from.place[node];
            trip[node] = from.trip[node];
            tank[node] = from.tank[node];
            leg[node] = from.leg[node];
            skipped[node] = from.skipped[node];
            if (compacting.length > 0) {
                compacting[node] = from.compacting[node];
            }
        }
    }
}
