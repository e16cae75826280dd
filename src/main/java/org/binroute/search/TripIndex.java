package org.binroute.search;

import org.binroute.network.Network;

/** Running sums along each trip, which give any stretch's exact figures in constant time. Built when asked for. */
final class TripIndex {
    /** Sums over the points up to and including a node. */
    static final int POINTS = 0;

    static final int WORK = 1;
    static final int WASTE = 2;
    static final int WASHES = 3;
    static final int MANDATORY = 4;
    static final int LOAD = 5;

    /** Sums over the legs up to a node: as driven, and if they were driven the other way. */
    static final int DISTANCE = 0;

    static final int DISTANCE_BACK = 1;
    static final int DRIVING = 2;
    static final int DRIVING_BACK = 3;

    private static final int TRAVEL_COLUMNS = 4;

    /** Of the sums over points. */
    final int columns;

    private final Instance instance;
    private final Network network;
    private final Nodes nodes;
    private final double[] sums;
    private final double[] travel;

    /** By point: the point before it on its trip. */
    private final int[] previous;

    TripIndex(Solution solution) {
        instance = solution.instance;
        network = instance.network;
        nodes = solution.nodes;
        columns = LOAD + instance.compartments;
        // Openers share the last row, which stays zero.
        sums = new double[(instance.points + 1) * columns];
        travel = new double[(instance.points + 1) * TRAVEL_COLUMNS];
        previous = new int[instance.points];
    }

    void ensure(Trip trip) {
        if (!trip.indexed) {
            build(trip);
        }
    }

    /** The sum over the legs from one point of a trip to a later one. */
    double between(int column, int first, int last) {
        return travel[last * TRAVEL_COLUMNS + column] - travel[first * TRAVEL_COLUMNS + column];
    }

    /** Adds ({@code sign} 1) or takes away ({@code sign} -1) the sums over the points of a stretch. */
    void count(int first, int last, int sign, double[] totals) {
        int from = previous[first] * columns;
        int to = last * columns;
        for (int column = 0; column < totals.length; column++) {
            totals[column] += sign * (sums[to + column] - sums[from + column]);
        }
    }

    private void build(Trip trip) {
        int before = instance.points;
        for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[node]) {
            if (node < instance.points) {
                previous[node] = before;
                addPoint(node, node * columns, before * columns);
                addLeg(node, node * TRAVEL_COLUMNS, before * TRAVEL_COLUMNS);
                before = node;
            }
        }
        trip.indexed = true;
    }

    private void addPoint(int point, int row, int before) {
        int washes = nodes.skipped[point] ? 0 : 1;
        sums[row + POINTS] = sums[before + POINTS] + 1;
        sums[row + WORK] = sums[before + WORK] + instance.serviceTime[point] + washes * instance.washTime[point];
        sums[row + WASTE] = sums[before + WASTE] + instance.totalWaste[point];
        sums[row + WASHES] = sums[before + WASHES] + washes;
        sums[row + MANDATORY] = sums[before + MANDATORY] + (instance.mustWash[point] ? 1 : 0);
        for (int k = 0; k < instance.compartments; k++) {
            sums[row + LOAD + k] = sums[before + LOAD + k] + instance.amounts[point * instance.compartments + k];
        }
    }

    private void addLeg(int point, int row, int before) {
        int from = nodes.place[nodes.prev[point]];
        double leg = nodes.leg[nodes.prev[point]];
        travel[row + DISTANCE] = travel[before + DISTANCE] + leg;
        travel[row + DISTANCE_BACK] =
                travel[before + DISTANCE_BACK] + (network.isSymmetric() ? leg : network.distance(point, from));
        if (!network.hasOnePace()) {
            travel[row + DRIVING] = travel[before + DRIVING] + network.duration(from, point);
            travel[row + DRIVING_BACK] = travel[before + DRIVING_BACK] + network.duration(point, from);
        }
    }
}
