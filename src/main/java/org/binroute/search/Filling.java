package org.binroute.search;

/** Weighs trips that do not exist yet, by the rule of {@link Loads}. They are stretches of a row of points. */
final class Filling {
    /** The results of the last weighing. */
    int compactions;

    double overload;

    private final double[] amounts;
    private final double[] pointsPerAmount;
    private final int width;

    /** By the number of points, then compartment: their load. */
    private final double[] sums;

    private int size;

    Filling(Instance instance) {
        amounts = instance.amounts;
        pointsPerAmount = instance.pointsPerAmount;
        width = instance.compartments;
        sums = new double[(instance.points + 1) * width];
    }

    void empty() {
        size = 0;
    }

    void add(int point) {
        int row = size++ * width;
        for (int k = 0; k < width; k++) {
            sums[row + width + k] = sums[row + k] + amounts[point * width + k];
        }
    }

    void read(Draft draft) {
        empty();
        for (int i = 0; i < draft.size; i++) {
            add(draft.points[i]);
        }
    }

    void weigh(Truck truck) {
        weigh(truck, 0, size);
    }

    /** Weighs the trip of the points from position {@code from} up to, and without, {@code to}. */
    void weigh(Truck truck, int from, int to) {
        int count = 0;
        double sum = 0;
        for (int k = 0; k < width; k++) {
            double base = sums[from * width + k];
            double full = base + truck.capacity[k];
            int at = to * width + k;
            double over = sums[at] - full;
            if (over > 0) {
                if (truck.shrink[k] > 0) {
                    count++;
                    while (sums[at] > full) {
                        at -= width;
                    }
                    over -= truck.shrink[k] * (sums[at] - base);
                }
                sum += Math.max(0, over) * pointsPerAmount[k];
            }
        }
        compactions = count;
        overload = sum;
    }
}
