package org.binroute.search.localsearch;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/** New contents for one or two trips, which are kept if the exact value falls. */
public final class Rewrite {
    final Solution solution;
    final CostEvaluator evaluator;

    /** The places between the ends of the first trip, and of the second. */
    final IntList one = new IntList();

    final IntList two = new IntList();

    /** The moves that passed their screens and did not gain. Each takes as long as an iteration. */
    int refused;

    /** What a move may add to the value; nothing in a descent. */
    double tolerance;

    private final IntList formerOne = new IntList();
    private final IntList formerTwo = new IntList();

    public Rewrite(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
    }

    /** Starts from two trips as they are; or from one, given twice. */
    void begin(Trip trip, Trip other) {
        one.clear();
        two.clear();
        trip.list(one);
        other.list(two);
        formerOne.copy(one);
        formerTwo.copy(two);
    }

    /** Appends the positions {@code [from, to)} of a trip to a list. */
    void append(IntList places, Trip trip, int from, int to, boolean reversed) {
        places.add(trip.places, from, to);
        if (reversed) {
            solution.instance.calendar.reverse(places, places.size() - (to - from), places.size());
        }
    }

    /** Refills are placed anew after the descent, so water does not count. */
    boolean keepIfBetter(Trip trip, Trip other) {
        double before = evaluator.valueWithoutWater();
        write(trip, one, other, two);
        boolean isBetter = evaluator.valueWithoutWater() < before + tolerance - evaluator.scale.noise(before);
        refused += isBetter ? 0 : 1;
        if (!isBetter) {
            write(trip, formerOne, other, formerTwo);
            evaluator.settle();
        }
        return isBetter;
    }

    private void write(Trip trip, IntList places, Trip other, IntList otherPlaces) {
        solution.rewrite(trip, places);
        if (other != trip) {
            solution.rewrite(other, otherPlaces);
        }
    }
}
