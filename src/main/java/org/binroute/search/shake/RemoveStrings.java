package org.binroute.search.shake;

import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Penalties;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.InsertionOrder;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/**
 * Takes strings of visits out of neighbouring trips and puts them back greedily.
 *
 * <p>It overloads trips readily and leaves it to the descent to find room, which passes load along chains of trips.
 */
public final class RemoveStrings extends Shake {
    private final CostEvaluator evaluator;
    private final Penalties penalties;
    private final BestInsertion insertion;
    private final PatternInsertion patterns;
    private final Seeds seeds;
    private final StringRemoval strings;
    private final Unloadings unloadings;
    private final InsertionOrder order;
    private final double carefulShare;
    private final IntList removed;

    public RemoveStrings(
            Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random, double meanRemoved) {
        super("strings", solution, random);
        this.evaluator = evaluator;
        this.insertion = insertion;
        penalties = evaluator.penalties;
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        seeds = new Seeds(solution, evaluator, random);
        strings = new StringRemoval(solution, random, meanRemoved);
        unloadings = new Unloadings(solution, evaluator);
        order = new InsertionOrder(instance, random);
        carefulShare = Math.min(Strings.MOST_CAREFUL_SHARE, Strings.CAREFUL_POINTS / instance.calendar.planned);
        removed = new IntList(instance.points);
    }

    @Override
    public boolean apply(double limit) {
        applyAt(seeds.draw());
        return true;
    }

    public void applyAt(int seed) {
        // A cluster of optional points may pay as a whole, though its first point never does.
        boolean ventures =
                instance.prizes.isOptional(instance.calendar.point[seed]) && random.unit() < Strings.VENTURE_SHARE;
        removed.clear();
        strings.remove(seed, removed);
        unloadings.dropIdle();
        order.arrange(removed);
        boolean apart =
                !removed.isEmpty() && random.unit() < Strings.APART_SHARE && insertion.insertApart(removed.get(0));
        double load = penalties.load;
        if (random.unit() >= carefulShare) {
            penalties.load *= Strings.LOAD_PENALTY_SHARE;
            insertion.opensTrips = random.unit() >= Strings.PACKING_SHARE;
            insertion.opensRoutes = insertion.opensTrips;
        }
        for (int i = apart ? 1 : 0; i < removed.size(); i++) {
            int point = instance.calendar.point[removed.get(i)];
            double budget = evaluator.prize(point) * (ventures && i < Strings.VENTURED ? removed.size() : 1);
            if (solution.coverage.unserved.contains(point)) {
                patterns.insert(point, budget, 0);
            } else {
                insertion.insert(removed.get(i), budget);
            }
        }
        insertion.opensTrips = true;
        insertion.opensRoutes = true;
        penalties.load = load;
    }
}
