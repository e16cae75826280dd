package org.binroute.search;

import org.binroute.network.Detours;

/**
 * Places a draft's unloadings given its refills, and its refills given its unloadings, each as a shortest path over
 * the links. Compactions and skipped washes follow from those.
 */
final class ServicePlanner {
    /** No trip is planned with more overload than this many points, however cheap that is. */
    private static final double MOST_OVERLOAD = 1;

    /** The washes that the last placing of refills left out. */
    int skips;

    private final Instance instance;
    private final Filling filling;
    private final RefillPath refillPath;

    /** By the number of points before a cut: the least cost up to there with an unloading at the cut, and the cut before. */
    private final double[] cost;

    private final int[] previousCut;

    /** The cuts that no later, cheaper one makes pointless; so they rise in both position and cost. */
    private final int[] candidates;

    ServicePlanner(Instance instance) {
        this.instance = instance;
        filling = new Filling(instance);
        refillPath = new RefillPath(instance);
        cost = new double[instance.points + 1];
        previousCut = new int[instance.points + 1];
        candidates = new int[instance.points + 1];
    }

    /** Minimises detours, compactions and the price of overload. */
    void placeUnloadings(Draft draft, double loadPrice) {
        if (!instance.rules.unloads) {
            return;
        }
        Truck truck = draft.truck;
        filling.read(draft);
        int first = 0;
        int end = 1;
        candidates[0] = 0;
        for (int to = 1; to <= draft.size; to++) {
            cost[to] = Double.POSITIVE_INFINITY;
            for (int i = first; i < end && cost[candidates[i]] < cost[to]; i++) {
                int from = candidates[i];
                filling.weigh(truck, from, to);
                if (filling.overload > MOST_OVERLOAD && to > from + 1) {
                    first = i + 1;
                } else {
                    consider(from, to, truck.compactionCost * filling.compactions + loadPrice * filling.overload);
                }
            }
            cost[to] += truck.perDistance * draft.detour(to - 1, Detours.UNLOAD);
            end = nominate(to, first, end);
        }
        markUnloadings(draft);
    }

    /**
     * Minimises refills, their detours and the price of missed washes: up to {@code mostSkips} optional ones on a tank
     * at {@code skipPrice}, any others at {@code dryPrice}. Leaves the draft as it is where no station can help.
     */
    void placeRefills(Draft draft, double skipPrice, int mostSkips, double dryPrice) {
        skips = 0;
        if (!instance.rules.refills || draft.truck.washes == 0 || draft.size == 0) {
            return;
        }
        refillPath.begin(draft.truck, mostSkips, skipPrice, dryPrice);
        int mandatory = 0;
        for (int i = 0; i < draft.size; i++) {
            mandatory += instance.mustWash[draft.points[i]] ? 1 : 0;
            draft.services[i] &= ~Detours.REFILL;
            if (i + 1 < draft.size) {
                refillPath.offer(i + 1, mandatory, draft.detour(i, Detours.REFILL));
            }
        }
        refillPath.finish(draft.size, mandatory);
        draft.addRefills(refillPath.refills);
        skips = refillPath.skips;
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

    private void markUnloadings(Draft draft) {
        for (int i = 0; i < draft.size; i++) {
            draft.services[i] &= ~Detours.UNLOAD;
        }
        for (int cut = draft.size; cut > 0; cut = previousCut[cut]) {
            draft.services[cut - 1] |= Detours.UNLOAD;
        }
    }
}
