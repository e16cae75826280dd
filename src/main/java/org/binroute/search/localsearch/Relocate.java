package org.binroute.search.localsearch;

import org.binroute.search.cost.RemovalCost;
import org.binroute.search.solution.Trip;

/** Moves a visit to a leg beside its neighbour. The paper counts that within a trip and between trips as two moves. */
public final class Relocate extends Move {
    private final boolean isWithin;

    public Relocate(Rewrite rewrite, boolean isWithin) {
        super(isWithin ? "relocate within" : "relocate between", rewrite);
        this.isWithin = isWithin;
    }

    @Override
    boolean improve(Trip trip, int position, Trip other, int otherPosition) {
        if (isWithin != (trip == other)) {
            return false;
        }

        double change = -RemovalCost.saving(trip, position)
                + (isWithin ? 0 : cost.ofPassing(other, trip, cost.load(trip, position, position + 1)));
        return move(trip, position, other, otherPosition, change)
                || move(trip, position, other, otherPosition - 1, change);
    }

    private boolean move(Trip trip, int position, Trip other, int leg, double withoutDetour) {
        int visit = trip.places[position];
        double change = withoutDetour
                + drive(other, other.places[leg], visit)
                + drive(other, visit, other.places[leg + 1])
                - leg(other, leg);
        if (change >= reach(trip, other)
                || (isWithin && (leg == position || leg + 1 == position))
                || cost.isTooLate(other, leg, visit, cost.ofLateness(trip) - change)) {
            return false;
        }
        rewrite.begin(trip, other);
        rewrite.one.removeAt(position - 1);
        (isWithin ? rewrite.one : rewrite.two).insert(isWithin && leg > position ? leg - 1 : leg, visit);
        return rewrite.keepIfBetter(trip, other);
    }
}
