package org.binroute.search;

import org.binroute.network.Neighbours;
import org.binroute.network.Network;
import org.jspecify.annotations.Nullable;

/** The search for the best move at one point: the point's surroundings, and the best offer so far. */
final class Prospect {
    /** The most that {@link #stake} can be, in short legs. */
    private static final double TIME_STAKE = 0.5;

    final Edit edit;

    /** The point's neighbours on its own trip and on others, nearest first. */
    final IntList within;

    final IntList between;

    int point;

    @SuppressWarnings("NullAway.Init") // Set by begin.
    Trip trip;

    /** What taking the point off its trip saves in distance. */
    double saving;

    double perDistance;

    /** An offer must be below this: the best price so far, or just under zero. */
    double bar;

    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final Neighbours neighbours;
    private final Nodes nodes;
    private final Prices prices;
    private final boolean takesFirst;
    private final int count;
    private final double timeStake;

    /** How much an offer on a late route may seem to lose, since the time that it saves is not estimated. */
    private double stake;

    private @Nullable Move best;
    private int bestNeighbour;
    private int bestWay;

    Prospect(Workbench bench, int count, boolean takesFirst) {
        solution = bench.solution;
        instance = bench.instance;
        network = instance.network;
        neighbours = instance.neighbours;
        nodes = bench.nodes;
        prices = bench.prices;
        this.takesFirst = takesFirst;
        this.count = Math.min(count, neighbours.count);
        timeStake = TIME_STAKE * prices.leg;
        edit = new Edit(solution);
        within = new IntList(this.count);
        between = new IntList(this.count);
    }

    void begin(int at, double noise) {
        point = at;
        trip = solution.trip(point);
        perDistance = trip.route.truck.perDistance;
        int before = nodes.prev[point];
        saving = nodes.leg[before] + nodes.leg[point] - distance(before, nodes.next[point]);
        stake = Math.min(prices.time * trip.route.late, timeStake);
        bar = -noise;
        best = null;
        within.clear();
        between.clear();
        for (int rank = 0; rank < count; rank++) {
            int neighbour = neighbours.of(point, rank);
            int opener = nodes.trip[neighbour];
            within.addIf(neighbour, opener == trip.opener);
            between.addIf(neighbour, opener != trip.opener && opener != Nodes.NONE);
        }
    }

    double distance(int from, int to) {
        return network.roughDistance(nodes.place[from], nodes.place[to]);
    }

    /** The distance to a node from another, read from the first node's row where that is the same. */
    double into(int to, int from) {
        return network.isSymmetric() ? distance(to, from) : distance(from, to);
    }

    /** What a point adds to the leg after a node. */
    double detour(int inserted, int after) {
        return into(inserted, after) + distance(inserted, nodes.next[after]) - nodes.leg[after];
    }

    /** Whether this change in distance could win if it also mended the overload of both trips. */
    boolean isHopeful(double distance, Trip other) {
        return perDistance * distance - prices.load * (trip.overload + other.overload) < bar + stake;
    }

    /** The least change in overload and compactions if {@code gained - lost} passes from the other trip to this. */
    double loadChange(Trip other, double[] gained, int gainedAt, double[] lost, int lostAt) {
        Truck truck = trip.route.truck;
        Truck otherTruck = other.route.truck;
        double overload = -trip.overload - other.overload;
        for (int k = 0; k < trip.load.length; k++) {
            double moved = gained[gainedAt + k] - lost[lostAt + k];
            double over = trip.load[k] + moved - truck.ceiling[k];
            double otherOver = other.load[k] - moved - otherTruck.ceiling[k];
            overload += (over + Math.abs(over) + otherOver + Math.abs(otherOver)) / 2 * instance.pointsPerAmount[k];
        }
        return prices.load * overload;
    }

    boolean couldWin(double distance, double loadChange) {
        return perDistance * distance + loadChange < bar + stake;
    }

    /** Prices a way that {@link #couldWin}, and keeps it if it does. */
    void offer(Move move, int neighbour, int way) {
        move.describe(point, neighbour, way);
        double price = edit.price(bar);
        if (price < bar) {
            bar = takesFirst ? Double.NEGATIVE_INFINITY : price;
            best = move;
            bestNeighbour = neighbour;
            bestWay = way;
        }
    }

    /** Fills in the edit with the best offer and returns its move, if there was one. */
    @Nullable
    Move choose() {
        if (best != null) {
            best.describe(point, bestNeighbour, bestWay);
        }
        return best;
    }
}
