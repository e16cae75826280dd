package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.Editor;
import org.binroute.Preset;
import org.binroute.SearchFailedException;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.SolverResult;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.text.FileKind;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.report.Reports;
import org.binroute.report.measure.Comparison;
import org.binroute.report.page.TileServer;
import org.binroute.study.campaign.Recording;
import org.jspecify.annotations.Nullable;

/** One run of {@code solve}: refuses what it can before searching, then searches, writes and prints. */
class SolveRun {
    private static final Duration NOTICEABLE_OVERRUN = Duration.ofMillis(100);

    private final SolveCommand flags;
    private final PrintWriter out;
    private final PrintWriter err;

    SolveRun(SolveCommand flags, PrintWriter out, PrintWriter err) {
        this.flags = flags;
        this.out = OutputFiles.isStandardOutput(flags.out) ? err : out;
        this.err = err;
    }

    int run() {
        SolverOptions.Builder options = SearchChoices.of(flags, err);
        Problem problem = flags.rounding.read(flags.problem, err);
        Plan start = flags.start == null ? null : PlanFiles.read(flags.start, problem);
        SearchChoices.start(flags, problem, start, options);
        requireWritable(problem);
        if (flags.unlock != null) {
            problem = unlock(problem, options.build(), flags.unlock);
        }
        return solve(problem, start, options, prepareReports(problem, start));
    }

    /** The plan will break the given problem's locks, so it needs a problem of its own. */
    private Problem unlock(Problem problem, SolverOptions chosen, Path file) {
        Set<Integer> retired = Shortfalls.retired(chosen);
        if (retired.isEmpty()) {
            throw new InputException("--unlock needs a truck that is retired or stranded");
        }
        Problem unlocked = new Editor(problem)
                .withoutLocksOf(chosen.start().orElseThrow(), retired)
                .problem();
        ProblemFiles.write(unlocked, file);
        err.println("Lifted "
                + Words.count(problem.locks().size() - unlocked.locks().size(), "lock")
                + "; check, report and re-plan this day with " + file + ".");
        return unlocked;
    }

    private @Nullable Reports prepareReports(Problem problem, @Nullable Plan start) {
        if (flags.reports.isEmpty()) {
            if (flags.tiles.address != null || flags.tiles.credit != null) {
                err.println("Warning: the tiles have no effect without --report.");
            }
            return null;
        }
        TileServer tiles = flags.tiles.server();
        return Reports.prepare(problem, flags.reports).beside(start).withTiles(tiles);
    }

    private int solve(Problem problem, @Nullable Plan start, SolverOptions.Builder options, @Nullable Reports reports) {
        SolverOptions chosen = options.build();
        for (String warning :
                SearchChoices.warnings(chosen, Runtime.getRuntime().availableProcessors())) {
            err.println("Warning: " + warning);
        }
        Duration budget = budget(chosen);
        err.println(heading(problem, chosen, budget));
        err.println("Kernel: " + Solver.kernel());
        if (budget != null) {
            Duration forReports = reports == null ? Duration.ZERO : reports.timeToWrite();
            boolean replans =
                    chosen.from().isPresent() || (start != null && start.asOf().isPresent());
            TimeReserve reserve =
                    new TimeReserve(problem.points().size(), flags.out != null, replans, ProcessClock.elapsed());
            options.time(reserve.searchTime(budget, forReports));
        }
        Progress progress = new Progress(err, StandardError.isTerminal());
        Solver solver = new Solver(problem, options.onImprovement(progress).build());
        try (StopSignals signals = StopSignals.calling(solver::cancel)) {
            SolverResult result;
            boolean failed = false;
            Duration setUp = ProcessClock.elapsed();
            try (progress) {
                progress.start();
                result = search(solver);
            } catch (SearchFailedException failure) {
                Failures.explain(failure, err);
                result = failure.result();
                failed = true;
            }
            if (failed && result.plan().routes().isEmpty()) {
                err.println("The search failed before it had a route, so nothing is written.");
                return ExitCodes.INTERNAL_ERROR;
            }
            err.println(
                    (failed ? "The search failed after " : signals.received() ? "Stopped early after " : "Done after ")
                            + Words.count(result.statistics().iterations(), "iteration")
                            + (flags.out == null ? "; --out FILE would keep the plan." : "."));
            Map<String, Object> extras = extras(chosen, budget, result);
            if (flags.statistics != null) {
                extras.put(Recording.FIELD, Recording.of(result, setUp).toExtra());
            }
            List<String> notices = new ArrayList<>(
                    failed
                            ? List.of("This plan is the best from before the search failed.")
                            : ShortSearch.notices(problem, chosen, budget, result));
            notices.addAll(Shortfalls.notices(problem, chosen, result.plan()));
            for (String notice : notices) {
                err.println("Warning: " + notice);
            }
            deliver(problem, start, new Outcome(result, extras, notices), reports);
            if (reports != null && budget != null) {
                admitOverrun(ProcessClock.elapsed().minus(budget));
            }
            return failed ? ExitCodes.INTERNAL_ERROR : ExitCodes.of(result.plan());
        }
    }

