package org.binroute.search.shake;

import org.binroute.search.StrategyParameters.Trials;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Operator;
import org.binroute.search.util.Rng;

/**
 * A choice that no row of small changes reaches, because the first step never pays: a truck fewer, or a whole village
 * more. It leaves a rough solution, which gets a short search of its own before it is judged.
 */
public abstract class LargeMove extends Operator {
    /** The points that the last move has taken out or put in. */
    public final IntList moved = new IntList();

    final Solution solution;
    final Instance instance;
    final Coverage coverage;
    final CostEvaluator evaluator;
    final BestInsertion insertion;
    final PatternInsertion patterns;
    final Rng random;

    private final IntList places = new IntList();

    LargeMove(String name, Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super(name);
        this.solution = solution;
        this.evaluator = evaluator;
        this.insertion = insertion;
        this.random = random;
        instance = solution.instance;
        coverage = solution.coverage;
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
    }

    /** Chooses where to act, and returns whether the committed solution has anything for this move. */
    public abstract boolean prepare();

    public abstract void apply();

    /** Where it takes a truck away, it seldom gains without a search, and that may not send any out again. */
    public BestInsertion.Spares spares() {
        return BestInsertion.Spares.ALL;
    }

    /** The one that is worth least: of all, or of a few that are drawn by lot. */
    final Route leastRoute() {
        int routes = solution.openRoutes();
        boolean ofAll = random.coin();
        Route least = solution.routeAt(random.below(routes));
        double lowest = worth(least);
        for (int i = 0; i < (ofAll ? routes : Trials.DRAWS - 1); i++) {
            Route other = solution.routeAt(ofAll ? i : random.below(routes));
            double worth = worth(other);
            least = worth < lowest ? other : least;
            lowest = Math.min(lowest, worth);
        }
        return least;
    }

    /** Its visits, or those that count as moves without it; while points are left out, their prizes. */
    private double worth(Route route) {
        if (coverage.missing() == 0) {
            return route.truck.today == null
                    ? route.visits
                    : route.truck.today.stops().size();
        }
        route.list(places);
        double worth = 0;
        for (int i = 0; i < places.size(); i++) {
            worth += solution.isVisit(places.get(i)) ? evaluator.prize(instance.calendar.point[places.get(i)]) : 0;
        }
        return worth;
    }

    /** Closes a route, takes its points off their other days too, and lists them as moved, the highest priority first. */
    final void dissolve(Route route) {
        route.list(places);
        solution.close(route);
        for (int i = 0; i < places.size(); i++) {
            if (solution.isVisit(places.get(i))) {
                moved.add(instance.calendar.point[places.get(i)]);
                patterns.withdraw(instance.calendar.point[places.get(i)]);
            }
        }
        moved.sortBy(instance.prizes.weight, -1);
    }
}
