package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Truck;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.EjectionChain;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/** Serves a point that is left out, by ejecting others; those find another place, or are left out in their turn. */
public final class ExchangeUnserved extends Shake {
    private final CostEvaluator evaluator;
    private final BestInsertion insertion;
    private final IntList former;
    private final EjectionChain chain;
    private final PatternInsertion patterns;

    public ExchangeUnserved(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("exchange unserved", solution, random);
        this.evaluator = evaluator;
        this.insertion = insertion;
        former = new IntList(instance.points);
        chain = new EjectionChain(solution, evaluator, insertion, random);
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
    }

    @Override
    public boolean apply(double limit) {
        IntSet unserved = solution.coverage.unserved;
        if (unserved.isEmpty()) {
            return false;
        }
        int point = unserved.get(random.below(unserved.size()));
        if (random.coin()) {
            point = besideRoute(point);
        } else {
            for (int draw = 1; draw < Parameters.Ejection.UNSERVED_DRAWS; draw++) {
                int other = unserved.get(random.below(unserved.size()));
                point = evaluator.prize(other) > evaluator.prize(point)
                                || (evaluator.prize(other) == evaluator.prize(point)
                                        && instance.effort[other] < instance.effort[point])
                        ? other
                        : point;
            }
        }
        boolean hasSpare = hasSpareTruck();
        if (random.unit() < (hasSpare ? Parameters.Ejection.DEPLOY_SHARE : Parameters.Ejection.REDEPLOY_SHARE)) {
            deploy(point, hasSpare);
            return true;
        }
        int[] allowed = instance.calendar.patterns[point];
        patterns.list(point, allowed[random.below(allowed.length)], chain.pool);
        chain.run(chain.pool.size() + random.below(Parameters.Ejection.MOST_EXCHANGE_STEPS));
        return true;
    }

    /**
     * Sends a spare truck, or that of a short route, to the unserved points round one. The way there may cost more than any
     * one of them is worth.
     */
    private void deploy(int centre, boolean hasSpare) {
        former.clear();
        if (!hasSpare) {
            Route route = RouteElimination.shortRoute(solution, random);
            for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
                former.addIf(node, solution.isVisit(node));
            }
            solution.closeRoute(route);
        }
        insertion.insertApart(
                solution.coverage.anyVisitOf(centre, random), evaluator.prize(centre) * instance.neighbours.count);
        for (int rank = 0, failures = 0;
                rank < instance.neighbours.count && failures < Parameters.Ejection.MOST_AT_ONCE;
                rank++) {
            int point = instance.neighbours.of(centre, rank);
            failures += solution.coverage.unserved.contains(point) && !patterns.insertIgnoringWater(point) ? 1 : 0;
        }
        while (!former.isEmpty()) {
            insertion.insertIgnoringWater(former.pop());
        }
    }

    private boolean hasSpareTruck() {
        boolean hasSpare = solution.openRoutes() == 0;
        for (Truck truck : instance.trucks) {
            hasSpare |= solution.hasSpare(truck);
        }
        return hasSpare;
    }

    /** An unserved neighbour of a served point, or else the one given. */
    private int besideRoute(int otherwise) {
        int served = solution.coverage.anyRoutedVisit(random);
        for (int rank = 0; served != Nodes.NONE && rank < instance.neighbours.count; rank++) {
            int neighbour = instance.neighbours.of(instance.calendar.point[served], rank);
            if (solution.coverage.unserved.contains(neighbour) && random.coin()) {
                return neighbour;
            }
        }
        return otherwise;
    }
}
