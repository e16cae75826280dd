package org.binroute.search;

/** A solution as islands exchange it. Immutable once built, so publishing it through a queue is safe. */
public final class Snapshot {
    /** By route: the index of its truck type. */
    final int[] trucks;

    /** By route: the places between its depots. */
    final int[][] routes;

    /** By point: whether its wash is left out on purpose. */
    final boolean[] skipped;

    private final double cost;
    private final int unserved;

    Snapshot(int[] trucks, int[][] routes, boolean[] skipped, double cost, int unserved) {
        this.trucks = trucks;
        this.routes = routes;
        this.skipped = skipped;
        this.cost = cost;
        this.unserved = unserved;
    }

    /** The plan with no routes. */
    public static Snapshot empty(Instance instance) {
        return new Snapshot(new int[0], new int[0][], new boolean[instance.points], 0, instance.points);
    }

    public double cost() {
        return cost;
    }

    public int unserved() {
        return unserved;
    }

    public boolean isBetterThan(Snapshot other) {
        return unserved < other.unserved || (unserved == other.unserved && cost < other.cost);
    }

    /** The solution as it is, valid or not. */
    static Snapshot of(Solution solution) {
        int[] truckOf = new int[solution.journal.routes.length];
        for (int id = 0; id < truckOf.length; id++) {
            Route route = solution.journal.routes[id];
            truckOf[id] = route != null && route.open ? route.truck.index : -1;
        }
        return of(solution.instance, solution.nodes, truckOf, solution.totals.cost);
    }

    /** Takes the routes from linked lists; {@code truckOf} is -1 for a route that is not in use. */
    static Snapshot of(Instance instance, Nodes nodes, int[] truckOf, double cost) {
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
        return new Snapshot(trucks, routes, skipped, cost, unserved);
    }

    /** Replaces the solution's routes by these, without committing. */
    void restore(Solution solution) {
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
