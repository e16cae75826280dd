package org.binroute.study.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.io.PlanFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;

/**
 * The rounds that are driven today, under the problem as it is given. They may break rules.
 *
 * @param text as a plan file, for runs to start from
 */
record Today(Answer answer, String text) {
    private static final String LABEL = "today";

    static Today read(Path file, Problem problem) {
        Plan given = PlanFiles.read(file, problem);
        if (given.asOf().isPresent()) {
            throw new InputException(file, "is a day under way; give the rounds as they are usually driven");
        }
        for (Fault fault : Checker.check(problem, given).faults()) {
            if (fault.rule() == Rule.UNKNOWN_NAME) {
                throw new InputException(file, "is not a plan of " + problem.name() + ": " + fault);
            }
        }
        Answer answer = Answer.of(problem, withMissingUnserved(problem, given), file, LABEL);
        return new Today(answer, text(problem, answer.plan()));
    }

    /** So that a plan which forgets points does not pass for one that serves them. */
    private static Plan withMissingUnserved(Problem problem, Plan given) {
        Plan.Builder whole = given.toBuilder();
        Set<String> listed = new HashSet<>();
        given.unserved().forEach(left -> listed.add(left.id()));
        given.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(Stop.Visit.class::isInstance)
                .forEach(visit -> listed.add(((Stop.Visit) visit).id()));
        problem.points().stream()
                .filter(point -> !listed.contains(point.id()))
                .forEach(point -> whole.addUnserved(new Unserved(point.id(), Unserved.Reason.FLEET)));
        return whole.build();
    }

    private static String text(Problem problem, Plan plan) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            PlanFiles.write(problem, plan, Checker.check(problem, plan), Map.of(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** A row for today, and then the scenarios as they stand against it. */
    List<Summary> before(List<Summary> scenarios) {
        List<Summary> rows = new ArrayList<>();
        rows.add(new Summary(
                LABEL, LABEL, List.of(new Trial(scenarios.get(0).trials().get(0).lastRun(), answer, answer))));
        for (Summary row : scenarios) {
            rows.add(new Summary(
                    row.scenario(),
                    LABEL,
                    row.trials().stream()
                            .map(trial -> new Trial(trial.lastRun(), trial.answer(), answer))
                            .toList()));
        }
        return rows;
    }
}
