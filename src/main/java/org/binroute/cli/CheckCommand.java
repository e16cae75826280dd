package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.io.PlanFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Judge a plan against every rule, and recompute its cost.",
            "Exits 0 for a valid plan, even one that lists points as unserved, and 1 after naming each fault."
        })
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "A JSON problem, or a research file such as VRPLIB.")
    private Path problemFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A JSON or .sol file.")
    private Path planFile;

    @Mixin
    private RoundingOption rounding;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Problem problem = rounding.read(problemFile, spec.commandLine().getErr());
        Plan plan = PlanFiles.read(planFile, problem);
        Verdict verdict = Checker.check(problem, plan);
        if (verdict.isValid()) {
            out.println("The plan is valid.");
            PlanSummary.print(problem, plan, verdict, out);
            return ExitCodes.DONE;
        }
        PlanSummary.printFaults("The plan has", verdict.faults(), out);
        return ExitCodes.FAULTS_FOUND;
    }
}
