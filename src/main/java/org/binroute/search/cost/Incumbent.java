package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Marks;

/** The best valid solution that an island has committed. Saving one copies only the nodes changed since the last. */
public final class Incumbent {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Nodes nodes;
    private final int[] truckOf;
    private double cost;
    private int unserved;

    /** Starts as the plan with no routes. */
    public Incumbent(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        nodes = new Nodes(solution.nodes.count(), solution.instance.points, false);
        truckOf = new int[solution.journal.routes.length];
        Arrays.fill(truckOf, -1);
        unserved = solution.instance.points;
    }

    public double cost() {
        return cost;
    }

    public int unserved() {
        return unserved;
    }

    public boolean isBeaten() {
        if (!evaluator.isFeasible()) {
            return false;
        }
        int left = solution.leftOut();
        return left < unserved || (left == unserved && solution.totals.cost < cost - evaluator.scale.leastGain(cost));
    }

    /** Saves the committed solution if it is better, and returns whether it was. */
    public boolean update() {
        if (!isBeaten()) {
            return false;
        }
        Marks changed = solution.unsavedNodes;
        nodes.copy(solution.nodes, changed);
        for (int i = 0; i < changed.size(); i++) {
            int node = changed.get(i);
            if (!solution.isPoint(node) && !solution.isStop(node)) {
                Route route = solution.journal.routes[(node - solution.instance.points) / 2];
                truckOf[route.id] = route.open ? route.truck.index : -1;
            }
        }
        changed.clear();
        cost = solution.totals.cost;
        unserved = solution.leftOut();
        return true;
    }

    public Snapshot snapshot() {
        return Snapshot.of(solution.instance, nodes, truckOf, cost);
    }
}
