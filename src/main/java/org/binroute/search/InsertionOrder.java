package org.binroute.search;

import org.binroute.network.Detours;

/** Draws the order in which removed points go back: by chance, by size, by remoteness or by time window. */
final class InsertionOrder {
    private final int W0 = (int) Knob.of("w0", 4);
    private final int W1 = (int) Knob.of("w1", 4);
    private final int W2 = (int) Knob.of("w2", 2);
    private final int W3 = (int) Knob.of("w3", 1);
    private final Instance instance;
    private final Rng random;
    private final double[] size;
    private final double[] remoteness;

    InsertionOrder(Instance instance, Rng random) {
        this.instance = instance;
        this.random = random;
        size = new double[instance.points];
        remoteness = new double[instance.points];
        for (int point = 0; point < instance.points; point++) {
            for (int k = 0; k < instance.compartments; k++) {
                size[point] += instance.amounts[point * instance.compartments + k] * instance.pointsPerAmount[k];
            }
            remoteness[point] = instance.rules.unloads
                    ? instance.detours.length(point, point, Detours.UNLOAD)
                    : instance.network.distance(instance.trucks[0].depot, point);
        }
    }

    void arrange(IntList points) {
        points.shuffle(random);
        int draw = random.below(W0 + W1 + W2 + W3 + (instance.rules.timed ? 2 : 0)) - W0;
        if (draw >= W1 + W2 + W3) {
            points.sortBy(instance.closes, 1);
        } else if (draw >= W1) {
            points.sortBy(remoteness, draw < W1 + W2 ? -1 : 1);
        } else if (draw >= 0) {
            points.sortBy(size, -1);
        }
    }
}
