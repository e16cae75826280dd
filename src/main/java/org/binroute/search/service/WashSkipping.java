package org.binroute.search.service;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Tariff;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;

/** Leaves out a route's slowest optional washes while that lowers the value. */
final class WashSkipping {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final Nodes nodes;
    private final double slowestWash;

    WashSkipping(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
        nodes = solution.nodes;
        double slowest = 0;
        for (int visit = 0; visit < instance.visits; visit++) {
            slowest = Math.max(slowest, instance.mustWash[visit] ? 0 : instance.washTime[visit]);
        }
        slowestWash = slowest;
    }

    void apply(Route route) {
        while (couldGain(route)) {
            int visit = slowestOptionalWash(route);
            if (visit == Nodes.NONE) {
                return;
            }
            double before = evaluator.value();
            solution.setSkipped(visit, true);
            if (evaluator.value() >= before) {
                solution.setSkipped(visit, false);
                return;
            }
        }
    }

    /** Skips are scarce, so a late route gets them only if they could make it punctual. */
    private boolean couldGain(Route route) {
        evaluator.settle();
        double saving = slowestWash * evaluator.water.allowance(route);
        return saving > 0 && (Tariff.paysForTime(route.truck) || (route.late > 0 && route.late <= saving));
    }

    /** Where the water runs out a wash is skipped anyway, so naming it takes nothing from the plan's allowance. */
    private int slowestOptionalWash(Route route) {
        int slowest = Nodes.NONE;
        double most = 0;
        boolean hasSpare = evaluator.water.spareSkips(route.truck.day) > 0;
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            if (solution.isVisit(node) && !nodes.skipped[node] && !instance.mustWash[node]) {
                boolean free = solution.tank(node).skips > 0;
                double time = instance.washTime[node];
                double worth = time > 0 && free ? slowestWash + time : time;
                if (worth > most && (free || hasSpare)) {
                    most = worth;
                    slowest = node;
                }
            }
        }
        return slowest;
    }
}
