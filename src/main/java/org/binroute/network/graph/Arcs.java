package org.binroute.network.graph;

import java.util.Arrays;

/** The ways that leave one node, or those that enter it, each with the node at its other end. */
public final class Arcs {
    int size;
    int[] ends;
    double[] ways;

    Arcs(int room) {
        ends = new int[room];
        ways = new double[room * Ways.SIZE];
    }

    static Arcs[] forNodes(int nodes) {
        Arcs[] graph = new Arcs[nodes];
        for (int node = 0; node < nodes; node++) {
            graph[node] = new Arcs(2);
        }
        return graph;
    }

    public int size() {
        return size;
    }

    public int end(int arc) {
        return ends[arc];
    }

    /** Takes {@link Ways#WEIGHT}, {@link Ways#DISTANCE} or {@link Ways#DURATION}. */
    public double measure(int arc, int measure) {
        return ways[arc * Ways.SIZE + measure];
    }

    void markEnds(boolean[] marks) {
        for (int arc = 0; arc < size; arc++) {
            marks[ends[arc]] = true;
        }
    }

    /** -1 if there is no arc. */
    int lightestEnd() {
        int lightest = 0;
        for (int arc = 1; arc < size; arc++) {
            lightest = Ways.precedes(ways, arc * Ways.SIZE, ways, lightest * Ways.SIZE) ? arc : lightest;
        }
        return size == 0 ? -1 : ends[lightest];
    }

    /** With no room to spare. */
    Arcs copy() {
        Arcs copy = new Arcs(size);
        copy.size = size;
        System.arraycopy(ends, 0, copy.ends, 0, size);
        System.arraycopy(ways, 0, copy.ways, 0, copy.ways.length);
        return copy;
    }

    void add(int end, double[] source, int at) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size + 1);
            ways = Arrays.copyOf(ways, ends.length * Ways.SIZE);
        }
        ends[size] = end;
        Ways.copy(source, at, ways, size++ * Ways.SIZE);
    }

    /** Adds the way, or lets it replace a worse one with the same end. */
    void offer(int end, double[] source, int at) {
        int arc = indexOf(end);
        if (arc == size) {
            add(end, source, at);
        } else if (Ways.precedes(source, at, ways, arc * Ways.SIZE)) {
            Ways.copy(source, at, ways, arc * Ways.SIZE);
        }
    }

    void remove(int end) {
        int arc = indexOf(end);
        ends[arc] = ends[--size];
        Ways.copy(ways, size * Ways.SIZE, ways, arc * Ways.SIZE);
    }

    private int indexOf(int end) {
        int arc = 0;
        while (arc < size && ends[arc] != end) {
            arc++;
        }
        return arc;
    }
}
