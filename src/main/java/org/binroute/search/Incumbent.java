package org.binroute.search;

import java.util.Arrays;

/** The best valid solution that an island has committed. Saving one copies only the nodes changed since the last. */
final class Incumbent {
    private final Solution solution;
    private final Nodes nodes;
    private final int[] truckOf;
    private double cost;
    private int served;

    /** Starts as the plan with no routes. */
    Incumbent(Solution solution) {
        this.solution = solution;
        nodes = new Nodes(solution.journal.nodeCount(), solution.instance.points, false);
        truckOf = new int[solution.journal.routes.length];
        Arrays.fill(truckOf, -1);
    }

    double cost() {
        return cost;
    }

    int unserved() {
        return solution.instance.points - served;
    }

    boolean isBeaten() {
        Totals totals = solution.totals;
        return solution.isFeasible()
                && (totals.served > served || (totals.served == served && totals.cost < cost * (1 - 1e-10)));
    }

    /** Saves the committed solution if it is better, and returns whether it was. */
    boolean update() {
        if (!isBeaten()) {
            return false;
        }
        Marks changed = solution.changedNodes;
        nodes.copy(solution.nodes, changed);
        for (int i = 0; i < changed.size(); i++) {
            int node = changed.get(i);
            if (!solution.isPoint(node) && !solution.isVisit(node)) {
                Route route = solution.journal.routes[(node - solution.instance.points) / 2];
                truckOf[route.id] = route.open ? route.truck.index : -1;
            }
        }
        changed.clear();
        cost = solution.totals.cost;
        served = solution.totals.served;
        return true;
    }

    Snapshot snapshot() {
        return Snapshot.of(solution.instance, nodes, truckOf, cost);
    }
}
