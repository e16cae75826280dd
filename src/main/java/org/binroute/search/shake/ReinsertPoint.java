package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/** The paper's N2: moves a point to the best position of its own or another route. It also retries unserved points. */
public final class ReinsertPoint extends Shake {
    private final BestInsertion insertion;

    private final RouteDraws draws;

    public ReinsertPoint(Solution solution, BestInsertion insertion, Rng random) {
        super("N2 insert", solution, random);
        this.insertion = insertion;
        draws = new RouteDraws(solution, random);
    }

    @Override
    public boolean apply(double limit) {
        for (int left = Math.min(Parameters.Paper.MOST_RETRIED, solution.unserved.size()); left > 0; left--) {
            int waiting = solution.unserved.get(random.below(solution.unserved.size()));
            if (insertion.insertIgnoringWater(waiting)) {
                return true;
            }
        }
        int point = solution.anyRoutedPoint(random);
        if (point == Nodes.NONE) {
            return false;
        }
        int other = random.coin() ? draws.nearOnAnotherRoute(point) : Nodes.NONE;
        Route target = solution.route(other == Nodes.NONE ? point : other);
        solution.remove(point);
        return insertion.insertInto(target, point);
    }
}
