package org.binroute.exact;

import java.util.List;
import java.util.function.DoubleConsumer;

/** A way to find optimal plans of one instance: a {@link Labelling} with its moves and its bound. */
interface Method {
    /** As {@link Labelling#cheapest}, with the labels of {@link PointMoves}. */
    List<Label> cheapest(int unserved, double cutoff, DoubleConsumer lowerBounds);

    /** Prepares a method. */
    interface Factory {
        Method create(Instance instance, Links links, Budget budget);
    }

    static Method suitedTo(Instance instance, Links links, Budget budget) {
        return Trips.areFew(instance) ? byTrips(instance, links, budget) : byPoints(instance, links, budget);
    }

    static Method byPoints(Instance instance, Links links, Budget budget) {
        Labelling labelling = new Labelling(instance, new PointMoves(instance, links), budget);
        // Beyond the table's reach, only a problem that is mostly twins can still be finished.
        CompletionBound bound =
                instance.size <= SubsetBound.MAX_POINTS ? new SubsetBound(instance, links, budget) : label -> 0;
        return (unserved, cutoff, lowerBounds) -> labelling.cheapest(unserved, cutoff, bound, lowerBounds);
    }

    static Method byTrips(Instance instance, Links links, Budget budget) {
        return new TripMethod(instance, links, budget);
    }
}
