package org.binroute.search;

import org.binroute.network.Neighbours;
import org.binroute.network.Ruler;
import org.jspecify.annotations.Nullable;

/**
 * The search for the best move at one point: the point's surroundings, and the best offer so far.
 *
 * <p>Estimates are in units of distance, so that the moves' loops multiply little. Only the {@link Edit} knows values.
 */
final class Prospect {
    /** The most that {@link #stake} can be, in short legs. */
    private static final double TIME_STAKE = 0.5;

    /** A neighbour is near within this many times the point's longer leg, and so are the first few. */
    private static final double NEAR = 2;

    private static final int ALWAYS_NEAR = 3;

    /** A point on an overloaded trip looks for room among this many times the usual neighbours. */
    private static final int WIDENING = 3;

    final Edit edit;
    final Sketch sketch;

    /** The point's neighbours on its own trip and on others, nearest first. */
    final IntList within;

    final IntList between;

    /** For each of {@link #between}: the most that a move between the two trips could save on overload. */
    final double[] relief;

    int point;

    @SuppressWarnings("NullAway.Init") // Set by begin.
    Trip trip;

    /** An estimate must be below this to be worth an offer. */
    double reach;

    private final Solution solution;
    private final Neighbours neighbours;
    private final Ruler ruler;
    private final Nodes nodes;
    private final Prices prices;
    private final boolean takesFirst;
    private final int count;
    private final int countWhenOverloaded;
    private final double timeStake;
    private final double pointsPerStep;

    /** An offer must be below this: the best price so far, or just under zero. */
    private double bar;

    /** How much an offer on a late route may seem to lose, since the time that it saves is not estimated. */
    private double stake;

    /** As distances: a unit of value, a mean point of overload, and a step of it. */
    private double unit;

    private double perPoint;
    private double perStep;

    private @Nullable Move best;
    private int bestNeighbour;
    private int bestWay;

    Prospect(Workbench bench, int count, boolean takesFirst) {
        solution = bench.solution;
        neighbours = bench.instance.neighbours;
        ruler = bench.instance.network.ruler;
        nodes = bench.nodes;
        prices = bench.prices;
        this.takesFirst = takesFirst;
        this.count = Math.min(count, neighbours.count);
        countWhenOverloaded = Math.min(WIDENING * count, neighbours.count);
        timeStake = TIME_STAKE * prices.leg;
        pointsPerStep = bench.instance.packed.pointsPerStep;
        edit = new Edit(solution);
        sketch = new Sketch(solution);
        within = new IntList(countWhenOverloaded);
        between = new IntList(countWhenOverloaded);
        relief = new double[countWhenOverloaded];
    }

    void begin(int at, double noise) {
        point = at;
        trip = solution.trip(point);
        sketch.ensure(trip);
        unit = trip.route.truck.distancePerCost;
        perPoint = prices.load * unit;
        perStep = perPoint * pointsPerStep;
        stake = trip.route.late > 0 ? Math.min(prices.time * trip.route.late, timeStake) : 0;
        best = null;
        lowerBar(-noise);
        sortNeighbours();
    }

    /** What a point adds to the leg after a node. */
    double detour(int inserted, int after) {
        return ruler.into(inserted, nodes.place[after])
                + ruler.between(inserted, nodes.place[nodes.next[after]])
                - nodes.leg[after];
    }

    /** About the least that the price of overload changes by, if a packed load passes from the other trip to this. */
    double loadChange(Trip other, long gained) {
        long over = PackedLoads.over(trip.excess + gained) + PackedLoads.over(other.excess - gained);
        return perStep * PackedLoads.sumOfLanes(over) - perPoint * (trip.overload + other.overload);
    }

    /** Prices a way whose estimate is within {@link #reach}, and keeps it if it wins. */
    void offer(Move move, int neighbour, int way) {
        move.describe(point, neighbour, way);
        double price = edit.price(bar);
        if (price < bar) {
            lowerBar(takesFirst ? Double.NEGATIVE_INFINITY : price);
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

    private void lowerBar(double price) {
        bar = price;
        reach = (bar + stake) * unit;
    }

    /** Lists the neighbours that are near compared with the point's legs, and farther ones whose trips have room. */
    private void sortNeighbours() {
        within.clear();
        between.clear();
        double leg = Math.max(nodes.leg[point], nodes.leg[nodes.prev[point]]);
        double far = NEAR * (leg + perPoint * trip.overload);
        int most = trip.overload > 0 ? countWhenOverloaded : count;
        for (int rank = 0; rank < most; rank++) {
            int neighbour = neighbours.of(point, rank);
            double distance = rank < ALWAYS_NEAR ? 0 : ruler.between(point, neighbour);
            if (distance > far) {
                return;
            }
            int opener = nodes.trip[neighbour];
            boolean isNear = rank < count && distance <= NEAR * leg;
            if (opener == trip.opener) {
                within.addIf(neighbour, isNear);
            } else if (opener != Nodes.NONE) {
                double hope = reliefWith(solution.journal.trips[opener]);
                relief[between.size()] = hope;
                between.addIf(neighbour, isNear || distance < leg + hope);
            }
        }
    }

    private double reliefWith(Trip other) {
        sketch.ensure(other);
        long unavoidable = PackedLoads.over(PackedLoads.pooled(trip.excess, other.excess));
        return perPoint * (trip.overload + other.overload) - perStep * PackedLoads.sumOfLanes(unavoidable);
    }
}
