package org.binroute.network.graph;

import java.util.Arrays;

/** Dijkstra's search, a node at a time. It can be started again at no cost. One thread may use it. */
public final class Dijkstra {
    public static final int NONE = -1;

    /** By node: the best way to it so far, if this search has reached it. */
    final double[] ways;

    private final Arcs[] graph;
    private final int[] reachedBy;
    private final double[] offered = new double[Ways.SIZE];
    private int search;
    private double limit;

    /** A binary heap of nodes, and by node its position in that, or {@link #NONE} once it is settled. */
    private final int[] heap;

    private final int[] position;
    private int queued;

    Dijkstra(Arcs[] graph) {
        this.graph = graph;
        ways = new double[graph.length * Ways.SIZE];
        reachedBy = new int[graph.length];
        heap = new int[graph.length];
        position = new int[graph.length];
    }

    /** Starts a search with no sources yet. Ways that weigh more than the limit are not followed. */
    public void begin(double limit) {
        this.limit = limit;
        search++;
        queued = 0;
    }

    public void addSource(int node) {
        Arrays.fill(offered, 0);
        reach(node);
    }

    /** Settles and returns the nearest node that is left, or {@link #NONE}. */
    public int next() {
        if (queued == 0) {
            return NONE;
        }
        int node = heap[0];
        sink(heap[--queued]);
        position[node] = NONE;
        return node;
    }

    /** Follows the arcs that leave a settled node. */
    public void expand(int node) {
        Arcs arcs = graph[node];
        double weight = ways[node * Ways.SIZE];
        for (int arc = 0; arc < arcs.size; arc++) {
            int end = arcs.ends[arc];
            double offer = weight + arcs.ways[arc * Ways.SIZE];
            if (offer <= limit && (reachedBy[end] != search || offer <= ways[end * Ways.SIZE])) {
                Ways.join(ways, node * Ways.SIZE, arcs.ways, arc * Ways.SIZE, offered, 0);
                reach(end);
            }
        }
    }

    public double measure(int node, int measure) {
        return ways[node * Ways.SIZE + measure];
    }

    /** The weight of the way to the node that is settled next; infinite if none is left. */
    double nextWeight() {
        return queued == 0 ? Double.POSITIVE_INFINITY : ways[heap[0] * Ways.SIZE];
    }

    boolean hasReached(int node) {
        return reachedBy[node] == search;
    }

    private void reach(int node) {
        if (reachedBy[node] != search) {
            reachedBy[node] = search;
            position[node] = queued++;
        } else if (position[node] == NONE || !Ways.precedes(offered, 0, ways, node * Ways.SIZE)) {
            return;
        }
        Ways.copy(offered, 0, ways, node * Ways.SIZE);
        rise(node, position[node]);
    }

    private void rise(int node, int from) {
        int at = from;
        for (; at > 0 && precedes(node, heap[(at - 1) / 2]); at = (at - 1) / 2) {
            put(heap[(at - 1) / 2], at);
        }
        put(node, at);
    }

    private void sink(int node) {
        int at = 0;
        for (int child = 1; child < queued; child = 2 * at + 1) {
            child += child + 1 < queued && precedes(heap[child + 1], heap[child]) ? 1 : 0;
            if (!precedes(heap[child], node)) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(node, at);
    }

    private void put(int node, int at) {
        heap[at] = node;
        position[node] = at;
    }

    private boolean precedes(int node, int other) {
        return Ways.precedes(ways, node * Ways.SIZE, ways, other * Ways.SIZE);
    }
}
