package org.binroute.search.localsearch;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.solution.Trip;

/**
 * Cuts two trips and joins the pieces another way, so that the visit and its neighbour meet. Each trip keeps the places
 * where it starts and ends.
 */
public final class TwoOptStar extends Move {
    public TwoOptStar(Rewrite rewrite) {
        super("2-opt*", rewrite);
    }

    /** Makes the move if it adds less than a tolerance, and returns whether it did. */
    public boolean makeWithin(int visit, int neighbour, double tolerance) {
        Trip trip = solution.trip(visit);
        Trip other = solution.trip(neighbour);
        rewrite.tolerance = tolerance;
        boolean made = improve(trip, solution.position(trip, visit), other, solution.position(other, neighbour));
        rewrite.tolerance = 0;
        return made;
    }

    @Override
    boolean improve(Trip trip, int position, Trip other, int otherPosition) {
        return trip != other
                && (trade(trip, position, other, otherPosition - 1, false)
                        || trade(other, otherPosition, trip, position - 1, false)
                        || trade(trip, position, other, otherPosition, true)
                        || trade(trip, position - 1, other, otherPosition - 1, true));
    }

    /** Cuts a leg of each. The first trip's tail is traded for the other's tail or, both reversed, for its head. */
    private boolean trade(Trip trip, int cut, Trip other, int otherCut, boolean forHead) {
        int from = forHead ? 1 : otherCut + 1;
        int to = forHead ? otherCut + 1 : other.legs;
        double change = inPlaceOf(trip, cut + 1, trip.legs, other, from, to, forHead)
                + inPlaceOf(other, from, to, trip, cut + 1, trip.legs, forHead);
        double reach = reach(trip, other);
        // Trading nothing, or everything, changes no leg.
        boolean isIdle = rewrite.tolerance > 0 && Math.abs(change) < Strings.ROUNDING * rewrite.evaluator.scale.leg;

        if (isIdle || change - cost.ofOverload(trip) - cost.ofOverload(other) >= reach) {
            return false;
        }
        long gained = cost.load(other, from, to) - cost.load(trip, cut + 1, trip.legs);
        change += cost.ofPassing(trip, other, gained);
        if (change >= reach || change + ofTime(trip, cut, other, otherCut, forHead) >= rewrite.tolerance) {
            return false;
        }
        rewrite.begin(trip, other);
        rewrite.one.clear();
        rewrite.two.clear();
        rewrite.append(rewrite.one, trip, 1, cut + 1, false);
        rewrite.append(rewrite.one, other, from, to, forHead);
        rewrite.append(rewrite.two, other, 1, from, false);
        rewrite.append(rewrite.two, trip, cut + 1, trip.legs, forHead);
        rewrite.append(rewrite.two, other, to, other.legs, false);
        return rewrite.keepIfBetter(trip, other);
    }

    private double ofTime(Trip trip, int cut, Trip other, int otherCut, boolean forHead) {

        double warp = forHead
                ? cost.ofReaching(trip, cut, other.places[otherCut])
                        + cost.ofReaching(trip, cut, other.places[1])
                        + cost.ofReaching(trip, trip.legs - 1, trip.places[cut + 1])
                : cost.ofJoining(trip, cut, other, otherCut + 1) + cost.ofJoining(other, otherCut, trip, cut + 1);
        return warp - cost.ofLateness(trip) - cost.ofLateness(other);
    }

    /** What the legs round the positions {@code [from, to)} of a trip change by, if a stretch of another stands there. */
    private double inPlaceOf(Trip trip, int from, int to, Trip source, int first, int end, boolean reversed) {
        int before = trip.places[from - 1];
        int after = trip.places[to];
        double former = from == to ? leg(trip, from - 1) : leg(trip, from - 1) + leg(trip, to - 1);
        if (first == end) {
            return drive(trip, before, after) - former;
        }
        int entry = reversed ? opposite(source.places[end - 1]) : source.places[first];
        int exit = reversed ? opposite(source.places[first]) : source.places[end - 1];
        return drive(trip, before, entry) + drive(trip, exit, after) - former;
    }
}
