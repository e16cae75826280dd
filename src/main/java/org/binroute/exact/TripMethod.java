package org.binroute.exact;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Links;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.labelling.Labelling;
import org.binroute.exact.labelling.PointExtension;
import org.binroute.exact.trips.LagrangianBound;
import org.binroute.exact.trips.TripExtension;
import org.binroute.exact.trips.TripPool;

/** Labelling by whole trips. */
final class TripMethod implements Method {
    private static final double FIRST_MARGIN = 0.02;
    private static final double LAST_MARGIN = 0.5;

    private final LagrangianBound bound;
    private final Labelling byTrips;
    private final Labelling byPoints;
    private final int points;

    TripMethod(Instance instance, Links links, Budget budget) {
        TripPool trips = new TripPool(instance, links, budget);
        bound = new LagrangianBound(instance, trips, budget);
        byTrips = new Labelling(instance, new TripExtension(instance, links, trips, bound), budget);
        byPoints = new Labelling(instance, new PointExtension(instance, links), budget);
        points = instance.size;
    }

    @Override
    public List<Label> cheapest(int unserved, double cutoff, DoubleConsumer lowerBounds) {
        double least = bound.tune(points - unserved, cutoff, lowerBounds);
        // A label has thousands of successors, which only a close cutoff keeps out of memory.
        for (double margin = FIRST_MARGIN; margin < LAST_MARGIN && least * (1 + 2 * margin) < cutoff; margin *= 2) {
            List<Label> path = cheapestBelow(least * (1 + margin), unserved, lowerBounds);
            if (!path.isEmpty()) {
                return path;
            }
        }
        return cheapestBelow(cutoff, unserved, lowerBounds);
    }

    private List<Label> cheapestBelow(double cutoff, int unserved, DoubleConsumer lowerBounds) {
        List<Label> tripEnds = byTrips.cheapest(unserved, cutoff, bound, lowerBounds);
        // Trips do not store their stops. Finding those again is quick once their sets are known.
        return tripEnds.isEmpty()
                ? tripEnds
                : byPoints.cheapest(unserved, POSITIVE_INFINITY, label -> keepTo(tripEnds, label), ignored -> {});
    }

    private static double keepTo(List<Label> tripEnds, Label label) {
        for (Label end : tripEnds) {
            boolean nested = (end.visited & ~label.visited) == 0 || (label.visited & ~end.visited) == 0;
            if (!nested) {
                return POSITIVE_INFINITY;
            }
        }
        return 0;
    }
}
