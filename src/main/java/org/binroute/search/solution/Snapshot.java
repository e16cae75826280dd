package org.binroute.search.solution;

import org.binroute.model.Objective;
import org.binroute.search.data.Instance;
import org.binroute.search.util.IntList;

/** A solution as islands exchange it. Immutable once built, so publishing it through a queue is safe. */
public final class Snapshot {
    /** By route: the index of its kind of truck. */
    public final int[] trucks;

    /** By route: the places between its depots. */
    public final int[][] routes;

    /** By visit: whether its wash is left out on purpose. */
    public final boolean[] skipped;

    private final Objective objective;

    public Snapshot(int[] trucks, int[][] routes, boolean[] skipped, Objective objective) {
        this.trucks = trucks;
        this.routes = routes;
        this.skipped = skipped;
        this.objective = objective;
    }

    /** The plan with no routes. */
    public static Snapshot empty(Instance instance) {
        Objective nobody = instance.prizes.objective(new int[instance.prizes.ranks()], instance.prizes.allSkipCosts);
        return new Snapshot(new int[0], new int[0][], new boolean[instance.visits], nobody);
    }

    public static Snapshot of(Solution solution, Objective objective) {
        int[] trucks = new int[solution.openRoutes()];
        int[][] routes = new int[trucks.length][];
        IntList places = new IntList();
        for (int r = 0; r < trucks.length; r++) {
            trucks[r] = solution.routeAt(r).truck.index;
            solution.routeAt(r).list(places);
            routes[r] = places.toArray();
        }
        return new Snapshot(trucks, routes, solution.skipped.clone(), objective);
    }

    /** Its cost includes the charge for sprawling areas, if there is one. */
    public Objective objective() {
        return objective;
    }

    /** Replaces the solution's routes by these, without committing. */
    public void restore(Solution solution) {
        solution.closeAll();
        IntList places = new IntList();
        for (int r = 0; r < routes.length; r++) {
            for (int place : routes[r]) {
                if (solution.isVisit(place)) {
                    solution.setSkipped(place, skipped[place]);
                }
            }
            places.clear();
            places.add(routes[r], 0, routes[r].length);
            solution.open(solution.instance.trucks[trucks[r]], places);
        }
    }
}
