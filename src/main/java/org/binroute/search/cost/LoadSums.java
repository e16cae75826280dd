package org.binroute.search.cost;

import org.binroute.search.data.Demand;

/** Running loads along a row of visits, whose stretches {@link LoadRule#weigh} takes as trips that do not exist yet. */
public final class LoadSums {
    /** By the number of visits, then compartment. */
    final double[] sums;

    private final double[] amounts;
    private final int width;
    private int size;

    public LoadSums(Demand demand) {
        amounts = demand.amounts;
        width = demand.compartments;
        sums = new double[(demand.points + 1) * width];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public void add(int visit) {
        int row = size++ * width;
        for (int k = 0; k < width; k++) {
            sums[row + width + k] = sums[row + k] + amounts[visit * width + k];
        }
    }
}
