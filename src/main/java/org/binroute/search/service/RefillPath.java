package org.binroute.search.service;

import org.binroute.search.Parameters;
import org.binroute.search.cost.WaterRule;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/**
 * The cheapest refills along one route, as a shortest path over the links that the caller offers in order. A link is
 * named by its position: the number of visits before it.
 */
public final class RefillPath {

    /** After {@link #finish}: the positions of the refills, last first. */
    public final IntList refills;

    /** Their detours, and the washes that they leave out of choice and against the rules. */
    public double detours;

    public int skips;
    public int dry;

    private final double fee;

    /** By position: the least cost up to and with a refill there, the refill before it, and the offer. */
    private final double[] cost;

    private final int[] previous;
    private final int[] mandatoryBefore;
    private final double[] detourAt;

    /** In {@code [first, end)}: the refills that no later, cheaper one makes pointless. They rise in cost. */
    private final int[] candidates;

    private int first;
    private int end;
    private int firstTank;
    private int tank;
    private int mostSkips;
    private double perDistance;
    private double skipPrice;
    private double dryPrice;

    public RefillPath(Instance instance) {
        fee = instance.cheapestRefill;
        refills = new IntList();
        cost = new double[instance.points + 1];
        previous = new int[cost.length];
        mandatoryBefore = new int[cost.length];
        detourAt = new double[cost.length];
        candidates = new int[cost.length];
    }

    /** A tank may miss up to {@code skipsATank} optional washes at the first price, and others at the second. */
    public void begin(Truck truck, int skipsATank, double priceOfSkip, double priceOfDry) {
        firstTank = truck.firstWashes;
        tank = truck.washes;
        perDistance = truck.drivingCost;
        mostSkips = skipsATank;
        skipPrice = priceOfSkip;
        dryPrice = priceOfDry;
        first = 0;
        end = 1;
        candidates[0] = 0;
    }

    /** Allows a refill after so many visits, of which {@code mandatory} must be washed. */
    public void offer(int position, int mandatory, double detour) {
        reach(position, mandatory);
        if (first == end) {
            return;
        }
        detourAt[position] = detour;
        cost[position] += fee + perDistance * detour;
        while (end > first && cost[candidates[end - 1]] >= cost[position]) {
            end--;
        }
        candidates[end++] = position;
    }

    /** Ends the route, and returns the least cost; infinity where the offers lay too far apart. */
    public double finish(int visits, int mandatory) {
        reach(visits, mandatory);
        refills.clear();
        detours = 0;
        skips = 0;
        dry = 0;
        for (int to = visits; to > 0 && first < end; to = previous[to]) {
            int from = previous[to];
            skips += skipsBetween(from, to);
            dry += Math.max(0, to - from - tankFrom(from)) - skipsBetween(from, to);
            detours += detourAt[from];
            refills.addIf(from, from > 0);
        }
        return cost[visits];
    }

    private void reach(int to, int mandatory) {
        mandatoryBefore[to] = mandatory;
        while (first < end
                && to - candidates[first] - tankFrom(candidates[first]) - skipsBetween(candidates[first], to)
                        > Parameters.Services.MOST_DRY) {
            first++;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = first, missed = 1; i < end && missed > 0; i++) {
            int from = candidates[i];
            missed = Math.max(0, to - from - tankFrom(from));
            int skipped = skipsBetween(from, to);
            double through = cost[from] + skipPrice * skipped + dryPrice * (missed - skipped);
            if (through < least) {
                least = through;
                previous[to] = from;
            }
        }
        cost[to] = least;
    }

    private int skipsBetween(int from, int to) {
        return Math.min(
                mostSkips, WaterRule.skips(to - from, mandatoryBefore[to] - mandatoryBefore[from], tankFrom(from)));
    }

    private int tankFrom(int position) {
        return position == 0 ? firstTank : tank;
    }
}
