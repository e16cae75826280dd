package org.binroute.search.shake;

import org.binroute.search.Parameters;
import org.binroute.search.Parameters.Days;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.InsertionOrder;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Coverage;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/**
 * Takes the points of a few strings off all their days, and puts each back on its cheapest pattern. Points that are
 * best served together would each return to the others, so sometimes the first, or all, must leave their day.
 */
public final class ChangeDays extends Shake {
    private final CostEvaluator evaluator;
    private final Coverage coverage;
    private final Visits calendar;
    private final BestInsertion insertion;
    private final PatternInsertion patterns;
    private final Seeds seeds;
    private final StringRemoval strings;
    private final Unloadings unloadings;
    private final InsertionOrder order;
    private final IntList removed;

    public ChangeDays(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("change days", solution, random);
        this.evaluator = evaluator;
        this.insertion = insertion;
        coverage = solution.coverage;
        calendar = instance.calendar;
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        seeds = new Seeds(solution, evaluator, random);
        strings = new StringRemoval(solution, random, Days.MEAN_REMOVED);
        unloadings = new Unloadings(solution, evaluator);
        order = new InsertionOrder(instance, random);
        removed = new IntList(2 * instance.visits);
    }

    @Override
    public boolean apply(double limit) {
        applyAt(seeds.draw());
        return true;
    }

    public void applyAt(int seed) {
        ruin(seed);
        for (int i = 0; i < removed.size(); i++) {
            if (hasChoice(removed.get(i))) {
                patterns.withdraw(calendar.point[removed.get(i)]);
            }
        }
        unloadings.dropIdle();
        order.arrange(removed);
        double lot = random.unit();
        int leaving = lot < Days.ALL_LEAVE_SHARE ? removed.size() : lot < Days.LEAVE_SHARE ? 1 : 0;
        double load = evaluator.penalties.load;
        evaluator.penalties.load *= random.coin() ? 1 : Parameters.Strings.LOAD_PENALTY_SHARE;
        for (int i = 0; i < removed.size(); i++) {
            int visit = removed.get(i);
            int point = calendar.point[visit];
            if (coverage.days(point) == 0 && (hasChoice(visit) || coverage.unserved.contains(point))) {
                patterns.insert(point, evaluator.prize(point), leaving-- > 0 ? 1 << calendar.day[visit] : 0);
            } else if (!hasChoice(visit) && coverage.standIn(visit) == Nodes.NONE) {
                insertion.insert(visit);
            }
        }
        evaluator.penalties.load = load;
    }

    private void ruin(int seed) {
        removed.clear();
        if (nodes.isRouted(seed) && random.unit() * solution.trip(seed).visits < Days.WHOLE_TRIP_VISITS) {
            Trip trip = solution.trip(seed);
            for (int node = nodes.next[trip.opener]; node != trip.closer; node = nodes.next[node]) {
                removed.addIf(node, solution.isVisit(node) && hasChoice(node));
            }
        } else {
            strings.remove(seed, removed);
        }
        // Strings of another day make room there, and their points can come the other way.
        int other = calendar.anyOn(random.below(calendar.days), calendar.point[seed]);
        if (other != Visits.NONE && calendar.day[other] != calendar.day[seed] && random.unit() < Days.TWO_DAYS_SHARE) {
            strings.remove(other, removed);
        }
    }

    private boolean hasChoice(int visit) {
        int point = calendar.point[visit];
        int[] allowed = calendar.patterns[point];
        return allowed.length > 1 || calendar.washesToPlace(point, allowed[0]) > 0;
    }
}
