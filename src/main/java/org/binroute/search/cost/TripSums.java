package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.network.Network;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Splice;
import org.binroute.search.solution.Trip;

/** Running sums along each trip, which give any piece's exact figures in constant time. Built when asked for. */
final class TripSums {
    /** Sums over the points up to and including a node. */
    static final int POINTS = 0;

    static final int WORK = 1;
    static final int WASTE = 2;
    static final int WASHES = 3;
    static final int MANDATORY = 4;
    static final int LOAD = 5;

    /** Sums over the legs up to a node. The column after each has the same legs driven the other way. */
    static final int DISTANCE = 0;

    static final int DRIVING = 2;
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

    TripSums(Solution solution) {
        instance = solution.instance;
        network = instance.network;
        nodes = solution.nodes;
        columns = LOAD + instance.demand.compartments;
        // Openers share the last row, which stays zero.
        sums = new double[(instance.points + 1) * columns];
        travel = new double[(instance.points + 1) * TRAVEL_COLUMNS];
        previous = new int[instance.points];
    }

    void ensure(Trip trip) {
        if (!trip.summed) {
            build(trip);
        }
    }

    /** What a splice adds in {@link #DISTANCE} or {@link #DRIVING}. */
    double travelChange(Splice splice, int column) {
        int here = splice.before;
        double change = 0;
        for (int piece = 0; piece < splice.pieces; piece++) {
            change += leg(column, here, splice.entry(piece))
                    + along(splice.reversed[piece] ? column + 1 : column, splice.first[piece], splice.last[piece]);
            here = splice.exit(piece);
        }
        change += leg(column, here, splice.after) - legAfter(column, splice.before);
        if (splice.removesPoints()) {
            int last = nodes.prev[splice.after];
            change -= along(column, nodes.next[splice.before], last) + legAfter(column, last);
        }
        return change;
    }

    /** Writes the sums over the points that a splice brings, less those over the points that it takes away. */
    void countGains(Splice splice, double[] gains) {
        Arrays.fill(gains, 0);
        if (splice.removesPoints()) {
            count(nodes.next[splice.before], nodes.prev[splice.after], -1, gains);
        }
        for (int piece = 0; piece < splice.pieces; piece++) {
            count(splice.first[piece], splice.last[piece], 1, gains);
        }
    }

    private double along(int column, int first, int last) {
        return travel[last * TRAVEL_COLUMNS + column] - travel[first * TRAVEL_COLUMNS + column];
    }

    private double legAfter(int column, int node) {
        return column == DISTANCE ? nodes.leg[node] : leg(column, node, nodes.next[node]);
    }

    private double leg(int column, int from, int to) {
        return column == DISTANCE
                ? network.distance(nodes.place[from], nodes.place[to])
                : network.duration(nodes.place[from], nodes.place[to]);
    }

    private void count(int first, int last, int sign, double[] totals) {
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
        trip.summed = true;
    }

    private void addPoint(int point, int row, int before) {
        Demand demand = instance.demand;
        int washes = nodes.skipped[point] ? 0 : 1;
        sums[row + POINTS] = sums[before + POINTS] + 1;
        sums[row + WORK] = sums[before + WORK] + instance.serviceTime[point] + washes * instance.washTime[point];
        sums[row + WASTE] = sums[before + WASTE] + demand.total[point];
        sums[row + WASHES] = sums[before + WASHES] + washes;
        sums[row + MANDATORY] = sums[before + MANDATORY] + (instance.mustWash[point] ? 1 : 0);
        for (int k = 0; k < demand.compartments; k++) {
            sums[row + LOAD + k] = sums[before + LOAD + k] + demand.amounts[point * demand.compartments + k];
        }
    }

    private void addLeg(int point, int row, int before) {
        int from = nodes.place[nodes.prev[point]];
        double leg = nodes.leg[nodes.prev[point]];
        travel[row + DISTANCE] = travel[before + DISTANCE] + leg;
        travel[row + DISTANCE + 1] =
                travel[before + DISTANCE + 1] + (network.isSymmetric() ? leg : network.distance(point, from));
        if (!network.hasOnePace()) {
            travel[row + DRIVING] = travel[before + DRIVING] + network.duration(from, point);
            travel[row + DRIVING + 1] = travel[before + DRIVING + 1] + network.duration(point, from);
        }
    }
}
