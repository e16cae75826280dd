package org.binroute.study.compare;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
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
record Answer(Plan plan, Totals totals, Path file, String foundFor) {
    private static final Comparator<Answer> BEST_FIRST = Comparator.comparing(answer -> Objective.of(answer.plan()));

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

    int unserved() {
        return plan.unserved().size();
    }

    private Optional<Answer> under(Problem problem) {
        Plan repriced =
                plan.toBuilder().cost(Checker.check(problem, plan).cost()).build();
        Verdict verdict = Checker.check(problem, repriced);
        return verdict.isValid()
                ? Optional.of(new Answer(repriced, verdict.totals(), file, foundFor))
                : Optional.empty();
    }
}
