package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.model.Objective;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Marks;

/** The best valid solution that an island has committed. Saving one copies only the nodes changed since the last. */
public final class Incumbent {
    /** How many plans it has saved. */
    public long updates;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Nodes nodes;
    private final int[] truckOf;
    private double cost;
    private double sprawl;
    private boolean isLetGo;
    private int required;
    private final int[] servedByRank;

    /** Starts as the plan with no routes. */
    public Incumbent(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        nodes = new Nodes(solution.nodes.count(), solution.instance.visits, false);
        truckOf = new int[solution.journal.routes.length];
        Arrays.fill(truckOf, -1);
        cost = solution.instance.prizes.allSkipCosts;
        servedByRank = new int[solution.instance.prizes.ranks()];
    }

    /** What plans are compared by, which includes the charge for sprawling areas. */
    public double cost() {
        return cost;
    }

    /** With the cost that the plan really has. */
    public Objective objective() {
        return solution.instance.prizes.objective(servedByRank, cost - sprawl);
    }

    /** How many points it serves, optional ones aside. */
    public int required() {
        return required;
    }

    /** Above 0 where the solution serves more points of the highest priority at which the two differ, below 0 for fewer. */
    public int compareService() {
        return Arrays.compare(solution.totals.servedByRank, servedByRank);
    }

    public boolean isBeaten() {
        if (!evaluator.isFeasible()) {
            return false;
        }
        int lead = compareService();
        return lead > 0 || (lead == 0 && solution.totals.cost < cost - evaluator.scale.leastGain(cost));
    }

    /** Saves the committed solution if it is better, and returns whether it was. */
    public boolean update() {
        boolean isBeaten = isBeaten() || (isLetGo && evaluator.isFeasible() && compareService() == 0);
        if (isBeaten) {
            replace();
        }
        return isBeaten;
    }

    /** Lets the next valid solution that serves as many take its place, whatever it costs. */
    public void letGo() {
        isLetGo = true;
    }

    /** Ends {@link #letGo}. */
    public void holdOn() {
        isLetGo = false;
    }

    /** Saves the committed solution, which must be valid. */
    public void replace() {
        isLetGo = false;
        Marks changed = solution.unsavedNodes;
        nodes.copy(solution.nodes, changed);
        for (int i = 0; i < changed.size(); i++) {
            int node = changed.get(i);
            if (!solution.isVisit(node) && !solution.isStop(node)) {
                Route route = solution.journal.routes[(node - solution.instance.visits) / 2];
                truckOf[route.id] = route.open ? route.truck.index : -1;
            }
        }
        changed.clear();
        updates++;
        cost = solution.totals.cost;
        sprawl = solution.totals.sprawl;
        required = solution.totals.required;
        System.arraycopy(solution.totals.servedByRank, 0, servedByRank, 0, servedByRank.length);
    }

    public Snapshot snapshot() {
        return Snapshot.of(solution.instance, nodes, truckOf, objective().withCost(cost));
    }
}
