package org.binroute.search.localsearch;

import org.binroute.search.solution.Trip;

/** Reverses a stretch of a trip, cutting after both visits or before both. */
public final class TwoOpt extends Move {
    public TwoOpt(Rewrite rewrite) {
        super("2-opt", rewrite);
    }

    @Override
    boolean improve(Trip trip, int position, Trip other, int otherPosition) {
        int first = Math.min(position, otherPosition);
        int last = Math.max(position, otherPosition);
        return trip == other && last > first + 1 && (reverse(trip, first + 1, last) || reverse(trip, first, last - 1));
    }

    private boolean reverse(Trip trip, int first, int last) {
        int[] places = trip.places;
        double change = drive(trip, places[first - 1], opposite(places[last]))
                + drive(trip, opposite(places[first]), places[last + 1])
                - leg(trip, first - 1)
                - leg(trip, last);
        double reach = reach(trip, trip);
        if (change >= reach || change + cost.ofReaching(trip, last, places[first]) >= cost.ofLateness(trip)) {
            return false;
        }
        rewrite.begin(trip, trip);
        solution.instance.calendar.reverse(rewrite.one, first - 1, last);
        return rewrite.keepIfBetter(trip, trip);
    }
}
