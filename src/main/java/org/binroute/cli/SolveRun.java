package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.Preset;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.SolverResult;
import org.binroute.io.PlanFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.report.Reports;
import org.binroute.study.campaign.Recording;
import org.jspecify.annotations.Nullable;

/** One run of {@code solve}: refuses what it can before searching, then searches, writes and prints. */
final class SolveRun {
    private final SolveCommand flags;
    private final PrintWriter out;
    private final PrintWriter err;

    SolveRun(SolveCommand flags, PrintWriter out, PrintWriter err) {
        this.flags = flags;
        this.out = OutputFiles.isStandardOutput(flags.out) ? err : out;
        this.err = err;
    }

    int run() {
        SolverOptions.Builder options = SearchChoices.of(flags);
        Problem problem = flags.rounding.read(flags.problem, err);
        if (flags.start != null) {
            options.start(PlanFiles.read(flags.start, problem));
        }
        requireWritable(problem);
        TimeReserve reserve = new TimeReserve(problem.points().size(), flags.out != null, ProcessClock.elapsed());
        try (Reports reports = Reports.prepare(problem, flags.reports)) {
            Optional<String> warning = reports.warning();
            if (warning.isPresent()) {
                err.println("Warning: " + Words.printable(warning.get()));
            }
            return solve(problem, options, reports, reserve.with(reports.timeToWrite()));
        }
    }

    private int solve(Problem problem, SolverOptions.Builder options, Reports reports, Duration reserve) {
        SolverOptions chosen = options.build();
        for (String warning :
                SearchChoices.warnings(chosen, Runtime.getRuntime().availableProcessors())) {
            err.println("Warning: " + warning);
        }
        Duration budget = budget(chosen);
        err.println(heading(problem, chosen, budget));
        err.println("Kernel: " + Solver.kernel());
        if (budget != null) {
            options.time(ProcessClock.remainingOf(budget.minus(reserve)));
        }
        Progress progress = new Progress(err, StandardError.isTerminal());
        Solver solver = new Solver(problem, options.onImprovement(progress).build());
        try (StopSignals signals = StopSignals.calling(solver::cancel)) {
            SolverResult result;
            Duration setUp = ProcessClock.elapsed();
            try (progress) {
                progress.start();
                result = solver.solve();
            }
            err.println((signals.received() ? "Stopped early after " : "Done after ")
                    + Words.count(result.statistics().iterations(), "iteration")
                    + (flags.out == null ? "; --out FILE would keep the plan." : "."));
            Map<String, Object> extras = extras(chosen, budget, result);
            if (flags.statistics != null) {
                extras.put(Recording.FIELD, Recording.of(result, setUp).toExtra());
            }
            deliver(problem, result, extras, reports);
            return ExitCodes.of(result.plan());
        }
    }

    /** The plan goes first, so that a failing report cannot cost it. */
    private void deliver(Problem problem, SolverResult result, Map<String, Object> extras, Reports reports) {
        boolean kept = false;
        try {
            if (flags.out != null) {
                PlanFiles.write(problem, result.plan(), extras, flags.out);
                kept = true;
            }
            PlanSummary.print(problem, result.plan(), out);
            reports.write(result.plan(), result.convergence());
        } catch (InputException failure) {
            throw kept ? failure : PlanRescue.keep(problem, result.plan(), extras, failure);
        }
    }

    private void requireWritable(Problem problem) {
        List<Path> outputs = new ArrayList<>(flags.reports);
        if (flags.out != null) {
            PlanFiles.requireWritable(problem, flags.out);
            outputs.add(flags.out);
        }
        // The start plan is not among the inputs: improving a plan in place is the usual way to resume.
        OutputFiles.requireDistinct(
                flags.config == null ? List.of(flags.problem) : List.of(flags.problem, flags.config), outputs);
    }

    private @Nullable Duration budget(SolverOptions chosen) {
        boolean unlimited = flags.time == null && chosen.iterations().isEmpty();
        return unlimited && chosen.preset() == Preset.DEFAULT ? SolverOptions.DEFAULT_TIME : flags.time;
    }

    private static String heading(Problem problem, SolverOptions chosen, @Nullable Duration budget) {
        List<String> limits = new ArrayList<>();
        if (budget != null) {
            limits.add(Words.seconds(budget));
        }
        if (chosen.iterations().isPresent()) {
            limits.add(Words.count(chosen.iterations().getAsLong(), "iteration"));
        }
        return "Solving " + Words.printable(problem.name()) + ": "
                + Words.count(problem.points().size(), "point") + ", "
                + Words.count(chosen.islands(), "island") + " on " + Words.count(chosen.threads(), "thread") + ", "
                + (limits.isEmpty() ? "until it stops improving" : String.join(" or ", limits));
    }

    /** What it takes to repeat the run, and how it went. */
    private static Map<String, Object> extras(SolverOptions chosen, @Nullable Duration budget, SolverResult result) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("preset", SearchChoices.label(chosen.preset()));
        settings.put("threads", chosen.threads());
        settings.put("islands", chosen.islands());
        if (budget != null) {
            settings.put("seconds", budget.toMillis() / 1e3);
        }
        if (chosen.iterations().isPresent()) {
            settings.put("iterations", chosen.iterations().getAsLong());
        }
        settings.putAll(chosen.settings());
        Map<String, Object> extras = new LinkedHashMap<>();
        extras.put("seed", chosen.seed());
        extras.put("settings", settings);
        extras.put(Convergence.FIELD, Convergence.toExtra(result.convergence()));
        return extras;
    }
}
