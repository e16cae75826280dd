package org.binroute.search.service;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.LoadRule;
import org.binroute.search.cost.LoadSums;
import org.binroute.search.cost.Penalties;
import org.binroute.search.cost.TripSchedule;
import org.binroute.search.data.Instance;

/**
 * Places a plan's unloadings given its refills, and its refills given its unloadings, each as a shortest path over the
 * links. Compactions and skipped washes follow from those.
 */
public final class ServicePlanner {
    public final LinkLengths lengths;

    private final Instance instance;
    private final LoadRule load;
    private final Penalties penalties;
    private final LoadSums row;
    private final RefillPath refillPath;
    private final TripSchedule schedule;

    /** By the number of visits before a cut: the least cost up to there with an unloading at the cut, and the cut before. */
    private final double[] cost;

    private final int[] previousCut;

    /** The cuts that no later, cheaper one makes pointless; so they rise in both position and cost. */
    private final int[] candidates;

    public ServicePlanner(Instance instance, CostEvaluator evaluator) {
        this.instance = instance;
        load = evaluator.load;
        penalties = evaluator.penalties;
        lengths = new LinkLengths(instance);
        row = new LoadSums(instance.demand);
        refillPath = new RefillPath(instance);
        schedule = new TripSchedule(instance, penalties);
        cost = new double[instance.points + 1];
        previousCut = new int[instance.points + 1];
        candidates = new int[instance.points + 1];
    }

    /** Minimises detours, compactions and the penalty on overload. */
    public void placeUnloadings(RoutePlan plan) {
        if (!instance.rules.unloads) {
            return;
        }
        row.clear();
        int first = 0;
        int end = 1;
        candidates[0] = 0;
        for (int to = 1; to <= plan.size; to++) {
            row.add(plan.visits[to - 1]);
            cost[to] = Double.POSITIVE_INFINITY;
            for (int i = first; i < end && cost[candidates[i]] < cost[to]; i++) {
                int from = candidates[i];
                load.weigh(plan.compartmentsFrom(from), row, from, to);
                if (load.overload > Parameters.Services.MOST_OVERLOAD && to > from + 1) {
                    first = i + 1;
                } else {
                    consider(from, to, penalties.price(plan.truck, 0, 0, load.compactions, load.overload, 0));
                }
            }
            cost[to] += plan.truck.drivingCost * detour(plan, to - 1, Detours.UNLOAD);
            end = nominate(to, first, end);
        }
        markUnloadings(plan);
    }

    /**
     * Minimises refills, their detours and missed washes, of which so many optional ones cost only {@code skipPrice}.
     * Returns whether the plan has changed.
     */
    public boolean placeRefills(RoutePlan plan, double skipPrice, int allowance) {
        if (!instance.rules.refills || plan.truck.washes == 0 || plan.size == 0) {
            return false;
        }
        // The path limits the skips of each tank, not of all, so the limit is halved until they fit.
        int skipsATank = allowance;
        do {
            findRefills(plan, skipPrice, skipsATank);
            skipsATank /= 2;
        } while (refillPath.skips > allowance);
        int unchanged = 0;
        for (int i = 0; i < refillPath.refills.size(); i++) {
            unchanged += plan.has(refillPath.refills.get(i) - 1, Detours.REFILL) ? 1 : 0;
        }
        int former = 0;
        for (int i = 0; i < plan.size; i++) {
            former += plan.has(i, Detours.REFILL) ? 1 : 0;
            plan.services[i] &= ~Detours.REFILL;
        }
        plan.addRefills(refillPath.refills);
        return unchanged < Math.max(former, refillPath.refills.size());
    }

    /** Sends each unloading to a site that is open when the truck comes. */
    public void chooseSites(RoutePlan plan) {
        if (!instance.windows.atFacilities) {
            return;
        }
        schedule.depart(plan.truck);
        for (int i = 0; i < plan.size; i++) {
            int visit = plan.visits[i];
            schedule.pass(visit, instance.work(plan.truck, visit, true));
            if (plan.has(i, Detours.REFILL)) {
                schedule.delay(instance.refillTime() + plan.truck.network.pace() * detour(plan, i, Detours.REFILL));
            }
            plan.sites[i] = plan.has(i, Detours.UNLOAD) ? schedule.unload(plan.after(i), false) : Places.NONE;
        }
    }

    /** What the link after position {@code i} is longer with a service than without. */
    public double detour(RoutePlan plan, int i, int service) {
        return lengths.detour(plan.truck, plan.visits[i], plan.after(i), plan.services[i], service);
    }

    /** A plan's length without its refills. */
    public double length(RoutePlan plan) {
        double length = plan.size == 0 ? 0 : plan.truck.network.distance(plan.truck.depot, plan.visits[0]);
        for (int i = 0; i < plan.size; i++) {
            length += lengths.of(plan.truck, plan.visits[i], plan.after(i), plan.services[i] & Detours.UNLOAD);
        }
        return length;
    }

    private void findRefills(RoutePlan plan, double skipPrice, int skipsATank) {
        refillPath.begin(plan.truck, skipsATank, skipPrice, penalties.water);
        int mandatory = 0;
        for (int i = 0; i < plan.size; i++) {
            mandatory += instance.mustWash[plan.visits[i]] ? 1 : 0;
            if (i + 1 < plan.size) {
                refillPath.offer(i + 1, mandatory, detour(plan, i, Detours.REFILL));
            }
        }
        refillPath.finish(plan.size, mandatory);
    }

    private void consider(int from, int to, double stretch) {
        if (cost[from] + stretch < cost[to]) {
            cost[to] = cost[from] + stretch;
            previousCut[to] = from;
        }
    }

    /** Adds a cut to the candidates in {@code [first, end)}, and returns their new end. */
    private int nominate(int cut, int first, int end) {
        int slot = end;
        while (slot > first && cost[candidates[slot - 1]] >= cost[cut]) {
            slot--;
        }
        candidates[slot] = cut;
        return slot + 1;
    }

    private void markUnloadings(RoutePlan plan) {
        for (int i = 0; i < plan.size; i++) {
            plan.services[i] &= ~Detours.UNLOAD;
        }
        for (int cut = plan.size; cut > 0; cut = previousCut[cut]) {
            plan.services[cut - 1] |= Detours.UNLOAD;
        }
    }
}
