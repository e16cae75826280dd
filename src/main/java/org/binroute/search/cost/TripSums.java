package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.network.Network;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Moments;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Splice;
import org.binroute.search.solution.Trip;

/** Running sums along each trip, which give any piece's exact figures in constant time. Built when asked for. */
final class TripSums {
    /** Sums over the visits up to and including a node. */
    static final int VISITS = 0;

    static final int SERVICE = 1;
    static final int WASHING = 2;
    static final int WASTE = 3;
    static final int WASHES = 4;
    static final int MANDATORY = 5;
    static final int LOAD = 6;

    /** Sums over the legs up to a node. The column after each has the same legs driven the other way. */
    static final int DISTANCE = 0;

    static final int DRIVING = 2;
    private static final int TRAVEL_COLUMNS = 4;

    /** Of the sums over visits. */
    final int columns;

    private final Instance instance;
    private final Solution solution;
    private final int[] opposite;
    private final Nodes nodes;
    private final double[] sums;
    private final double[] travel;

    /** By visit: the visit before it on its trip. */
    private final int[] previous;

    TripSums(Solution solution) {
        instance = solution.instance;
        this.solution = solution;
        opposite = instance.calendar.opposite;
        nodes = solution.nodes;
        columns = LOAD + instance.demand.compartments;
        // Openers share the last row, which stays zero.
        sums = new double[(instance.visits + 1) * columns];
        travel = new double[(instance.visits + 1) * TRAVEL_COLUMNS];
        previous = new int[instance.visits];
    }

    void ensure(Trip trip) {
        if (!trip.summed) {
            build(trip);
        }
    }

    /** What a splice adds in {@link #DISTANCE} or {@link #DRIVING}. */
    double travelChange(Network network, Splice splice, int column) {
        int here = nodes.place[splice.before];
        double change = 0;
        for (int piece = 0; piece < splice.pieces; piece++) {
            change += leg(network, column, here, splice.entry(piece)) + along(network, splice, piece, column);
            here = splice.exit(piece);
        }
        change += leg(network, column, here, nodes.place[splice.after]) - legAfter(network, column, splice.before);
        if (splice.removesVisits()) {
            int last = nodes.prev[splice.after];
            change -= along(column, nodes.next[splice.before], last) + legAfter(network, column, last);
        }
        return change;
    }

    /** As {@link #countGains(Splice, double[])}, for their positions. Few problems ask, so it walks them. */
    void countGains(Splice splice, Moments gains) {
        gains.clear();
        for (int node = nodes.next[splice.before]; node != splice.after; node = nodes.next[node]) {
            gains.add(instance.areas, node, -1);
        }
        for (int piece = 0; piece < splice.pieces; piece++) {
            for (int node = splice.first[piece]; node != nodes.next[splice.last[piece]]; node = nodes.next[node]) {
                gains.add(instance.areas, node, 1);
            }
        }
    }

    /** Writes the sums over the visits that a splice brings, less those over the visits that it takes away. */
    void countGains(Splice splice, double[] gains) {
        Arrays.fill(gains, 0);
        if (splice.removesVisits()) {
            count(nodes.next[splice.before], nodes.prev[splice.after], -1, gains);
        }
        for (int piece = 0; piece < splice.pieces; piece++) {
            count(splice.first[piece], splice.last[piece], 1, gains);
        }
    }

    /** A piece that comes from a truck with other roads or another speed is walked again. */
    private double along(Network network, Splice splice, int piece, int column) {
        int first = splice.first[piece];
        int last = splice.last[piece];
        if (first == last) {
            return 0;
        }
        if (!instance.rules.mixed || solution.route(first).truck.network == network) {
            return along(splice.reversed[piece] ? column + 1 : column, first, last);
        }
        double sum = 0;
        for (int node = first; node != last; node = nodes.next[node]) {
            int next = nodes.next[node];
            sum += splice.reversed[piece]
                    ? leg(network, column, opposite[next], opposite[node])
                    : leg(network, column, node, next);
        }
        return sum;
    }

    private double along(int column, int first, int last) {
        return travel[last * TRAVEL_COLUMNS + column] - travel[first * TRAVEL_COLUMNS + column];
    }

    private double legAfter(Network network, int column, int node) {
        return column == DISTANCE
                ? nodes.leg[node]
                : network.duration(nodes.place[node], nodes.place[nodes.next[node]]);
    }

    private static double leg(Network network, int column, int from, int to) {
        return column == DISTANCE ? network.distance(from, to) : network.duration(from, to);
    }

    private void count(int first, int last, int sign, double[] totals) {
        int from = previous[first] * columns;
        int to = last * columns;
        for (int column = 0; column < totals.length; column++) {
            totals[column] += sign * (sums[to + column] - sums[from + column]);
        }
    }

    private void build(Trip trip) {
        int before = instance.visits;
        for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[node]) {
            if (node < instance.visits) {
                previous[node] = before;
                addVisit(node, node * columns, before * columns);
                addLeg(trip.route.truck.network, node, node * TRAVEL_COLUMNS, before * TRAVEL_COLUMNS);
                before = node;
            }
        }
        trip.summed = true;
    }

    private void addVisit(int visit, int row, int before) {
        Demand demand = instance.demand;
        int washes = nodes.skipped[visit] ? 0 : 1;
        sums[row + VISITS] = sums[before + VISITS] + 1;
        sums[row + SERVICE] = sums[before + SERVICE] + instance.serviceTime[visit];
        sums[row + WASHING] = sums[before + WASHING] + washes * instance.washTime[visit];
        sums[row + WASTE] = sums[before + WASTE] + demand.total[visit];
        sums[row + WASHES] = sums[before + WASHES] + washes;
        sums[row + MANDATORY] = sums[before + MANDATORY] + (instance.mustWash[visit] ? 1 : 0);
        for (int k = 0; k < demand.compartments; k++) {
            sums[row + LOAD + k] = sums[before + LOAD + k] + demand.amounts[visit * demand.compartments + k];
        }
    }

    private void addLeg(Network network, int visit, int row, int before) {
        int from = nodes.place[nodes.prev[visit]];
        double leg = nodes.leg[nodes.prev[visit]];
        int backTo = from < instance.visits ? opposite[from] : from;
        boolean isReversible = network.isSymmetric() && !instance.rules.directed;
        travel[row + DISTANCE] = travel[before + DISTANCE] + leg;
        travel[row + DISTANCE + 1] =
                travel[before + DISTANCE + 1] + (isReversible ? leg : network.distance(opposite[visit], backTo));
        if (!network.hasOnePace()) {
            travel[row + DRIVING] = travel[before + DRIVING] + network.duration(from, visit);
            travel[row + DRIVING + 1] = travel[before + DRIVING + 1] + network.duration(opposite[visit], backTo);
        }
    }
}
