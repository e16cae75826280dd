package org.binroute.exact.bound;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Legs.Measure;
import org.binroute.exact.numeric.ArgSort;

/**
 * Bounds a plan's distance at any size. With all stops but the points merged into one, k stretches of points are a
 * forest of k trees and 2k edges to that stop. Penalties push each point towards two edges, as in the 1-tree bound.
 */
final class SpanningForestBound {
    private static final int MAX_STEPS = 300;
    private static final int PATIENCE = 10;

    private final Instance instance;
    private final int served;
    private final int leastTrips;
    private final Budget budget;
    private final double[] toStop;
    private final double[] penalty;
    private final int[] parent;
    private final double[] parentEdge;

    SpanningForestBound(Instance instance, int served, int leastTrips, Budget budget) {
        this.instance = instance;
        this.served = served;
        this.leastTrips = leastTrips;
        this.budget = budget;
        toStop = new double[instance.size];
        penalty = new double[instance.size];
        parent = new int[instance.size];
        parentEdge = new double[instance.size];
    }

    /** Reports rising bounds on the distance, until they stall. */
    void raise(DoubleConsumer lowerBounds) {
        // Where no detour is a short cut, stations can be left out of a plan without lengthening it.
        int stops = instance.legs.obeyTriangleInequality() ? instance.nodes : instance.places.size();
        Arrays.setAll(
                toStop,
                point -> IntStream.range(instance.depot, stops)
                        .mapToDouble(stop -> edge(point, stop))
                        .min()
                        .orElseThrow());
        double best = 0;
        double pace = 1;
        for (int step = 0, idle = 0; step < MAX_STEPS; step++) {
            int[] excess = new int[instance.size];
            double bound = evaluate(excess);
            if (bound > best) {
                best = bound;
                lowerBounds.accept(best);
                idle = 0;
            } else if (++idle % PATIENCE == 0) {
                pace /= 2;
            }
            double length = Arrays.stream(excess)
                    .asDoubleStream()
                    .map(edges -> edges * edges)
                    .sum();
            if (length == 0) {
                return;
            }
            double stride = pace * 0.2 * best / length;
            Arrays.setAll(penalty, point -> penalty[point] + stride * excess[point]);
        }
    }

    /** The bound at the present penalties. Writes how many edges each point has too many. */
    private double evaluate(int[] excess) {
        growTree();
        double[] stopEdge = new double[instance.size];
        Arrays.setAll(stopEdge, point -> toStop[point] + penalty[point]);
        int[] inner = ArgSort.ascending(parentEdge);
        int[] outer = ArgSort.ascending(stopEdge);
        int trees = leastTrips;
        while (trees < served && 2 * stopEdge[outer[trees]] < parentEdge[inner[served - trees - 1]]) {
            trees++;
        }
        double bound = 0;
        for (int point : Arrays.copyOf(inner, served - trees)) {
            bound += parentEdge[point];
            excess[point]++;
            excess[parent[point]]++;
        }
        for (int point : Arrays.copyOf(outer, trees)) {
            bound += 2 * stopEdge[point];
            excess[point] += 2;
        }
        for (int point : Arrays.copyOfRange(ArgSort.ascending(penalty), instance.size - served, instance.size)) {
            bound -= 2 * penalty[point];
            excess[point] -= 2;
        }
        return bound;
    }

    /** Prim's algorithm; each root's edge is infinite. */
    private void growTree() {
        Arrays.fill(parentEdge, Double.POSITIVE_INFINITY);
        int[] outside = IntStream.range(0, instance.size).toArray();
        int nearest = 0;
        for (int count = outside.length - 1; count > 0; count--) {
            budget.check();
            int joined = outside[nearest];
            outside[nearest] = outside[count];
            nearest = 0;
            for (int i = 0; i < count; i++) {
                int point = outside[i];
                double length = edge(joined, point) + penalty[joined] + penalty[point];
                if (length < parentEdge[point]) {
                    parentEdge[point] = length;
                    parent[point] = joined;
                }
                if (parentEdge[point] < parentEdge[outside[nearest]]) {
                    nearest = i;
                }
            }
        }
    }

    private double edge(int a, int b) {
        Measure distance = instance.legs.distance();
        return instance.problem.matrix().isEmpty() ? distance.of(a, b) : Math.min(distance.of(a, b), distance.of(b, a));
    }
}
