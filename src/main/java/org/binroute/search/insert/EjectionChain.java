package org.binroute.search.insert;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.Penalties;
import org.binroute.search.data.NeighbourLists;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;

/**
 * Makes room for visits that fit nowhere, after Nagata and Bräysy (2009). A visit goes where it breaks the rules least,
 * others are ejected until the route is whole again, and those are inserted in their turn. A visit that has needed
 * room before is ejected less readily.
 */
public final class EjectionChain {
    /** The visits that wait for a place. The last is next. */
    public final IntList pool;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Penalties penalties;
    private final BestInsertion insertion;

    private final InsertionCost cost;
    private final Rng random;

    /** By visit: how often it has fitted nowhere in this chain. */
    private final int[] failures;

    private final Marks failed;

    public EjectionChain(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.insertion = insertion;
        this.random = random;
        penalties = evaluator.penalties;

        cost = new InsertionCost(solution, evaluator);
        pool = new IntList(solution.instance.visits);
        failures = new int[solution.instance.visits];
        failed = new Marks(failures.length);
    }

    /**
     * Empties the pool, with ejections for so many visits. The rest go in at the usual penalties, or stay out.
     *
     * @return how many that were
     */
    public int run(int mostSteps) {
        double load = penalties.load;
        double time = penalties.time;
        double access = penalties.access;
        penalties.access = penalties.ceiling();
        penalties.load = penalties.ceiling();
        penalties.time = penalties.ceiling() / evaluator.scale.legTime;
        for (int steps = 0; steps < mostSteps && !pool.isEmpty(); ) {
            int visit = pool.pop();
            if (!insertion.insertIgnoringWater(visit)) {
                squeezeIn(visit);
                steps++;
            }
        }
        penalties.load = load;
        penalties.time = time;
        penalties.access = access;
        int leftOver = pool.size();
        while (!pool.isEmpty()) {
            insertion.insertIgnoringWater(pool.pop());
        }
        for (int i = 0; i < failed.size(); i++) {
            failures[failed.get(i)] = 0;
        }
        failed.clear();
        return leftOver;
    }

    private void squeezeIn(int visit) {
        double faults = evaluator.faultsBesidesWater();
        failures[visit]++;
        failed.add(visit);
        if (!(failures[visit] > 1 && squeezeBesideNeighbour(visit)) && !insertion.insert(visit, Double.MAX_VALUE)) {
            return;
        }
        int placed = solution.coverage.standIn(visit);
        Route route = solution.route(placed);
        for (int left = Parameters.Ejection.MOST_AT_ONCE;
                left > 0 && route.visits > 1 && evaluator.faultsBesidesWater() > faults * (1 + 1e-9);
                left--) {
            int ejected = cheapestToEject(route, placed);
            solution.remove(ejected);
            pool.add(ejected);
        }
    }

    /** The least fault is always on the same route, so a visit that comes back tries another. */
    private boolean squeezeBesideNeighbour(int visit) {
        NeighbourLists neighbours = solution.instance.neighbours;
        int neighbour = neighbours.count == 0
                ? Nodes.NONE
                : solution.coverage.neighbour(
                        visit, random.below(Math.min(Parameters.Ejection.NEAR, neighbours.count)));
        return neighbour != Nodes.NONE && insertion.insertInto(solution.route(neighbour), visit, Double.MAX_VALUE);
    }

    private int cheapestToEject(Route route, int kept) {
        int[] next = solution.nodes.next;
        int best = Nodes.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int node = next[route.start]; node != route.end; node = next[node]) {
            if (solution.isVisit(node) && node != kept) {
                double price = cost.ofRemoving(node)
                        + evaluator.prize(solution.instance.calendar.point[node]) * (1 + failures[node])
                        + Parameters.Ejection.NOISE * evaluator.scale.leg * random.unit();
                if (price < least) {
                    least = price;
                    best = node;
                }
            }
        }
        return best;
    }
}
