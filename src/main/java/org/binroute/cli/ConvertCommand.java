package org.binroute.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.text.FileKind;
import org.binroute.io.text.TextFiles;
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

@Command(description = "Rewrite a problem as JSON, or a plan as JSON or .sol.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "A JSON problem, or a research file such as VRPLIB.")
    private Path problemFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "A plan of that problem, to convert in its stead.")
    private @Nullable Path planFile;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Where to write: .json or, for a plan, .sol.")
    private Path out;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The problem's encoding, such as windows-1250. Default: detected.")
    private @Nullable String encoding;

    @Mixin
    private RoundingOption rounding;

    @Option(
            names = "--packed",
            description =
                    "Pack a problem's large tables, as import does. Default: plain rows, which any program reads.")
    private boolean packed;

    @Override
    public Integer call() {
        String extension = TextFiles.extension(out);
        if (!extension.isEmpty() && !extension.equals("json") && !(planFile != null && extension.equals("sol"))) {
            throw new InputException(out, "a problem is written as .json, and a plan as .json or .sol");
        }
        Charset charset = encoding == null ? null : TextFiles.charset(encoding);
        Problem problem = rounding.read(problemFile, charset, spec.commandLine().getErr());
        if (planFile != null) {
            return convertPlan(problem, planFile);
        }
        new OutputFiles().add(out, FileKind.PROBLEM);
        if (packed) {
            ProblemFiles.write(problem, out);
        } else {
            ProblemFiles.writePlain(problem, out);
        }
        return ExitCodes.DONE;
    }

    private int convertPlan(Problem problem, Path file) {
        new OutputFiles().keeping(problemFile).add(out, FileKind.PLAN);
        Map<String, Object> extras = new LinkedHashMap<>();
        Plan plan = PlanFiles.read(file, problem, extras);
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            throw new InputException(
                    file,
                    "is not a valid plan (check lists every fault): "
                            + verdict.faults().get(0));
        }
        PlanFiles.write(problem, plan, extras, out);
        return ExitCodes.of(plan);
    }
}
