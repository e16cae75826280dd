package org.binroute.search;

import org.binroute.network.Network;

/** Running sums along each trip, which give any stretch's figures in constant time. Built when asked for. */
final class TripIndex {
    /** Sums over the legs up to a node: as driven, and if they were driven the other way. */
    static final int DISTANCE = 0;

    static final int DISTANCE_BACK = 1;
    static final int DRIVING = 2;
    static final int DRIVING_BACK = 3;

    /** Sums over the points up to and including a node. */
    static final int POINTS = 4;

    static final int WORK = 5;
    static final int WASTE = 6;
    static final int WASHES = 7;
    static final int MANDATORY = 8;
    static final int LOAD = 9;

    final int columns;

    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final Nodes nodes;
    private final double[] sums;
    private final float[] bridges;
    private long versions;

    TripIndex(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        network = instance.network;
        nodes = solution.nodes;
        columns = LOAD + instance.compartments;
        bridges = new float[instance.points];
        // Openers share the last row, which stays zero.
        sums = new double[(instance.points + 1) * columns];
    }

    void ensure(Trip trip) {
        if (!trip.indexed) {
            build(trip);
            trip.indexed = true;
            trip.version = ++versions;
        }
    }

    /** The sum over the legs from one point of a trip to a later one. */
    double between(int column, int first, int last) {
        return sums[last * columns + column] - sums[first * columns + column];
    }

    /** The sum over the points of a stretch with no visit in it. */
    double over(int column, int first, int last) {
        return between(column, first, last) + own(column, first);
    }

    /** A compartment's load on leaving a node; at a station, only roughly. */
    double loadUpTo(int node, int compartment) {
        return sums[Math.min(node, instance.points) * columns + LOAD + compartment];
    }

    /** Roughly the distance between the nodes on either side of a point. */
    double bridge(int point) {
        return bridges[point];
    }

    /** Whether one point comes before another of the same trip. */
    boolean precedes(int point, int other) {
        ensure(solution.trip(point));
        return between(POINTS, point, other) > 0;
    }

    private double own(int column, int point) {
        return switch (column) {
            case POINTS -> 1;
            case WORK -> solution.timeline.work(point);
            case WASTE -> instance.totalWaste[point];
            case WASHES -> nodes.skipped[point] ? 0 : 1;
            case MANDATORY -> instance.mustWash[point] ? 1 : 0;
            default -> instance.amounts[point * instance.compartments + column - LOAD];
        };
    }

    private void build(Trip trip) {
        int previous = instance.points;
        for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[node]) {
            if (!solution.isPoint(node)) {
                continue;
            }
            int row = node * columns;
            int before = previous * columns;
            int from = nodes.place[nodes.prev[node]];
            double leg = nodes.leg[nodes.prev[node]];
            double back = network.isSymmetric() ? leg : network.distance(node, from);
            sums[row + DISTANCE] = sums[before + DISTANCE] + leg;
            sums[row + DISTANCE_BACK] = sums[before + DISTANCE_BACK] + back;
            if (!network.hasOnePace()) {
                sums[row + DRIVING] = sums[before + DRIVING] + network.duration(from, node);
                sums[row + DRIVING_BACK] = sums[before + DRIVING_BACK] + network.duration(node, from);
            }
            sums[row + POINTS] = sums[before + POINTS] + 1;
            sums[row + WORK] = sums[before + WORK] + own(WORK, node);
            sums[row + WASTE] = sums[before + WASTE] + own(WASTE, node);
            sums[row + WASHES] = sums[before + WASHES] + own(WASHES, node);
            sums[row + MANDATORY] = sums[before + MANDATORY] + own(MANDATORY, node);
            for (int k = 0; k < instance.compartments; k++) {
                sums[row + LOAD + k] = sums[before + LOAD + k] + instance.amounts[node * instance.compartments + k];
            }
            bridges[node] = network.roughDistance(from, nodes.place[nodes.next[node]]);
            previous = node;
        }
    }
}
