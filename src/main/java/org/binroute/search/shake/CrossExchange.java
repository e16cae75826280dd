package org.binroute.search.shake;

import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** The paper's N3 and N4: two routes trade a few visits in a row for as many, or one fewer. */
public final class CrossExchange extends Shake {
    private final int length;
    private final RouteDraws draws;
    private final IntList given;
    private final IntList taken;

    public CrossExchange(Solution solution, Rng random, int length) {
        super("N" + (length + 1) + " cross-exchange", solution, random);
        this.length = length;
        draws = new RouteDraws(solution, random);
        given = new IntList(length);
        taken = new IntList(length);
    }

    @Override
    public boolean apply(double limit) {
        int visit = solution.coverage.anyRoutedVisit(random);
        int other = visit == Nodes.NONE ? Nodes.NONE : draws.nearOnAnotherRoute(visit);
        if (other == Nodes.NONE) {
            return false;
        }
        int gap = cut(visit, length, given);
        int otherGap = cut(other, length - random.below(2), taken);
        paste(given, otherGap);
        paste(taken, gap);
        return true;
    }

    /** Removes visits in a row, and returns the node before them. */
    private int cut(int first, int count, IntList removed) {
        int before = nodes.prev[first];
        removed.clear();
        while (removed.size() < count && solution.isVisit(nodes.next[before])) {
            removed.add(nodes.next[before]);
            solution.remove(nodes.next[before]);
        }
        return before;
    }

    private void paste(IntList visits, int after) {
        while (!visits.isEmpty()) {
            solution.insert(visits.pop(), after);
        }
    }
}
