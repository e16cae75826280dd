package org.binroute.search.insert;

import org.binroute.search.Parameters.Insertion;
import org.binroute.search.data.Demand;
import org.binroute.search.data.Instance;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Draws the order in which removed visits go back: by chance, by size or by remoteness. */
public final class InsertionOrder {
    private final Instance instance;
    private final Rng random;
    private final double[] size;
    private final double[] remoteness;

    public InsertionOrder(Instance instance, Rng random) {
        this.instance = instance;
        this.random = random;
        Demand demand = instance.demand;
        size = new double[instance.visits];
        remoteness = new double[instance.visits];
        for (int visit = 0; visit < instance.visits; visit++) {
            for (int k = 0; k < demand.compartments; k++) {
                size[visit] += demand.amount(visit, k) * demand.pointsPerAmount[k];
            }
            remoteness[visit] = wayToUnload(visit);
        }
    }

    public void arrange(IntList visits) {
        visits.shuffle(random);
        double lot = random.unit();
        if (lot < Insertion.LARGEST_FIRST_SHARE) {
            visits.sortBy(size, -1);
        } else if (lot < Insertion.LARGEST_FIRST_SHARE + Insertion.FARTHEST_FIRST_SHARE) {
            visits.sortBy(remoteness, -1);
        }
    }

    private double wayToUnload(int visit) {
        double way = Double.POSITIVE_INFINITY;
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            way = Math.min(way, instance.ruler.between(visit, site));
        }
        for (int t = 0; !instance.rules.unloads && t < instance.trucks.length; t++) {
            way = Math.min(way, instance.ruler.between(instance.trucks[t].depot, visit));
        }
        return way;
    }
}
