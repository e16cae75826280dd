package org.binroute.search.localsearch;

import org.binroute.search.Parameters.Moves;
import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.MoveCost;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.Operator;

/** A way to bring a visit beside one of its neighbours. */
public abstract class Move extends Operator {
    final Solution solution;
    final MoveCost cost;
    final Rewrite rewrite;

    Move(String name, Rewrite rewrite) {
        super(name);
        this.rewrite = rewrite;
        solution = rewrite.solution;
        cost = new MoveCost(solution.instance, rewrite.evaluator);
    }

    /** Takes the trips and positions of a visit and its neighbour. Makes the move if it gains, and returns whether it did. */
    abstract boolean improve(Trip trip, int position, Trip other, int otherPosition);

    /** The cost for the trip's truck of driving between two places, and of one of the trip's own legs. */
    static double drive(Trip trip, int from, int to) {
        return trip.route.truck.drivingCost * trip.route.truck.ruler.between(from, to);
    }

    static double leg(Trip trip, int leg) {
        return trip.route.truck.drivingCost * trip.lengths[leg];
    }

    /** The way to stand at a place for a truck that comes from the other side. */
    final int opposite(int place) {
        return solution.isVisit(place) ? solution.instance.calendar.opposite[place] : place;
    }

    /** What the screen must show to be worth the exact figures. A late route may gain by a longer way. */
    final double reach(Trip trip, Trip other) {
        double leg = rewrite.evaluator.scale.leg;
        double late = cost.ofLateness(trip) + cost.ofLateness(other);
        return rewrite.tolerance + (late > 0 ? Math.min(late, Moves.TIME_STAKE * leg) : 0) - Strings.ROUNDING * leg;
    }
}
