package org.binroute.search;

/** Replaces the estimates of the routes that an iteration has touched by their {@link Inspection}. */
final class Auditor {
    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final Inspection inspection;
    private final IntList stops;
    private final int[] breaksDone;

    Auditor(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        nodes = solution.nodes;
        int mostStops = instance.rules.inspected ? solution.journal.nodeCount() : 0;
        inspection = new Inspection(instance, mostStops);
        stops = new IntList(mostStops);
        breaksDone = new int[mostStops + 2];
    }

    /** Makes the value exact; where the books already are, this does nothing. */
    void audit() {
        Marks touched = solution.journal.touchedRoutes;
        for (int i = 0; instance.rules.inspected && i < touched.size(); i++) {
            Route route = solution.journal.routes[touched.get(i)];
            if (route.open) {
                audit(route);
            }
        }
    }

    private void audit(Route route) {
        stops.clear();
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            stops.add(nodes.place[node]);
        }
        inspection.inspect(route.truck, stops, nodes.skipped);
        if (instance.rules.timed) {
            pinPauses(route);
        }
        solution.settle();
        solution.totals.judge(route, inspection.cost, inspection.overload, inspection.late);
    }

    /** Tells the timeline where breaks and compactions fell, so that its next estimates count them. */
    private void pinPauses(Route route) {
        inspection.timetable.breaksDone(stops.size(), breaksDone);
        int node = route.start;
        for (int i = 0; i <= stops.size(); i++, node = nodes.next[node]) {
            double pause = i == 0 ? 0 : inspection.stay[i - 1] - solution.timeline.work(node);
            for (int rank = breaksDone[i]; rank < breaksDone[i + 1]; rank++) {
                pause += route.truck.rest(rank).duration();
            }
            solution.setPause(node, pause);
        }
    }
}
