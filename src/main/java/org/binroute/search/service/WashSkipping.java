package org.binroute.search.service;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Tariff;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** Leaves out a route's slowest optional washes while that lowers the value. */
final class WashSkipping {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;

    private final double slowestWash;
    private final IntList places = new IntList();

    WashSkipping(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;

        double slowest = 0;
        for (int visit = 0; visit < instance.visits; visit++) {
            slowest = Math.max(slowest, instance.mustWash[visit] ? 0 : instance.washTime[visit]);
        }
        slowestWash = slowest;
    }

    void apply(Route route) {
        while (couldGain(route)) {
            int visit = slowestOptionalWash(route);
            if (visit == Visits.NONE) {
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
        boolean canSkip = evaluator.water.spareSkips(route.truck.day) > 0 || evaluator.water.runsOut(route);
        return canSkip && saving > 0 && (Tariff.paysForTime(route.truck) || (route.late > 0 && route.late <= saving));
    }

    /** Where the water runs out a wash is skipped anyway, so naming it takes nothing from the plan's allowance. */
    private int slowestOptionalWash(Route route) {
        int slowest = Visits.NONE;
        double most = 0;
        boolean hasSpare = evaluator.water.spareSkips(route.truck.day) > 0;
        route.list(places);
        for (int i = 0, tank = 0; i < places.size(); i++) {
            int place = places.get(i);
            tank += instance.places.isStation(place) ? 1 : 0;
            if (solution.isVisit(place) && !solution.skipped[place] && !instance.mustWash[place]) {
                boolean free = evaluator.water.runsOut(route, tank);
                double time = instance.washTime[place];
                double worth = time > 0 && free ? slowestWash + time : time;
                if (worth > most && (free || hasSpare)) {
                    most = worth;
                    slowest = place;
                }
            }
        }
        return slowest;
    }
}
