package org.binroute.search;

/** Leaves out a route's slowest optional washes while that lowers the value. */
final class Hurry {
    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final double slowestWash;

    Hurry(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        nodes = solution.nodes;
        double slowest = 0;
        for (int point = 0; point < instance.points; point++) {
            slowest = Math.max(slowest, instance.mustWash[point] ? 0 : instance.washTime[point]);
        }
        slowestWash = slowest;
    }

    void apply(Route route) {
        while (couldGain(route)) {
            int point = slowestOptionalWash(route);
            if (point == Nodes.NONE) {
                return;
            }
            double before = solution.value();
            solution.setSkipped(point, true);
            if (solution.value() >= before) {
                solution.setSkipped(point, false);
                return;
            }
        }
    }

    /** Skips are scarce, so a late route gets them only if they could make it punctual. */
    private boolean couldGain(Route route) {
        solution.settle();
        double saving = slowestWash * (solution.spareSkips() + route.skips);
        return saving > 0 && (route.truck.perTime > 0 || (route.late > 0 && route.late <= saving));
    }

    /** Where the water runs out a wash is skipped anyway, so naming it takes nothing from the plan's allowance. */
    private int slowestOptionalWash(Route route) {
        int slowest = Nodes.NONE;
        double most = 0;
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            if (solution.isPoint(node) && !nodes.skipped[node] && !instance.mustWash[node]) {
                boolean free = solution.tank(node).washes > route.truck.washes;
                double worth = instance.washTime[node] > 0 && free
                        ? slowestWash + instance.washTime[node]
                        : instance.washTime[node];
                if (worth > most && (free || solution.spareSkips() > 0)) {
                    most = worth;
                    slowest = node;
                }
            }
        }
        return slowest;
    }
}
