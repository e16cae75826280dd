package org.binroute.exact;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.binroute.exact.bound.HeldKarpBound;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Links;
import org.binroute.exact.labelling.CompletionBound;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.labelling.Labelling;
import org.binroute.exact.labelling.PointExtension;
import org.binroute.exact.trips.TripPool;

/** A way to find optimal plans of one instance: a {@link Labelling} with its extension and its bound. */
interface Method {
    /** As {@link Labelling#cheapest}, with the labels of {@link PointExtension}. */
    List<Label> cheapest(int unserved, double cutoff, DoubleConsumer lowerBounds);

    /** Prepares a method. */
    interface Factory {
        Method create(Instance instance, Links links, Budget budget);
    }

    static Method suitedTo(Instance instance, Links links, Budget budget) {
        return TripPool.areFew(instance) ? byTrips(instance, links, budget) : byPoints(instance, links, budget);
    }

    static Method byPoints(Instance instance, Links links, Budget budget) {
        Labelling labelling = new Labelling(instance, new PointExtension(instance, links), budget);
        // Beyond the table's reach, only a problem that is mostly identical points can still be finished.
        CompletionBound bound =
                instance.size <= HeldKarpBound.MAX_POINTS ? new HeldKarpBound(instance, links, budget) : label -> 0;
        return (unserved, cutoff, lowerBounds) -> labelling.cheapest(unserved, cutoff, bound, lowerBounds);
    }

    static Method byTrips(Instance instance, Links links, Budget budget) {
        return new TripMethod(instance, links, budget);
    }
}
