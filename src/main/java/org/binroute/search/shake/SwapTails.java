package org.binroute.search.shake;

import org.binroute.search.Parameters.Windows;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;
import org.binroute.search.util.Tally;

/**
 * Makes one 2-opt* move, even at a loss. It keeps the times of day of both tails, which under windows no rebuilding of a few
 * visits does.
 */
public final class SwapTails extends Shake {
    /** Joins two visits of different trips if that adds less than a tolerance, and returns whether it has. */
    public interface Joining {
        boolean join(int visit, int neighbour, double tolerance);
    }

    private final Joining joining;
    private final Tally tally;

    public SwapTails(Solution solution, Joining joining, Rng random, Tally tally) {
        super("tails", solution, random);
        this.joining = joining;
        this.tally = tally;
    }

    @Override
    public boolean descends() {
        return false;
    }

    @Override
    public boolean apply(double tolerance) {
        int visit = coverage.anyRoutedVisit(random);
        int count = visit == Visits.NONE ? 0 : Math.min(Windows.TAIL_NEIGHBOURS, instance.neighbours.count);
        for (int i = 0, first = random.below(count); i < count; i++) {
            tally.evaluatedMoves++;
            int neighbour = coverage.neighbour(visit, (first + i) % count);
            if (neighbour != Visits.NONE && joining.join(visit, neighbour, tolerance)) {
                return true;
            }
        }
        return false;
    }
}
