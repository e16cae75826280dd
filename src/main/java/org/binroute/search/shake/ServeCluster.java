package org.binroute.search.shake;

import org.binroute.search.Parameters.Legs;
import org.binroute.search.StrategyParameters.Trials;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/**
 * Serves a point that is left out, and those round it, whatever the way there costs. They join the routes nearby, or get
 * a spare truck or that of a short route.
 */
public final class ServeCluster extends LargeMove {
    public ServeCluster(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("serve cluster", solution, evaluator, insertion, random);
    }

    @Override
    public boolean prepare() {
        return !coverage.unserved.isEmpty();
    }

    @Override
    public void apply() {
        int centre = drawCentre();

        if (solution.openRoutes() > 0 && random.unit() < Trials.REDEPLOY_SHARE) {
            dissolve(leastRoute());
        }
        int former = moved.size();
        boolean apart = (former > 0 || random.coin())
                && instance.calendar.fewest(centre) == 1
                && insertion.insertApart(coverage.anyVisitOf(centre, random), Double.MAX_VALUE);
        if (!apart) {
            patterns.insert(centre, Double.MAX_VALUE, 0);
        }
        moved.add(centre);
        // Each point that comes in brings its own neighbours within reach.
        for (int next = former; next < moved.size() && moved.size() < former + Trials.MOST_POINTS; next++) {
            for (int rank = 0; rank < Math.min(Legs.NEAR, instance.neighbours.count); rank++) {
                int point = instance.neighbours.of(moved.get(next), rank);
                moved.addIf(
                        point,
                        coverage.unserved.contains(point)
                                && coverage.days(point) == 0
                                && patterns.insertIgnoringWater(point));
            }
        }
        for (int i = 0; i < former; i++) {
            if (coverage.days(moved.get(i)) == 0) {
                patterns.insertIgnoringWater(moved.get(i));
            }
        }
    }

    /** The most promising of a few, and half the time of all that have a higher priority. */
    private int drawCentre() {
        IntSet unserved = coverage.unserved;
        double[] weight = instance.prizes.weight;
        int centre = unserved.get(random.below(unserved.size()));
        for (int draw = 1; draw < Trials.DRAWS; draw++) {
            int other = unserved.get(random.below(unserved.size()));
            centre = weight[other] > weight[centre]
                            || (weight[other] == weight[centre] && spacing(other) < spacing(centre))
                    ? other
                    : centre;
        }
        for (int i = 0, count = random.coin() ? unserved.size() : 0, first = random.below(count); i < count; i++) {
            int other = unserved.get((first + i) % count);
            centre = weight[other] > weight[centre] ? other : centre;
        }
        return centre;
    }

    private float spacing(int point) {
        return instance.neighbours.count == 0
                ? 0
                : instance.ruler.between(point, instance.neighbours.nearest.of(point, 0));
    }
}
