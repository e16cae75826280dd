package org.binroute.model.roads;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The strongly connected components of a network: within one, a truck can drive from any node to any other. */
final class Components {
    private static final int NONE = -1;

    private final RoadGraph graph;
    private final IntPredicate usable;
    private final int[] component;
    private final double[] metres;
    private final double mostMetres;

    /** Takes the usable links only. */
    Components(RoadGraph graph, IntPredicate usable) {
        this.graph = graph;
        this.usable = usable;
        component = label();
        metres = new double[component.length];
        for (int link = 0; link < graph.network.linkCount(); link++) {
            if (ofLink(link) != NONE && graph.arcOf(link) != RoadGraph.NONE) {
                metres[ofLink(link)] +=
                        graph.streets().edgeOf(graph.arcOf(link)).metres();
            }
        }
        mostMetres = Arrays.stream(metres).max().orElse(0);
    }

    int ofNode(int node) {
        return component[node];
    }

    /** Negative if a truck that leaves the arc can never come back to it. */
    int ofArc(int arc) {
        return graph.isOpen(arc) ? ofLink(graph.linkOf(arc)) : NONE;
    }

    private int ofLink(int link) {
        int start = component[graph.network.from(link)];
        return start == component[graph.network.to(link)] && usable.test(link) ? start : NONE;
    }

    /** The length of all arcs in an arc's component; 0 if it is in none. */
    double metresAround(int arc) {
        return graph.isOpen(arc) ? metresAroundLink(graph.linkOf(arc)) : 0;
    }

    double metresAroundLink(int link) {
        return ofLink(link) == NONE ? 0 : metres[ofLink(link)];
    }

    /** Whether an arc's component has more streets than any other. */
    boolean isInLargest(int arc) {
        return mostMetres > 0 && metresAround(arc) == mostMetres;
    }

    /** Tarjan's algorithm, with a stack of its own because a map's paths are too deep for Java's. */
    private int[] label() {
        int nodes = graph.network.nodeCount();
        int[] labels = new int[nodes];
        Arrays.fill(labels, NONE);
        int[] order = new int[nodes];
        int[] low = new int[nodes];
        int[] linksTried = new int[nodes];
        int[] path = new int[nodes];
        int[] waiting = new int[nodes];
        int visited = 0;
        int waitingCount = 0;
        for (int root = 0; root < nodes; root++) {
            path[0] = root;
            for (int depth = order[root] == 0 ? 0 : -1; depth >= 0; ) {
                int node = path[depth];
                if (order[node] == 0) {
                    order[node] = ++visited;
                    low[node] = visited;
                    waiting[waitingCount++] = node;
                }
                if (linksTried[node] < graph.linksOut[node].length) {
                    int link = graph.linksOut[node][linksTried[node]++];
                    int next = usable.test(link) ? graph.network.to(link) : node;
                    if (order[next] == 0) {
                        path[++depth] = next;
                    } else if (labels[next] == NONE) {
                        low[node] = Math.min(low[node], order[next]);
                    }
                    continue;
                }
                while (low[node] == order[node] && labels[node] == NONE) {
                    labels[waiting[--waitingCount]] = node;
                }
                if (--depth >= 0) {
                    low[path[depth]] = Math.min(low[path[depth]], low[node]);
                }
            }
        }
        return labels;
    }
}
