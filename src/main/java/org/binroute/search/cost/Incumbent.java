package org.binroute.search.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.binroute.model.Objective;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** The best valid solution that an island has committed. Saving one copies only the routes changed since the last. */
public final class Incumbent {
    /** How many plans it has saved. */
    public long updates;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final int[] servedByRank;
    private final boolean[] skipped;

    /** By route id: its places, and the index of its truck or -1. */
    private final List<IntList> routes = new ArrayList<>();

    private final IntList trucks = new IntList();
    private double cost;
    private double sprawl;
    private int required;
    private boolean isLetGo;

    /** Starts as the plan with no routes. */
    public Incumbent(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        cost = solution.instance.prizes.allSkipCosts;
        servedByRank = new int[solution.instance.prizes.ranks()];
        skipped = new boolean[solution.instance.visits];
    }

    /** What plans are compared by, which includes the charge for sprawling areas. */
    public double cost() {
        return cost;
    }

    /** With the cost that the plan really has. */
    public Objective objective() {
        return solution.instance.prizes.objective(servedByRank, cost - sprawl);
    }

    /** How many points it serves, optional ones aside. */
    public int required() {
        return required;
    }

    /** Above 0 where the solution serves more points of the highest priority at which the two differ, below 0 for fewer. */
    public int compareService() {
        return Arrays.compare(solution.coverage.servedByRank, servedByRank);
    }

    public boolean isBeaten() {
        if (!isValid()) {
            return false;
        }
        int lead = compareService();
        return lead > 0 || (lead == 0 && evaluator.cost() < cost - evaluator.scale.leastGain(cost));
    }

    /** Saves the committed solution if it is better, and returns whether it was. */
    public boolean update() {
        boolean isBeaten = isBeaten() || (isLetGo && isValid() && compareService() == 0);
        if (isBeaten) {
            replace();
        }
        return isBeaten;
    }

    /** Lets the next valid solution that serves as many take its place, whatever it costs. */
    public void letGo() {
        isLetGo = true;
    }

    /** Ends {@link #letGo}. */
    public void holdOn() {
        isLetGo = false;
    }

    /** Saves the committed solution, which must be valid. */
    public void replace() {
        isLetGo = false;
        BitSet changed = solution.unsavedRoutes;
        for (int id = changed.nextSetBit(0); id >= 0; id = changed.nextSetBit(id + 1)) {
            save(solution.journal.routes[id]);
        }
        changed.clear();
        updates++;
        cost = evaluator.cost();
        sprawl = solution.totals.sprawl;
        required = solution.coverage.served;
        System.arraycopy(solution.coverage.servedByRank, 0, servedByRank, 0, servedByRank.length);
    }

    public Snapshot snapshot() {
        IntList kinds = new IntList();
        List<int[]> places = new ArrayList<>();
        for (int id = 0; id < trucks.size(); id++) {
            if (trucks.get(id) >= 0) {
                kinds.add(trucks.get(id));
                places.add(routes.get(id).toArray());
            }
        }
        return new Snapshot(
                kinds.toArray(),
                places.toArray(new int[0][]),
                skipped.clone(),
                objective().withCost(cost));
    }

    private boolean isValid() {
        return evaluator.isFeasible() && solution.coverage.anchors.lost == 0;
    }

    private void save(Route route) {
        while (routes.size() <= route.id) {
            routes.add(new IntList());
            trucks.add(-1);
        }
        trucks.set(route.id, route.isOpen ? route.truck.index : -1);
        if (route.isOpen) {
            IntList places = routes.get(route.id);
            route.list(places);
            for (int i = 0; solution.instance.rules.washes && i < places.size(); i++) {
                if (solution.isVisit(places.get(i))) {
                    skipped[places.get(i)] = solution.skipped[places.get(i)];
                }
            }
        }
    }
}
