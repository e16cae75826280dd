package org.binroute.search.service;

import org.binroute.network.Detours;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.LoadRule;
import org.binroute.search.cost.LoadSums;
import org.binroute.search.cost.Tariff;
import org.binroute.search.cost.WaterRule;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/**
 * The paper's repair operators: remove needless sites and stations, and insert them where a compartment or the tank
 * gives out. Compactions follow from the loads, so none is ever needless.
 */
public final class GreedyRepair implements Repair {
    private final Solution solution;
    private final Instance instance;
    private final CostEvaluator evaluator;
    private final RoutePlans plans;
    private final Unloadings unloadings;
    private final LinkLengths lengths;
    private final RoutePlan touchedPlan;
    private final LoadSums row;

    public GreedyRepair(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
        plans = new RoutePlans(solution, evaluator);
        unloadings = new Unloadings(solution, evaluator);
        lengths = new LinkLengths(instance);
        touchedPlan = new RoutePlan(instance);
        row = new LoadSums(instance.demand);
    }

    @Override
    public void run(double limit) {
        unloadings.dropIdle();
        IntList touched = solution.journal.editedRoutes;
        for (int i = 0; i < touched.size() && instance.sites.mostStopsALink() > 0; i++) {
            Route route = solution.journal.routes[touched.get(i)];
            if (route.isOpen) {
                evaluator.settle();
                plans.read(route, touchedPlan);
                placeServices(touchedPlan, evaluator.water.allowance(route));
                plans.rewrite(route, touchedPlan);
            }
        }
        unloadings.dropIdle();
        unloadings.redirect(true);
    }

    @Override
    public void placeServices(RoutePlan plan) {
        placeServices(plan, 0);
    }

    private void placeServices(RoutePlan plan, int allowance) {
        if (instance.rules.unloads) {
            place(plan, Detours.UNLOAD, 0);
        }
        if (instance.places.hasStations()) {
            place(plan, Detours.REFILL, allowance);
        }
        plan.endAt(plan.size);
    }

    /** Walks the route: a service goes where the next stretch no longer fits, and goes away where it does. */
    private void place(RoutePlan plan, int service, int allowance) {
        int skipsLeft = allowance;
        for (int from = 0; from < plan.size; ) {
            int reach = service == Detours.UNLOAD ? endOfLoad(plan, from) : endOfWater(plan, from, skipsLeft);
            int to = reach;
            for (int cut = from + 1; cut <= reach; cut++) {
                to = plan.has(cut - 1, service) && reach < plan.size ? cut : to;
                plan.services[cut - 1] &= ~service;
            }
            plan.services[to - 1] |= service;
            skipsLeft -= Math.max(0, to - from - plan.tankFrom(from));
            from = to;
        }
    }

    /** Where a compartment is full, the truck compacts it unless it has already, or a site is cheaper. */
    private int endOfLoad(RoutePlan plan, int from) {
        LoadRule load = evaluator.load;
        row.clear();
        for (int to = from, compactions = 0; to < plan.size; to++, compactions = load.compactions) {
            row.add(plan.visits[to]);
            load.weigh(plan.compartmentsFrom(from), row, 0, row.size());
            if (to > from && (load.overload > 0 || isSiteCheaper(plan, to - 1, load.compactions - compactions))) {
                return to;
            }
        }
        return plan.size;
    }

    private boolean isSiteCheaper(RoutePlan plan, int i, int compactions) {
        if (compactions == 0) {
            return false;
        }
        double detour = lengths.detour(plan.truck, plan.visits[i], plan.after(i), Detours.DIRECT, Detours.UNLOAD);
        return Tariff.ofUse(plan.truck, detour, 0, -compactions) < 0;
    }

    private int endOfWater(RoutePlan plan, int from, int allowance) {
        int mandatory = 0;
        for (int to = from; to < plan.size; to++) {
            mandatory += instance.mustWash[plan.visits[to]] ? 1 : 0;
            int skips = WaterRule.skips(to + 1 - from, mandatory, plan.tankFrom(from));
            if (to > from
                    && WaterRule.missed(WaterRule.dry(mandatory, plan.tankFrom(from)), skips, Math.max(0, allowance))
                            > 0) {
                return to;
            }
        }
        return plan.size;
    }
}
