package org.binroute.study.compare;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.check.Checker;
import org.binroute.check.Costs;
import org.binroute.check.Footprint;
import org.binroute.check.Rule;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/**
 * A plan at the prices of one scenario of one problem.
 *
 * @param cyclesPerYear NaN where that is not known
 * @param file where the run that found the routes has stored them
 * @param foundFor the label of that run's scenario
 */
record Answer(
        Plan plan,
        boolean keepsTheRules,
        Objective objective,
        Totals totals,
        Costs costs,
        Footprint footprint,
        double cyclesPerYear,
        Path file,
        String foundFor) {
    static Answer of(Problem problem, Plan plan, Path file, String foundFor) {
        Verdict verdict = Checker.check(problem, plan);
        Plan repriced = plan.toBuilder().cost(verdict.cost()).build();
        return new Answer(
                repriced,
                verdict.faults().stream().allMatch(fault -> fault.rule() == Rule.COST),
                Objective.of(problem, repriced),
                verdict.totals(),
                verdict.costs(),
                Footprint.of(problem, verdict),
                Footprint.cyclesPerYear(problem).orElse(Double.NaN),
                file,
                foundFor);
    }

    /** The best of these plans that keeps the rules of {@code problem}, at its prices; the first of equals. */
    static Answer bestFor(Problem problem, List<Answer> candidates) {
        return candidates.stream()
                .map(candidate -> of(problem, candidate.plan, candidate.file, candidate.foundFor))
                .filter(Answer::keepsTheRules)
                .min(Comparator.comparing(Answer::objective))
                .orElseThrow();
    }

    /** Without the optional points, whose skip costs are part of the cost. */
    int unserved() {
        return objective.unserved();
    }

    int skipped() {
        return plan.unserved().size() - unserved();
    }

    /** In a week, those that are out on its busiest day. */
    int trucks() {
        Map<String, Integer> byDay = new HashMap<>();
        plan.routes().forEach(route -> byDay.merge(String.valueOf(route.day()), 1, Integer::sum));
        return byDay.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    }
}
