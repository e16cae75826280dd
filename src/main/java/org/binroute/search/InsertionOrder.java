package org.binroute.search;

import org.binroute.network.Detours;

/** Draws the order in which removed points go back: by chance, by size, by remoteness or by time window. */
final class InsertionOrder {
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
        // Of 11 lots, 4 leave it at that; a timed problem has 2 more.
        switch (random.below(instance.rules.timed ? 13 : 11)) {
            case 4, 5, 6, 7 -> points.sortBy(size, -1);
            case 8, 9 -> points.sortBy(remoteness, -1);
            case 10 -> points.sortBy(remoteness, 1);
            case 11, 12 -> points.sortBy(instance.closes, 1);
            default -> {}
        }
    }
}
