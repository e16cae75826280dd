package org.binroute.search;

import org.binroute.network.Detours;

/**
 * The paper's repair operators: remove needless sites and stations, insert them where a compartment or the tank gives
 * out, and move points off routes that take too long. Compactions follow from the loads, so none is ever needless.
 */
final class GreedyRepair implements Repair {
    private static final int MOST_EJECTED = 3;

    private final Workbench bench;
    private final Solution solution;
    private final Instance instance;
    private final Draft draft;
    private final Filling filling;
    private final boolean repairsDuration;

    GreedyRepair(Workbench bench) {
        this.bench = bench;
        solution = bench.solution;
        instance = bench.instance;
        draft = new Draft(bench);
        filling = new Filling(instance);
        repairsDuration = !bench.settings.isOn(Setting.PENALTIES);
    }

    @Override
    public void run(double limit) {
        bench.visits.dropIdle();
        Marks touched = solution.journal.touchedRoutes;
        for (int i = 0; i < touched.size(); i++) {
            Route route = solution.journal.routes[touched.get(i)];
            if (route.open && Links.mostVisits(instance) > 0) {
                repairServices(route);
            }
            solution.settle();
            for (int left = MOST_EJECTED; repairsDuration && left > 0 && route.late > 0 && route.points > 1; left--) {
                eject(dearestPoint(route));
            }
        }
        bench.visits.dropIdle();
        bench.visits.redirectUnloadings();
    }

    private void repairServices(Route route) {
        draft.read(bench, route);
        if (instance.rules.unloads) {
            repair(Detours.UNLOAD, 0);
        }
        if (instance.detours.offers(Detours.REFILL)) {
            repair(Detours.REFILL, solution.spareSkips() + route.skips);
        }
        draft.services[draft.size - 1] = draft.lastServices();
        draft.writeServices(bench);
    }

    /** Walks the route: a service goes where the next stretch no longer fits, and goes away where it does. */
    private void repair(int service, int spareSkips) {
        int skipsLeft = spareSkips;
        for (int from = 0; from < draft.size; ) {
            int reach = service == Detours.UNLOAD ? endOfLoad(from) : endOfWater(from, skipsLeft);
            int to = reach;
            for (int cut = from + 1; cut <= reach; cut++) {
                to = draft.has(cut - 1, service) && reach < draft.size ? cut : to;
                draft.services[cut - 1] &= ~service;
            }
            draft.services[to - 1] |= service;
            skipsLeft -= Math.max(0, to - from - draft.truck.washes);
            from = to;
        }
    }

    private int endOfLoad(int from) {
        filling.empty();
        for (int to = from; to < draft.size; to++) {
            filling.add(draft.points[to]);
            filling.weigh(draft.truck);
            if (filling.overload > 0 && to > from) {
                return to;
            }
        }
        return draft.size;
    }

    private int endOfWater(int from, int spareSkips) {
        int mandatory = 0;
        for (int to = from; to < draft.size; to++) {
            mandatory += instance.mustWash[draft.points[to]] ? 1 : 0;
            if (to > from && (mandatory > draft.truck.washes || to - from >= draft.truck.washes + spareSkips)) {
                return to;
            }
        }
        return draft.size;
    }

    private int dearestPoint(Route route) {
        Nodes nodes = bench.nodes;
        int dearest = Nodes.NONE;
        double most = Double.NEGATIVE_INFINITY;
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            int before = nodes.prev[node];
            double saving = nodes.leg[before]
                    + nodes.leg[node]
                    - instance.network.distance(nodes.place[before], nodes.place[nodes.next[node]]);
            if (solution.isPoint(node) && saving > most) {
                most = saving;
                dearest = node;
            }
        }
        return dearest;
    }

    private void eject(int point) {
        solution.remove(point);
        bench.inserter.waterPrice = bench.prices.water;
        bench.inserter.insert(point, bench.prices.unserved);
        solution.settle();
    }
}
