package org.binroute.study.campaign;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.SolverResult;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.study.campaign.Measurement.Step;
import org.jspecify.annotations.Nullable;

/** Does one run and checks its plan, on whichever machine a {@link Backend} has chosen. */
public final class Worker {
    private Worker() {}

    /** A solver's failure is an outcome like any other: it must not end a campaign of many hours. */
    public static Outcome perform(Run run, Duration warmUp) {
        try {
            return run.variant().isOutside() ? callOutsideSolver(run) : solve(run, warmUp);
        } catch (InputException | OutsideSolver.Failure e) {
            return new Outcome.Failed(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        } catch (RuntimeException e) {
            return new Outcome.Failed(e.toString());
        }
    }

    private static Outcome solve(Run run, Duration warmUp) {
        Problem problem = run.instance().problem();
        SolverOptions.Builder options = run.variant().builder().seed(run.seed());
        if (run.start() != null) {
            options.start(run.instance().decode(run.start()));
        }
        WarmUp.before(run, warmUp);
        long begun = System.nanoTime();
        SolverResult result = new Solver(problem, options.build()).solve();
        double seconds = (System.nanoTime() - begun) / 1e9;
        List<Step> convergence = result.convergence().stream()
                .map(best -> new Step(best.elapsed().toNanos() / 1e9, best.cost(), best.unserved()))
                .toList();
        return checked(run, result.plan(), seconds, convergence, Profile.of(result.statistics()));
    }

    private static Outcome callOutsideSolver(Run run) {
        OutsideSolver.Answer answer = OutsideSolver.call(run);
        Plan plan = answer.plan();
        Step only = new Step(answer.seconds(), plan.cost(), plan.unserved().size());
        return checked(run, plan, answer.seconds(), List.of(only), null);
    }

    private static Outcome checked(
            Run run, Plan plan, double seconds, List<Step> convergence, @Nullable Profile profile) {
        Verdict verdict = Checker.check(run.instance().problem(), plan);
        if (!verdict.isValid()) {
            return new Outcome.Failed(
                    "its plan breaks a rule: " + verdict.faults().get(0));
        }
        Measurement measurement =
                new Measurement(verdict.cost(), plan.unserved().size(), seconds, convergence, profile, Machine.THIS);
        return new Outcome.Solved(measurement, run.instance().encode(plan));
    }
}
