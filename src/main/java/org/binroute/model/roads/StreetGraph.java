package org.binroute.model.roads;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Street;

/** The streets of a map, whoever may use them. Arc {@code 2e} runs along edge {@code e}, and the next against it. */
public final class StreetGraph {
    /** A street's heading at a junction is taken over this length, to smooth out the corner itself. */
    private static final double SIGHT_METRES = 15;

    private final List<Edge> edges;
    private final int[][] arcsOut;

    public StreetGraph(List<Edge> edges) {
        this.edges = List.copyOf(edges);
        int nodes = 0;
        for (Edge edge : edges) {
            nodes = Math.max(nodes, Math.max(edge.from(), edge.to()) + 1);
        }
        arcsOut = Groups.of(nodes, arcs(), this::tail);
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

    public Street street(int arc) {
        return edgeOf(arc).street();
    }

    /** The node where an arc starts. */
    public int tail(int arc) {
        return isForward(arc) ? edgeOf(arc).from() : edgeOf(arc).to();
    }

    /** The node where an arc ends. */
    public int head(int arc) {
        return tail(reverse(arc));
    }

    /** Callers must not change the array. */
    public int[] arcsOut(int node) {
        return arcsOut[node];
    }

    public Line line(int arc) {
        return isForward(arc) ? edgeOf(arc).line() : edgeOf(arc).line().reversed();
    }

    /** The same spot, facing the other way. */
    public Stand opposite(Stand stand) {
        return new Stand(reverse(stand.arc()), edgeOf(stand.arc()).millimetres() - stand.millimetres());
    }

    /** The same spot, facing along its edge. */
    Stand forward(Stand stand) {
        return isForward(stand.arc()) ? stand : opposite(stand);
    }

    public GeoPosition position(Stand stand) {
        Edge edge = edgeOf(stand.arc());
        Stand forward = forward(stand);
        return forward.millimetres() == edge.millimetres()
                ? edge.line().end()
                : edge.line().at(forward.metres());
    }

    public double heading(Stand stand) {
        double along = edgeOf(stand.arc()).line().heading(forward(stand).metres());
        return isForward(stand.arc()) ? along : (along + 180) % 360;
    }

    /** How far a truck turns from one arc into the next, as {@link Ground#turn} counts. */
    public double angle(int from, int into) {
        return Ground.turn(
                line(reverse(from)).heading(0, SIGHT_METRES) + 180, line(into).heading(0, SIGHT_METRES));
    }

    /** The edge that is nearest to one spot. For many, take an {@link #index}. */
    public Optional<Integer> nearest(GeoPosition spot, double reachMetres) {
        double[] gaps =
                edges.stream().mapToDouble(edge -> edge.line().foot(spot).gap()).toArray();
        return IntStream.range(0, gaps.length)
                .filter(edge -> gaps[edge] <= reachMetres)
                .boxed()
                .min(Comparator.comparingDouble(edge -> gaps[edge]));
    }

    /** Finds edges by their numbers. */
    public Grid index(IntPredicate wanted) {
        Grid grid = new Grid();
        IntStream.range(0, edges.size())
                .filter(wanted)
                .forEach(edge -> grid.add(edge, edges.get(edge).line()));
        return grid;
    }
}