    /** The solver knows no files. */
    SolverResult search(Solver solver) {
        try {
            return solver.solve();
        } catch (InputException refusal) {
            String start = flags.start == null ? "" : " with the start plan " + flags.start;
            throw new InputException(flags.problem + start + ": " + refusal.getMessage(), refusal);
        }
    }

    private record Outcome(SolverResult result, Map<String, Object> extras, List<String> notices) {}

    /** The plan goes first, so that a failing report cannot cost it. */
    private void deliver(Problem problem, @Nullable Plan start, Outcome outcome, @Nullable Reports reports) {
        Plan plan = outcome.result.plan();
        boolean kept = false;
        try {
            if (flags.out != null) {
                PlanFiles.write(problem, plan, outcome.extras, flags.out);
                kept = true;
            }
            Verdict verdict = Checker.check(problem, plan);
            PlanSummary.print(problem, plan, verdict, out);
            if (start != null) {
                PlanSummary.printBesideStart(Comparison.of(problem, start, verdict), out);
                PlanSummary.printSlips(problem, plan, start, out);
            }
            if (reports != null) {
                reports.write(plan, outcome.result.convergence(), outcome.notices)
                        .ifPresent(warning -> err.println("Warning: " + Words.printable(warning)));
            }
        } catch (InputException failure) {
            throw kept ? failure : PlanRescue.keep(problem, plan, outcome.extras, failure);
        }
    }

    private void admitOverrun(Duration over) {
        if (over.compareTo(NOTICEABLE_OVERRUN) > 0) {
            err.println("The reports were ready " + Words.seconds(over) + " after --time had run out.");
        }
    }

    private void requireWritable(Problem problem) {
        // The start plan is not among the inputs: improving a plan in place is the usual way to resume.
        new OutputFiles()
                .keeping(flags.problem, flags.config, flags.progress)
                .add(flags.out, FileKind.PLAN)
                .add(flags.unlock, FileKind.PROBLEM)
                .addReports(flags.reports);
        if (flags.out != null) {
            PlanFiles.requireWritable(problem, flags.out);
        }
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
        if (chosen.from().isPresent()) {
            settings.put("from", chosen.from().getAsDouble());
        }
        if (chosen.day().isPresent()) {
            settings.put("day", chosen.day().get());
        }
        if (chosen.fewerTrucks() > 0) {
            settings.put("fewerTrucks", chosen.fewerTrucks());
        }
        if (!chosen.retired().isEmpty()) {
            settings.put("retire", List.copyOf(chosen.retired()));
        }
        if (chosen.maxMoves().isPresent()) {
            settings.put("maxMoves", chosen.maxMoves().getAsInt());
        }
        if (chosen.areas()) {
            settings.put("areas", true);
        }
        settings.putAll(chosen.settings());
        Map<String, Object> extras = new LinkedHashMap<>();
        extras.put("seed", chosen.seed());
        extras.put("settings", settings);
        extras.put(Convergence.FIELD, Convergence.toExtra(result.convergence()));
        return extras;
    }
}
