package org.binroute.search.solution;

import java.util.Arrays;
import org.binroute.model.Objective;
import org.binroute.search.data.Instance;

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

    /** The committed solution, valid or not. */
    public static Snapshot of(Solution solution) {
        int[] truckOf = new int[solution.journal.routes.length];
        for (int id = 0; id < truckOf.length; id++) {
            Route route = solution.journal.routes[id];
            truckOf[id] = route != null && route.open ? route.truck.index : -1;
        }
        Objective objective = solution.instance.prizes.objective(solution.totals.servedByRank, solution.totals.cost);
        return of(solution.instance, solution.nodes, truckOf, objective);
    }

    /** Takes the routes from linked lists; {@code truckOf} is -1 for a route that is not in use. */
    public static Snapshot of(Instance instance, Nodes nodes, int[] truckOf, Objective objective) {
        int count = 0;
        for (int truck : truckOf) {
            count += truck >= 0 ? 1 : 0;
        }
        int[] trucks = new int[count];
        int[][] routes = new int[count][];
        for (int id = 0, r = 0; r < count; id++) {
            if (truckOf[id] >= 0) {
                trucks[r] = truckOf[id];
                routes[r++] = places(nodes, instance.visits + 2 * id);
            }
        }
        return new Snapshot(trucks, routes, Arrays.copyOf(nodes.skipped, instance.visits), objective);
    }

    /** Its cost includes the charge for sprawling areas, if there is one. */
    public Objective objective() {
        return objective;
    }

    /** Replaces the solution's routes by these, without committing. */
    public void restore(Solution solution) {
        solution.closeAll();
        for (int r = 0; r < routes.length; r++) {
            int last = solution.openRoute(solution.instance.trucks[trucks[r]]).start;
            for (int place : routes[r]) {
                if (solution.isVisit(place)) {
                    solution.setSkipped(place, skipped[place]);
                }
                last = solution.append(place, last);
            }
        }
    }

    private static int[] places(Nodes nodes, int start) {
        int end = start + 1;
        int count = 0;
        for (int node = nodes.next[start]; node != end; node = nodes.next[node]) {
            count++;
        }
        int[] places = new int[count];
        for (int i = 0, node = nodes.next[start]; i < count; i++, node = nodes.next[node]) {
            places[i] = nodes.place[node];
        }
        return places;
    }
}
