package org.binroute.exact.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Link;
import org.binroute.exact.instance.Links;
import org.binroute.exact.labelling.Compartments;
import org.binroute.exact.labelling.CompletionBound;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.numeric.SubsetSums;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the rest of a plan by {@link HeldKarpTable}s, plus the price of the refills that cannot be avoided.
 *
 * <p>One table finishes with the truck at hand, the other with at least one more. The first is ruled out where its
 * driving would outlast the route.
 */
public final class HeldKarpBound implements CompletionBound {
    /** Each further point doubles the tables' memory and time. */
    public static final int MAX_POINTS = 23;

    private final Instance instance;
    private final Compartments compartments;
    private final double refillPrice;
    private final SubsetSums[] waste;
    private final SubsetSums leastServiceTime;
    private final SubsetSums mandatoryWashes;
    private final byte[] trips;
    private final HeldKarpTable lastTruck;
    private final @Nullable HeldKarpTable moreTrucks;
    private double leastTimePerCost = Double.MAX_VALUE;

    public HeldKarpBound(Instance instance, Links links, Budget budget) {
        this.instance = instance;
        compartments = new Compartments(instance);
        refillPrice = instance.cheapestRefill();
        waste = new SubsetSums[instance.wasteTypes];
        Arrays.setAll(
                waste,
                type -> new SubsetSums(
                        instance.size, point -> instance.points.get(point).waste(type)));
        leastServiceTime = new SubsetSums(
                instance.size,
                point -> instance.serviceTime(point) + (instance.mustWash(point) ? instance.washTime(point) : 0));
        mandatoryWashes = new SubsetSums(instance.size, point -> instance.mustWash(point) ? 1 : 0);
        trips = tripsBySet(instance, waste, budget);

        double[][] costs = costsWithoutRefillPrice(links);
        lastTruck = new HeldKarpTable(instance, costs, trips, budget);
        lastTruck.fill(left -> left == 0 ? 0 : POSITIVE_INFINITY, budget);
        moreTrucks = instance.truck.count() > 1 ? tableForMoreTrucks(costs, budget) : null;
    }

    @Override
    public double of(Label label) {
        int left = (int) (instance.everyPoint() & ~label.visited);
        int spareTrucks = label.trucksLeft;
        double fixedCost = 0;
        if (label.node == instance.depot) {
            if (left == 0 || !instance.trucks.permits(spareTrucks)) {
                return left == 0 ? 0 : POSITIVE_INFINITY;
            }
            spareTrucks -= instance.trucks.use();
            fixedCost = instance.truck.fixedCost();
        }
        boolean crowded = isCrowded(label, left);
        int refills = instance.refillsFor(leastWashes(label, left), label.washesLeft);
        double alone = lastTruck.from(label.node, left, crowded);
        double least = outlastsRoute(label, left, alone) ? POSITIVE_INFINITY : alone + refills * refillPrice;
        if (moreTrucks != null && instance.trucks.permits(spareTrucks)) {
            int paidRefills = instance.trucks.isScarce() ? Math.max(0, refills - spareTrucks) : 0;
            least = Math.min(least, moreTrucks.from(label.node, left, crowded) + paidRefills * refillPrice);
        }
        return fixedCost + least;
    }

    private boolean isCrowded(Label label, int left) {
        for (int type = 0; type < waste.length; type++) {
            if (instance.tripsFor(compartments.used(label.loads[type], type) + waste[type].of(left), type)
                    > trips[left]) {
                return true;
            }
        }
        return false;
    }

    private int leastWashes(Label label, int left) {
        int unskippable = instance.skips.isScarce() ? Integer.bitCount(left) - label.skipsLeft : 0;
        return Math.max(unskippable, (int) mandatoryWashes.of(left));
    }

    private boolean outlastsRoute(Label label, int left, double cost) {
        return label.time + cost * leastTimePerCost + leastServiceTime.of(left) > instance.timeLimit;
    }

    private static byte[] tripsBySet(Instance instance, SubsetSums[] waste, Budget budget) {
        budget.claim(1L << instance.size);
        byte[] trips = new byte[1 << instance.size];
        for (int set = 0; set < trips.length; set++) {
            if (set % 1024 == 0) {
                budget.check();
            }
            for (int type = 0; type < waste.length; type++) {
                trips[set] = (byte) Math.max(trips[set], instance.tripsFor(waste[type].of(set), type));
            }
        }
        return trips;
    }

    private double[][] costsWithoutRefillPrice(Links links) {
        double[][] costs = new double[instance.nodes][instance.nodes];
        for (int from = 0; from < instance.nodes; from++) {
            Arrays.fill(costs[from], POSITIVE_INFINITY);
            for (int to = 0; to < instance.nodes; to++) {
                for (Link link : links.between(from, to)) {
                    double cost = link.cost() - (link.refills() ? refillPrice : 0);
                    double time = link.time() - (instance.isPoint(to) ? instance.serviceTime(to) : 0);
                    costs[from][to] = Math.min(costs[from][to], cost);
                    if (cost > 0) {
                        leastTimePerCost = Math.min(leastTimePerCost, Math.max(0, time) / cost);
                    }
                }
            }
        }
        return costs;
    }

    private HeldKarpTable tableForMoreTrucks(double[][] costs, Budget budget) {
        HeldKarpTable table = new HeldKarpTable(instance, costs, trips, budget);
        HeldKarpTable afterNext = instance.truck.count() > 2 ? table : lastTruck;
        table.fill(
                left -> instance.truck.fixedCost()
                        + Math.min(
                                lastTruck.from(instance.depot, left, false),
                                afterNext.from(instance.depot, left, false)),
                budget);
        return table;
    }
}
