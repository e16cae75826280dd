package org.binroute.search.solution;

import org.binroute.model.Objective;
import org.binroute.search.data.Instance;

/** A solution as islands exchange it. Immutable once built, so publishing it through a queue is safe. */
public final class Snapshot {
    /** By route: the index of its kind of truck. */
    public final int[] trucks;

    /** By route: the places between its depots. */
    public final int[][] routes;

    /** By point: whether its wash is left out on purpose. */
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
        return new Snapshot(new int[0], new int[0][], new boolean[instance.points], Objective.of(instance.points, 0));
    }

    /** The committed solution, valid or not. */
    public static Snapshot of(Solution solution) {
        int[] truckOf = new int[solution.journal.routes.length];
        for (int id = 0; id < truckOf.length; id++) {
            Route route = solution.journal.routes[id];
            truckOf[id] = route != null && route.open ? route.truck.index : -1;
        }
        return of(solution.instance, solution.nodes, truckOf, solution.totals.cost);
    }

    /** Takes the routes from linked lists; {@code truckOf} is -1 for a route that is not in use. */
    public static Snapshot of(Instance instance, Nodes nodes, int[] truckOf, double cost) {
        int count = 0;
        for (int truck : truckOf) {
            count += truck >= 0 ? 1 : 0;
        }
        int[] trucks = new int[count];
        int[][] routes = new int[count][];
        boolean[] skipped = new boolean[instance.points];
        int unserved = instance.points;
        for (int id = 0, r = 0; r < count; id++) {
            if (truckOf[id] >= 0) {
                trucks[r] = truckOf[id];
                routes[r] = places(nodes, instance.points + 2 * id);
                for (int place : routes[r++]) {
                    if (place < instance.points) {
                        skipped[place] = nodes.skipped[place];
                        unserved--;
                    }
                }
            }
        }
        return new Snapshot(trucks, routes, skipped, Objective.of(unserved, cost));
    }

    public Objective objective() {
        return objective;
    }

    /** Replaces the solution's routes by these, without committing. */
    public void restore(Solution solution) {
        solution.closeAll();
        for (int r = 0; r < routes.length; r++) {
            int last = solution.openRoute(solution.instance.trucks[trucks[r]]).start;
            for (int place : routes[r]) {
                if (solution.isPoint(place)) {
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
