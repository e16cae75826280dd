package org.binroute.search;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;

/** A vehicle type as the search reads it. Where weight counts, the payload is one more compartment. */
final class Truck {
    /** How far a limit may be passed: room for rounding, and a tenth of what the checker allows. */
    static final double SLACK = 1e-7;

    private static final int ENDLESS_WASHES = 1 << 24;

    final int index;
    final VehicleType type;
    final int depot;
    final int count;
    final double[] capacity;

    /** The share of a load that compacting frees. */
    final double[] shrink;

    /** The most that a compartment could take in one trip, with the best of compactions. */
    final double[] ceiling;

    final boolean compacts;
    final int washes;
    final double perDistance;

    /** How far one unit of cost drives; very far, not endlessly, where driving is free. */
    final double distancePerCost;

    final double perTime;
    final double fixedCost;
    final double compactionCost;
    final double compactionTime;
    final double opens;
    final double closes;
    final double maxDuration;

    /** The shorter of its duration limit and its shift. */
    final double longestDay;

    final int maxPoints;
    final double maxDailyLoad;
    final boolean hasDailyLimits;

    /** The indices of its breaks, by latest start. */
    final int[] breakOrder;

    Truck(Problem problem, int index, int depot, int compartments) {
        this.index = index;
        this.depot = depot;
        type = problem.vehicleTypes().get(index);
        count = Math.min(type.count(), problem.points().size());
        capacity = new double[compartments];
        shrink = new double[compartments];
        ceiling = new double[compartments];
        boolean anyShrinks = false;
        for (int k = 0; k < compartments; k++) {
            boolean isWeight = k == problem.wasteTypes().size();
            capacity[k] = (isWeight ? type.payload() : type.capacity(k)) + SLACK;
            shrink[k] = isWeight ? 0 : 1 - type.compactionRatio(k);
            ceiling[k] = capacity[k] * (1 + shrink[k]);
            anyShrinks |= shrink[k] > 0;
        }
        compacts = anyShrinks;
        Washing washing = problem.washing().orElse(null);
        washes = washing == null || washing.waterPerWash() <= 0
                ? ENDLESS_WASHES
                : (int) Math.min(ENDLESS_WASHES, (type.tank() + SLACK) / washing.waterPerWash());
        perDistance = type.costPerDistance();
        distancePerCost = 1 / Math.max(perDistance, 1e-12);
        perTime = type.costPerTime();
        fixedCost = type.fixedCost();
        compactionCost = type.compactionCost();
        compactionTime = type.compactionTime();
        opens = type.shift().open();
        closes = type.shift().close();
        maxDuration = type.maxDuration() + SLACK;
        longestDay = Math.min(maxDuration, closes - opens + SLACK);
        maxPoints = type.maxPoints();
        maxDailyLoad = type.maxDailyLoad() + SLACK;
        hasDailyLimits = maxPoints < problem.points().size() || Double.isFinite(maxDailyLoad);
        breakOrder = byLatestStart(type.breaks());
    }

    double lateness(double duration, double warp) {
        return duration > longestDay ? warp + duration - longestDay : warp;
    }

    Break rest(int rank) {
        return type.breaks().get(breakOrder[rank]);
    }

    /** Whether anything but the clock depends on how long the truck is out. */
    boolean mindsDuration() {
        return perTime > 0 || Double.isFinite(maxDuration);
    }

    private static int[] byLatestStart(List<Break> breaks) {
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < breaks.size(); i++) {
            int slot = 0;
            while (slot < i
                    && breaks.get(order.get(slot)).start().close()
                            <= breaks.get(i).start().close()) {
                slot++;
            }
            order.add(slot, i);
        }
        int[] indices = new int[order.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = order.get(i);
        }
        return indices;
    }
}
