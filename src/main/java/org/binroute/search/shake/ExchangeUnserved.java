package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.EjectionChain;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/** Serves a point that is left out, by ejecting others; those find another place, or are left out in their turn. */
public final class ExchangeUnserved extends Shake {
    private final CostEvaluator evaluator;
    private final EjectionChain chain;
    private final PatternInsertion patterns;

    public ExchangeUnserved(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("exchange unserved", solution, random);
        this.evaluator = evaluator;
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
        int[] allowed = instance.calendar.patterns[point];
        patterns.list(point, allowed[random.below(allowed.length)], chain.pool);
        chain.run(chain.pool.size() + random.below(Parameters.Ejection.MOST_EXCHANGE_STEPS));
        return true;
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
