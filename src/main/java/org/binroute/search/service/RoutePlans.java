package org.binroute.search.service;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** Takes {@link RoutePlan}s from the solution, has them valued, and puts them back. */
public final class RoutePlans {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final Links links;
    private final IntList places = new IntList();
    private final boolean[] noneSkipped;

    public RoutePlans(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
        links = new Links(instance);
        noneSkipped = new boolean[instance.visits];
    }

    public void read(Route route, RoutePlan plan) {
        plan.clear(route.truck);
        route.list(places);
        for (int i = 0; i < places.size(); i++) {
            int place = places.get(i);
            if (solution.isVisit(place)) {
                plan.add(place, Detours.DIRECT);
            } else if (plan.size > 0) {
                boolean isSite = instance.places.isSite(place);
                plan.services[plan.size - 1] |= isSite ? Detours.UNLOAD : Detours.REFILL;
                if (isSite && instance.windows.atFacilities && plan.sites[plan.size - 1] == Places.NONE) {
                    plan.sites[plan.size - 1] = place;
                }
            }
        }
    }

    /** The exact value, if the plan may skip so many washes. The evaluator's walk has the details. */
    public double value(RoutePlan plan, int allowance) {
        links.list(plan, places);
        double value = evaluator.value(plan.truck, places, noneSkipped, allowance);
        return plan.size == 0 ? 0 : value;
    }

    /** Makes the plan a route, with every visit washed that the water covers. Its visits must be on no other. */
    public void write(RoutePlan plan) {
        if (plan.size > 0) {
            solution.open(plan.truck, spellOut(plan));
        }
    }

    /** As {@link #write}, in the place of a route of the same truck. Trips that are alike stay as they are. */
    public void rewrite(Route route, RoutePlan plan) {
        if (plan.size > 0) {
            solution.rewrite(route, spellOut(plan));
        } else {
            solution.close(route);
        }
    }

    private IntList spellOut(RoutePlan plan) {
        links.list(plan, places);
        for (int i = 0; i < plan.size; i++) {
            solution.setSkipped(plan.visits[i], false);
        }
        return places;
    }
}
