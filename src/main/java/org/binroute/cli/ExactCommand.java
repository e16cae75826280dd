package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.exact.Proof;
import org.binroute.exact.Prover;
import org.binroute.exact.instance.CoreRules;
import org.binroute.exact.milp.Milp;
import org.binroute.io.PlanFiles;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.FileKind;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code exact}: a short search for a good plan, then the proof. */
@Command(
        description = {
            "Prove the optimum of a small problem, or bound that of a larger one.",
            "Covers the core rules. Ctrl-C keeps the best plan and bound so far."
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class ExactCommand implements Callable<Integer> {
    /** Times the square of the points: a plan close to the optimum makes the proof quick. */
    private static final long SEARCH_ITERATIONS = 15;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", description = "A JSON problem, or a research file such as VRPLIB.")
    private Path problemFile;

    @Option(names = "--time", paramLabel = "TIME", description = "Wall time of the whole process. Default: 60s.")
    private Duration time = Duration.ofMinutes(1);

    @Option(names = "--out", paramLabel = "FILE", description = "Write the plan; as JSON it has 'optimal' and 'bound'.")
    private @Nullable Path planFile;

    @Option(
            names = "--lp",
            paramLabel = "FILE",
            description = "Also write the MILP in LP format, up to " + Milp.MAX_POINTS + " points.")
    private @Nullable Path lpFile;

    @Mixin
    private RoundingOption rounding;

    @Override
    public Integer call() {
        Problem problem = rounding.read(problemFile, spec.commandLine().getErr());
        requireCovered(problem);
        requireWritable(problem);
        PrintWriter err = spec.commandLine().getErr();
        err.println("Proving " + Words.printable(problem.name()) + ": "
                + Words.count(problem.points().size(), "point") + ", at most " + Words.seconds(time));

        Duration budget = time.minus(timeToFinish(problem));
        Solver solver = new Solver(problem, shortSearch(problem, budget));
        Prover prover = new Prover(problem);
        try (StopSignals signals = StopSignals.calling(() -> {
            solver.cancel();
            prover.cancel();
        })) {
            Plan start = solver.solve().plan();
            if (!signals.received()) {
                err.println("The search found a plan of cost " + Words.decimal(start.cost(), 2) + '.');
            }
            writeMilp(problem, start);
            Proof proof = prover.prove(start, ProcessClock.remainingOf(budget));
            deliver(problem, proof);
            if (proof.plan().unserved().size() < start.unserved().size()) {
                writeMilp(problem, proof.plan());
            }
            return ExitCodes.of(proof.plan());
        }
    }

    private void requireCovered(Problem problem) {
        try {
            CoreRules.require(problem);
            if (lpFile != null) {
                Milp.requireWritable(problem);
            }
        } catch (InputException refusal) {
            throw new InputException(problemFile + ": " + refusal.getMessage(), refusal);
        }
    }

    private void requireWritable(Problem problem) {
        new OutputFiles().keeping(problemFile).add(planFile, FileKind.PLAN).add(lpFile, FileKind.MILP);
        if (planFile != null) {
            PlanFiles.requireWritable(problem, planFile);
        }
    }

    /** For writing the plan, and for collecting and freeing a heap that grows with the time. */
    private Duration timeToFinish(Problem problem) {
        return time.dividedBy(25).plusMillis(50 + problem.points().size() / 40);
    }

    private static SolverOptions shortSearch(Problem problem, Duration budget) {
        long points = problem.points().size();
        Duration left = ProcessClock.remainingOf(budget);
        Duration forProof = left.dividedBy(points > Prover.MAX_POINTS ? 4 : 2);
        return SolverOptions.builder()
                .iterations(SEARCH_ITERATIONS * points * points)
                .time(left.minus(forProof))
                .build();
    }

    private void writeMilp(Problem problem, Plan plan) {
        if (lpFile != null) {
            AtomicFiles.write(
                    lpFile,
                    Milp.lpFile(
                            problem, problem.points().size() - plan.unserved().size()));
        }
    }

    private void deliver(Problem problem, Proof proof) {
        if (planFile != null) {
            Map<String, Object> extras = new LinkedHashMap<>();
            extras.put("optimal", proof.optimal());
            extras.put("bound", proof.bound());
            try {
                PlanFiles.write(problem, proof.plan(), extras, planFile);
            } catch (InputException failure) {
                throw PlanRescue.keep(problem, proof.plan(), extras, failure);
            }
        }
        boolean piped = OutputFiles.isStandardOutput(planFile) || OutputFiles.isStandardOutput(lpFile);
        PrintWriter out =
                piped ? spec.commandLine().getErr() : spec.commandLine().getOut();
        PlanSummary.print(problem, proof.plan(), out);
        double cost = proof.plan().cost();
        String gap = Words.decimal(cost == 0 ? 0 : 100 * (cost - proof.bound()) / cost, 2);
        PlanSummary.line(out, "bound", Words.decimal(proof.bound(), 2) + " (gap " + gap + "%)");
        PlanSummary.line(
                out,
                "optimal",
                switch (proof.ending()) {
                    case OPTIMAL -> "yes";
                    case OUT_OF_TIME -> "not proven: the time ran out";
                    case OUT_OF_MEMORY ->
                        "not proven: the memory ran out (BINROUTE_JAVA_OPTS=-Xmx16g would give it more)";
                    case TOO_LARGE -> "not proven: too many points";
                    case CANCELLED -> "not proven: stopped early";
                });
    }
}
