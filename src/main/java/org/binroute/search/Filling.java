package org.binroute.search;

import java.util.Arrays;

/** Loads a trip that does not exist yet, point by point, by the rule of {@link Loads}. */
final class Filling {
    int compactions;
    double overload;

    private final Instance instance;
    private final double[] total;
    private final double[] lastFitting;

    Filling(Instance instance) {
        this.instance = instance;
        total = new double[instance.compartments];
        lastFitting = new double[instance.compartments];
    }

    void empty() {
        Arrays.fill(total, 0);
        Arrays.fill(lastFitting, 0);
        compactions = 0;
        overload = 0;
    }

    void add(Truck truck, int point) {
        int count = 0;
        double sum = 0;
        for (int k = 0; k < total.length; k++) {
            double load = total[k] + instance.amounts[point * total.length + k];
            total[k] = load;
            if (load <= truck.capacity[k]) {
                lastFitting[k] = load;
            } else {
                count += truck.shrink[k] > 0 ? 1 : 0;
                double over = load - truck.shrink[k] * lastFitting[k] - truck.capacity[k];
                sum += over > 0 ? over * instance.pointsPerAmount[k] : 0;
            }
        }
        compactions = count;
        overload = sum;
    }
}
