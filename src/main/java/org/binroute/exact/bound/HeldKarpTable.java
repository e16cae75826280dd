package org.binroute.exact.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.IntToDoubleFunction;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;

/**
 * For each node and set of points left, the cheapest way to visit them and reach the depot (Held and Karp, 1962).
 *
 * <p>Of the loads it knows one bit: a truck is <em>crowded</em> when its load and the waste left need more trips than
 * that waste alone. It must then unload before the waste left would need a trip less, or it would overflow.
 */
final class HeldKarpTable {
    private final Instance instance;
    private final double[][] costs;
    private final byte[] trips;
    /** By point; then by set, with that point's bit taken out, and crowdedness. */
    private final float[][] fromPoint;

    private final float[][] fromHub;

    // The ways on from the set being filled in.
    private final int[] nextPoint;
    private final double[] onwards;
    private final double[] onwardsCrowded;

    /**
     * @param costs between nodes
     * @param trips how many each set needs at least
     */
    HeldKarpTable(Instance instance, double[][] costs, byte[] trips, Budget budget) {
        this.instance = instance;
        this.costs = costs;
        this.trips = trips;
        fromPoint = allocate(instance.size, budget);
        fromHub = allocate(instance.nodes - instance.size, budget);
        nextPoint = new int[instance.size];
        onwards = new double[instance.size];
        onwardsCrowded = new double[instance.size];
    }

    /** @param afterDepot the cost of reaching the depot with a set left; it may read this table at the depot */
    void fill(IntToDoubleFunction afterDepot, Budget budget) {
        for (int left = 0; left < trips.length; left++) {
            if (left % 1024 == 0) {
                budget.check();
            }
            int ways = listWaysOn(left);
            fromHub[0][left] = roundedDown(cheapestWay(instance.depot, onwards, ways));
            double home = afterDepot.applyAsDouble(left);
            for (int site = instance.depot + 1; site < instance.nodes; site++) {
                double cost = Math.min(costs[site][instance.depot] + home, cheapestWay(site, onwards, ways));
                fromHub[site - instance.depot][left] = roundedDown(cost);
            }
            for (int others = (trips.length - 1) & ~left; others != 0; others &= others - 1) {
                fillPoint(Integer.numberOfTrailingZeros(others), left, ways, home);
            }
        }
    }

    double from(int node, int left, boolean crowded) {
        return instance.isPoint(node)
                ? fromPoint[node][slot(node, left) + (crowded ? 1 : 0)]
                : fromHub[node - instance.depot][left];
    }

    private int listWaysOn(int left) {
        int ways = 0;
        for (int rest = left; rest != 0; rest &= rest - 1) {
            int point = Integer.numberOfTrailingZeros(rest);
            int after = left ^ (1 << point);
            boolean savesTrip = trips[after] < trips[left];
            nextPoint[ways] = point;
            onwards[ways] = from(point, after, savesTrip);
            onwardsCrowded[ways++] = savesTrip ? POSITIVE_INFINITY : from(point, after, true);
        }
        return ways;
    }

    private void fillPoint(int point, int left, int ways, double home) {
        double unloading = costs[point][instance.depot] + home;
        for (int site = instance.depot + 1; site < instance.nodes; site++) {
            unloading = Math.min(unloading, costs[point][site] + fromHub[site - instance.depot][left]);
        }
        int slot = slot(point, left);
        fromPoint[point][slot] = roundedDown(Math.min(unloading, cheapestWay(point, onwards, ways)));
        fromPoint[point][slot + 1] = roundedDown(Math.min(unloading, cheapestWay(point, onwardsCrowded, ways)));
    }

    private double cheapestWay(int node, double[] afterwards, int ways) {
        double[] row = costs[node];
        double least = POSITIVE_INFINITY;
        for (int way = 0; way < ways; way++) {
            least = Math.min(least, row[nextPoint[way]] + afterwards[way]);
        }
        return least;
    }

    private float[][] allocate(int rows, Budget budget) {
        float[][] table = new float[rows][];
        for (int row = 0; row < rows; row++) {
            budget.claim((long) Float.BYTES * trips.length);
            table[row] = new float[trips.length];
        }
        return table;
    }

    private static int slot(int point, int left) {
        int below = left & ((1 << point) - 1);
        return left + below;
    }

    private static float roundedDown(double cost) {
        float rounded = (float) cost;
        return rounded > cost ? Math.nextDown(rounded) : rounded;
    }
}
