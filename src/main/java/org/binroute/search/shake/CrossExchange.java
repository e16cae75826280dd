package org.binroute.search.shake;

import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** The paper's N3 and N4: two routes trade a few visits in a row for as many, or one fewer. */
public final class CrossExchange extends Shake {
    private final int length;
    private final RouteDraws draws;
    private final IntList given = new IntList();
    private final IntList taken = new IntList();

    public CrossExchange(Solution solution, Rng random, int length) {
        super("N" + (length + 1) + " cross-exchange", solution, random);
        this.length = length;
        draws = new RouteDraws(solution, random);
    }

    @Override
    public boolean apply(double tolerance) {
        int visit = coverage.anyRoutedVisit(random);
        int other = visit == Visits.NONE ? Visits.NONE : draws.nearOnAnotherRoute(visit);
        if (other == Visits.NONE) {
            return false;
        }
        Trip trip = solution.trip(visit);
        Trip otherTrip = solution.trip(other);
        int leg = cut(trip, visit, length, given);
        int otherLeg = cut(otherTrip, other, length - random.below(2), taken);
        paste(given, otherTrip, otherLeg);
        paste(taken, trip, leg);
        return true;
    }

    /** Removes visits in a row, and returns the leg that bridges them. */
    private int cut(Trip trip, int first, int count, IntList removed) {
        int position = solution.position(trip, first);
        while (removed.size() < count && solution.isVisit(trip.places[position])) {
            removed.add(trip.places[position]);
            solution.remove(trip.places[position]);
        }
        return position - 1;
    }

    private void paste(IntList visits, Trip trip, int leg) {
        while (!visits.isEmpty()) {
            solution.insert(trip, leg, visits.pop());
        }
    }
}
