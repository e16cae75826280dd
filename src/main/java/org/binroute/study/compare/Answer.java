package org.binroute.study.compare;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.check.Checker;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/**
 * A checked plan for one scenario of one problem.
 *
 * @param file where the run that found the routes has stored them
 * @param foundFor the label of that run's scenario
 */
record Answer(Plan plan, Objective objective, Totals totals, Path file, String foundFor) {
    private static final Comparator<Answer> BEST_FIRST = Comparator.comparing(Answer::objective);

    /** The best of these plans that keeps the rules of {@code problem}, at its prices; the first of equals. */
    static Answer bestFor(Problem problem, List<Answer> candidates) {
        return candidates.stream()
                .flatMap(candidate -> candidate.under(problem).stream())
                .min(BEST_FIRST)
                .orElseThrow();
    }

    double cost() {
        return plan.cost();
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

    private Optional<Answer> under(Problem problem) {
        Plan repriced =
                plan.toBuilder().cost(Checker.check(problem, plan).cost()).build();
        Verdict verdict = Checker.check(problem, repriced);
        return verdict.isValid()
                ? Optional.of(new Answer(repriced, Objective.of(problem, repriced), verdict.totals(), file, foundFor))
                : Optional.empty();
    }
}
