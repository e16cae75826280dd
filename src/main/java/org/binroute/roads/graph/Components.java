package org.binroute.roads.graph;

import java.util.Arrays;

/** The strongly connected components of a turn graph: within one, a truck can drive from any arc to any other. */
final class Components {
    private static final int NONE = -1;

    private final int[] component;
    private final double[] metres;

    /** Takes the graph's turns, or some of them. */
    Components(TurnGraph graph, int[][] turns) {
        component = label(turns);
        metres = new double[component.length];
        for (int state = 0; state < component.length; state++) {
            for (int next : turns[state]) {
                if (component[next] == component[state]) {
                    metres[component[state]] += graph.metres[graph.arcOfState[state]];
                    break;
                }
            }
        }
        // An arc that is only ever entered partway through a ban belongs where that state does.
        for (int state = graph.streets.arcs(); state < component.length; state++) {
            int arc = graph.arcOfState[state];
            if (metres[component[state]] > metres[component[arc]]) {
                component[arc] = component[state];
            }
        }
    }

    int of(int arc) {
        return component[arc];
    }

    /** The length of all arcs in an arc's component; 0 if a truck that leaves the arc can never come back to it. */
    double metresAround(int arc) {
        return metres[component[arc]];
    }

    /** Tarjan's algorithm, with a stack of its own because a map's paths are too deep for Java's. */
    private static int[] label(int[][] turns) {
        int states = turns.length;
        int[] component = new int[states];
        Arrays.fill(component, NONE);
        int[] order = new int[states];
        int[] low = new int[states];
        int[] turnsTried = new int[states];
        int[] path = new int[states];
        int[] waiting = new int[states];
        int visited = 0;
        int waitingCount = 0;
        for (int root = 0; root < states; root++) {
            path[0] = root;
            for (int depth = order[root] == 0 ? 0 : -1; depth >= 0; ) {
                int state = path[depth];
                if (order[state] == 0) {
                    order[state] = ++visited;
                    low[state] = visited;
                    waiting[waitingCount++] = state;
                }
                if (turnsTried[state] < turns[state].length) {
                    int next = turns[state][turnsTried[state]++];
                    if (order[next] == 0) {
                        path[++depth] = next;
                    } else if (component[next] == NONE) {
                        low[state] = Math.min(low[state], order[next]);
                    }
                    continue;
                }
                while (low[state] == order[state] && component[state] == NONE) {
                    component[waiting[--waitingCount]] = state;
                }
                if (--depth >= 0) {
                    low[path[depth]] = Math.min(low[path[depth]], low[state]);
                }
            }
        }
        return component;
    }
}
