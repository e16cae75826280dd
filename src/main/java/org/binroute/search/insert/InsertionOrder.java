package org.binroute.search.insert;

import org.binroute.network.Detours;
import org.binroute.search.Parameters.Insertion;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Draws the order in which removed points go back: by chance, by size, by remoteness or by time window. */
public final class InsertionOrder {
    private final Instance instance;
    private final Rng random;
    private final double[] size;
    private final double[] remoteness;

    public InsertionOrder(Instance instance, Rng random) {
        this.instance = instance;
        this.random = random;
        Demand demand = instance.demand;
        size = new double[instance.points];
        remoteness = new double[instance.points];
        for (int point = 0; point < instance.points; point++) {
            for (int k = 0; k < demand.compartments; k++) {
                size[point] += demand.amount(point, k) * demand.pointsPerAmount[k];
            }
            remoteness[point] = instance.rules.unloads
                    ? instance.detours.length(point, point, Detours.UNLOAD)
                    : wayFromDepot(point);
        }
    }

    public void arrange(IntList points) {
        points.shuffle(random);
        double lot = random.unit();
        if (instance.windows.atPoints && random.unit() < Insertion.BY_WINDOW_SHARE) {
            points.sortBy(instance.windows.closes, 1);
        } else if (lot < Insertion.LARGEST_FIRST_SHARE) {
            points.sortBy(size, -1);
        } else if (lot < Insertion.LARGEST_FIRST_SHARE + Insertion.FARTHEST_FIRST_SHARE) {
            points.sortBy(remoteness, -1);
        } else if (lot > 1 - Insertion.NEAREST_FIRST_SHARE) {
            points.sortBy(remoteness, 1);
        }
    }

    private double wayFromDepot(int point) {
        double way = Double.POSITIVE_INFINITY;
        for (Truck truck : instance.trucks) {
            way = Math.min(way, instance.network.distance(truck.depot, point));
        }
        return way;
    }
}
