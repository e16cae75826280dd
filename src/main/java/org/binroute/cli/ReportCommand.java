package org.binroute.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.io.PlanFiles;
import org.binroute.io.text.Pipes;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.report.Reports;
import org.binroute.report.page.TileServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Turn a plan into a map, driver sheets, GeoJSON or GPX.",
            "If the plan breaks a rule, the report marks its faults, they are listed, and the exit code is 1."
        })
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "A JSON problem, or a research file such as VRPLIB.")
    private Path problemFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A JSON or .sol file.")
    private Path planFile;

    @Option(
            names = {"--out", "--report"},
            paramLabel = "FILE",
            description = "Write this .html, .csv, .xlsx, .geojson or .gpx file, or slips as .txt; may be repeated."
                    + " Default: an .html file beside the plan.")
    private List<Path> requested = new ArrayList<>();

    @Option(
            names = "--today",
            paramLabel = "PLAN",
            description = "Set the plan beside these rounds, which may break rules.")
    private @Nullable Path todayFile;

    @Mixin
    private TileOptions tiles;

    @Mixin
    private RoundingOption rounding;

    @Override
    public Integer call() {
        Problem problem = rounding.read(problemFile, spec.commandLine().getErr());
        Map<String, Object> extras = new HashMap<>();
        Plan plan = PlanFiles.read(planFile, problem, extras);
        if (requested.isEmpty() && Pipes.isPipe(planFile)) {
            throw new InputException(planFile, "is a pipe, so name the report with --out FILE");
        }
        List<Path> files =
                requested.isEmpty() ? List.of(planFile.resolveSibling(TextFiles.stem(planFile) + ".html")) : requested;
        new OutputFiles().keeping(problemFile, planFile, todayFile).addReports(files);
        Plan today = todayFile == null ? null : PlanFiles.read(todayFile, problem);
        TileServer server = tiles.server();
        Reports.prepare(problem, files)
                .beside(today)
                .withTiles(server)
                .write(plan, Convergence.from(extras), List.of())
                .ifPresent(warning -> spec.commandLine().getErr().println("Warning: " + Words.printable(warning)));
        for (Path file : files) {
            spec.commandLine().getOut().println("Wrote " + file);
        }
        // The cost that an edited file claims is stale, and no report shows it.
        List<Fault> faults = Checker.check(problem, plan).faults().stream()
                .filter(fault -> fault.rule() != Rule.COST)
                .toList();
        if (faults.isEmpty()) {
            return ExitCodes.DONE;
        }
        PlanSummary.printFaults(
                "binroute: " + planFile + ": the plan has",
                faults,
                spec.commandLine().getErr());
        return ExitCodes.FAULTS_FOUND;
    }
}
