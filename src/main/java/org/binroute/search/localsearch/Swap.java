package org.binroute.search.localsearch;

import org.binroute.search.solution.Trip;

/** Lets two visits of different trips change places. It makes room where neither trip has any for a relocation. */
public final class Swap extends Move {
    public Swap(Rewrite rewrite) {
        super("swap", rewrite);
    }

    @Override
    boolean improve(Trip trip, int position, Trip other, int otherPosition) {
        if (trip == other) {
            return false;
        }
        int visit = trip.places[position];
        int neighbour = other.places[otherPosition];
        long gained = cost.load(other, otherPosition, otherPosition + 1) - cost.load(trip, position, position + 1);
        double change = inPlaceOf(trip, position, neighbour)
                + inPlaceOf(other, otherPosition, visit)
                + cost.ofPassing(trip, other, gained);
        if (change >= reach(trip, other)) {
            return false;
        }
        rewrite.begin(trip, other);
        rewrite.one.set(position - 1, neighbour);
        rewrite.two.set(otherPosition - 1, visit);
        return rewrite.keepIfBetter(trip, other);
    }

    private static double inPlaceOf(Trip trip, int position, int visit) {
        return drive(trip, trip.places[position - 1], visit)
                + drive(trip, visit, trip.places[position + 1])
                - leg(trip, position - 1)
                - leg(trip, position);
    }
}
