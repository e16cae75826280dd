package org.binroute.search.service;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;

/** Chooses the approaches again round every place where an iteration has changed a route. */
public final class ApproachRepair {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Nodes nodes;
    private final ApproachPath path;
    private final IntList stretch;
    private final IntList chosen;
    private final Marks covered;

    public ApproachRepair(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        nodes = solution.nodes;
        path = new ApproachPath(solution.instance);
        int visits = solution.instance.rules.directed ? solution.instance.visits : 0;
        stretch = new IntList(visits);
        chosen = new IntList(visits);
        covered = new Marks(visits);
    }

    public void run() {
        Marks touched = solution.journal.touchedNodes;
        covered.clear();
        for (int i = 0, count = solution.instance.rules.directed ? touched.size() : 0; i < count; i++) {
            int node = touched.get(i);
            if (solution.isVisit(node)
                    && nodes.isRouted(node)
                    && !covered.contains(node)
                    && solution.isRelinked(node)) {
                improve(outside(node, nodes.prev), outside(node, nodes.next));
            }
        }
    }

    /** The first node in one direction that is no visit, or that lies a few visits beyond the last change. */
    private int outside(int changed, int[] step) {
        int node = changed;
        for (int quiet = 0; solution.isVisit(node) && quiet <= Parameters.Services.APPROACH_REACH; node = step[node]) {
            quiet = solution.isRelinked(node) ? 0 : quiet + 1;
        }
        return node;
    }

    private void improve(int before, int after) {
        stretch.clear();
        for (int node = nodes.next[before]; node != after; node = nodes.next[node]) {
            stretch.add(node);
            covered.add(node);
        }
        evaluator.settle();
        Route route = solution.route(before);
        chosen.copy(stretch);
        double timePrice = route.late > 0 ? evaluator.penalties.time : 0;
        path.choose(route.truck, nodes.place[before], chosen, nodes.place[after], timePrice);
        double value = evaluator.value();
        // The shortest way is not always the quickest, and only the evaluator sees the clock.
        if (replace(stretch, chosen) && evaluator.value() > value) {
            replace(chosen, stretch);
        }
    }

    private boolean replace(IntList visits, IntList others) {
        boolean any = false;
        for (int i = 0; i < visits.size(); i++) {
            if (visits.get(i) != others.get(i)) {
                int before = nodes.prev[visits.get(i)];
                solution.remove(visits.get(i));
                solution.insert(others.get(i), before);
                covered.add(others.get(i));
                any = true;
            }
        }
        return any;
    }
}
