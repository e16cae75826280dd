package org.binroute.roads.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Ground;

/** The streets of a map, whoever may use them. Arc {@code 2e} runs along edge {@code e}, and the next against it. */
public final class StreetGraph {
    private static final double HALF_A_TRUCK_METRES = 4;

    private final List<Edge> edges;
    private final int[][] arcsOut;

    public StreetGraph(List<Edge> edges) {
        this.edges = List.copyOf(edges);
        int nodes = 0;
        for (Edge edge : edges) {
            nodes = Math.max(nodes, Math.max(edge.from, edge.to) + 1);
        }
        int[] degree = new int[nodes];
        for (int arc = 0; arc < arcs(); arc++) {
            degree[tail(arc)]++;
        }
        arcsOut = new int[nodes][];
        for (int node = 0; node < nodes; node++) {
            arcsOut[node] = new int[degree[node]];
        }
        for (int arc = arcs() - 1; arc >= 0; arc--) {
            arcsOut[tail(arc)][--degree[tail(arc)]] = arc;
        }
    }

    public static int reverse(int arc) {
        return arc ^ 1;
    }

    public static boolean isForward(int arc) {
        return arc % 2 == 0;
    }

    public List<Edge> edges() {
        return edges;
    }

    public int arcs() {
        return 2 * edges.size();
    }

    public Edge edgeOf(int arc) {
        return edges.get(arc / 2);
    }

    /** The node where an arc starts. */
    public int tail(int arc) {
        return isForward(arc) ? edgeOf(arc).from : edgeOf(arc).to;
    }

    /** The node where an arc ends. */
    public int head(int arc) {
        return tail(reverse(arc));
    }

    /** Callers must not change the array. */
    public int[] arcsOut(int node) {
        return arcsOut[node];
    }

    /** The same spot, facing the other way. */
    public Stand opposite(Stand stand) {
        return new Stand(reverse(stand.arc()), edgeOf(stand.arc()).millimetres - stand.millimetres());
    }

    public GeoPosition position(Stand stand) {
        Stand forward = isForward(stand.arc()) ? stand : opposite(stand);
        return line(forward.arc(), forward.metres(), forward.metres()).get(0);
    }

    public double heading(Stand stand) {
        return isForward(stand.arc())
                ? heading(stand.arc(), stand.metres() - HALF_A_TRUCK_METRES, stand.metres() + HALF_A_TRUCK_METRES)
                : (heading(opposite(stand)) + 180) % 360;
    }

    /** The heading of the part of an arc between two distances along it, which may lie beyond its ends. */
    public double heading(int arc, double fromMetres, double toMetres) {
        List<GeoPosition> line = line(arc, fromMetres, toMetres);
        return Ground.heading(line.get(0), line.get(line.size() - 1));
    }

    /** The part of an arc between two distances along it, with both ends. */
    public List<GeoPosition> line(int arc, double fromMetres, double toMetres) {
        Edge edge = edgeOf(arc);
        List<GeoPosition> whole = edge.line();
        if (!isForward(arc)) {
            Collections.reverse(whole);
        }
        GeoPosition last = whole.get(whole.size() - 1);
        if (fromMetres >= edge.metres()) {
            return List.of(last, last);
        }
        List<GeoPosition> part = new ArrayList<>();
        double start = 0;
        for (int bend = 1; bend < whole.size(); bend++) {
            GeoPosition from = whole.get(bend - 1);
            GeoPosition to = whole.get(bend);
            double length = Ground.metres(from, to);
            if (start + length > fromMetres && length > 0) {
                if (part.isEmpty()) {
                    part.add(Ground.between(from, to, Math.max(0, fromMetres - start) / length));
                }
                if (toMetres < Math.min(start + length, edge.metres())) {
                    part.add(Ground.between(from, to, (toMetres - start) / length));
                    return part;
                }
                part.add(to);
            }
            start += length;
        }
        return part.isEmpty() ? List.of(last, last) : part;
    }
}
