package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.Outline;
import org.binroute.study.tune.Budget;
import org.binroute.study.tune.TuneReport;
import org.binroute.study.tune.Tuner;
import org.binroute.study.tune.Tuning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        sortOptions = false,
        description = {
            "Find the best threads, islands and search settings for your instances and time.",
            "One value fixes an option, and a list is raced. Without any list, the usual options are raced. "
                    + "Give the same command again to resume."
        })
final class TuneCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CampaignOptions options;

    @Option(names = "--budget", paramLabel = "SUM", description = "The time of all runs together (1h), or '300 runs'.")
    private @Nullable String budget;

    @Option(
            names = "--step",
            paramLabel = "N",
            description = "Runs for each candidate between two tests (default: 1); more keep a cluster busy.")
    private @Nullable Integer step;

    @Mixin
    private BackendOptions backend;

    @Override
    public Integer call() {
        Tuning given = options.file().map(Tuning::read).orElseGet(() -> Tuning.of(Outline.named("tune")));
        Outline outline = options.applyTo(given.outline());
        Tuner tuner = new Tuner(new Tuning(
                outline, budget == null ? given.budget() : new Budget(budget), step == null ? given.step() : step));
        Path directory = options.directoryOf(outline);
        TuneReport.requireReplaceable(directory);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (CampaignRunner runner = CampaignRunner.open(directory, backend.open(outline.warmUp()), err)) {
            TuneReport report = tuner.run(runner, err);
            out.print(report.toText());
            out.println("Solve with --config " + report.writeInto(directory));
        }
        return ExitCodes.DONE;
    }
}
