package org.binroute.study.campaign;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.SolverResult;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.study.campaign.Measurement.Step;
import org.binroute.study.process.Subprocess;
import org.jspecify.annotations.Nullable;

/** Does one run and checks its plan, on whichever machine a {@link Backend} has chosen. */
public final class Worker {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Worker() {}

    /** A solver's failure is an outcome like any other: it must not end a campaign of many hours. */
    public static Outcome perform(Run run, Duration warmUp) {
        try {
            return switch (run.variant().way()) {
                case WARM -> solveWarm(run, warmUp);
                case SIMULATED -> simulate(run, Objects.requireNonNull(run.pace()));
                case COLD, OUTSIDE -> startProcess(run);
            };
        } catch (InputException | Subprocess.Failure e) {
            return new Outcome.Failed(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        } catch (RuntimeException | OutOfMemoryError e) {
            return new Outcome.Failed(e.toString());
        }
    }

    private static Outcome solveWarm(Run run, Duration warmUp) {
        Solver solver = solverFor(run, run.variant().builder());
        WarmUp.before(run, warmUp);
        long begun = System.nanoTime();
        SolverResult result = solver.solve();
        double seconds = (System.nanoTime() - begun) / 1e9;
        Recording recording = Recording.of(result, Duration.ZERO);
        return checked(run, result.plan(), seconds, recording.convergence(), recording.profile());
    }

    private static Outcome simulate(Run run, Pace pace) {
        SolverOptions.Builder options = run.variant().without(Variant.TIME).builder();
        SolverResult result =
                solverFor(run, options.pace(pace.iterations()).profiled(false)).solve();
        return checked(run, result.plan(), pace.seconds(), pace.retime(result.convergence()), Profile.of(result));
    }

    private static Solver solverFor(Run run, SolverOptions.Builder options) {
        if (run.start() != null) {
            options.start(run.instance().decode(run.start()));
        }
        return new Solver(run.instance().problem(), options.seed(run.seed()).build());
    }

    private static Outcome startProcess(Run run) {
        SolverProcess.Answer answer = SolverProcess.call(run);
        Plan plan = answer.plan();
        Object statistics = answer.extras().get(Recording.FIELD);
        if (statistics == null) {
            Step only = new Step(
                    answer.seconds(),
                    plan.cost(),
                    Objective.of(run.instance().problem(), plan).unserved());
            return checked(run, plan, answer.seconds(), List.of(only), null);
        }
        Recording recording = JSON.convertValue(statistics, Recording.class);
        return checked(run, plan, answer.seconds(), recording.convergence(), recording.profile());
    }

    private static Outcome checked(
            Run run, Plan plan, double seconds, List<Step> convergence, @Nullable Profile profile) {
        Problem problem = run.instance().problem();
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            return new Outcome.Failed(
                    "its plan breaks a rule: " + verdict.faults().get(0));
        }
        Objective objective = Objective.of(problem, plan);
        Measurement measurement = new Measurement(
                verdict.cost(),
                objective.unserved(),
                objective.unservedByPriority(),
                seconds,
                convergence,
                profile,
                Machine.running(run.variant()));
        return new Outcome.Solved(measurement, run.instance().encode(plan));
    }
}
