package org.binroute.search.cost;

import org.binroute.search.data.Instance;
import org.binroute.search.solution.Trip;

/** Bounds on what a move adds to the value, from the summaries of the trips that it would change. */
public final class MoveCost {
    private final LoadRule load;
    private final DurationRule duration;
    private final Penalties penalties;
    private final long[] amounts;

    public MoveCost(Instance instance, CostEvaluator evaluator) {
        load = evaluator.load;
        duration = evaluator.duration;
        penalties = evaluator.penalties;
        amounts = instance.packed.amounts;
    }

    /** The packed load of a trip's positions {@code [from, to)}. Such loads add and subtract. */
    public long load(Trip trip, int from, int to) {
        long sum = 0;
        for (int position = from; position < to; position++) {
            sum += amounts[trip.places[position]];
        }
        return sum;
    }

    /** For a load that passes to one trip from another. */
    public double ofPassing(Trip gainer, Trip loser, long passed) {
        return load.boundWith(gainer, passed) + load.boundWith(loser, -passed);
    }

    /** The penalties that a trip has now: on its overload, and on its route's lateness. */
    public double ofOverload(Trip trip) {
        return load.penalty(trip);
    }

    public double ofLateness(Trip trip) {
        return penalties.ofFaults(0, trip.route.late);
    }

    /** For coming to a place only after the one at a position. */
    public double ofReaching(Trip trip, int position, int place) {
        return duration.ofReaching(trip, position, place);
    }

    /** For driving from a position of one trip to one of another, and on from there. */
    public double ofJoining(Trip from, int position, Trip to, int otherPosition) {
        return duration.ofJoining(from, position, to, otherPosition);
    }

    /** Whether a visit on a leg would add more penalty for lateness than there is to spare. */
    public boolean isTooLate(Trip trip, int leg, int visit, double spare) {
        return duration.isTooLate(trip, leg, visit, spare);
    }
}
