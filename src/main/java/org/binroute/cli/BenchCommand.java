package org.binroute.cli;

import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.binroute.model.InputException;
import org.binroute.study.bench.Bench;
import org.binroute.study.bench.BenchReport;
import org.binroute.study.bench.Campaign;
import org.binroute.study.bench.ServiceClient;
import org.binroute.study.bench.ServiceReport;
import org.binroute.study.bench.Sizing;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        sortOptions = false,
        description = {
            "Measure quality, throughput and scaling over instances, settings and seeds.",
            "Every combination of the listed values is run. Give the same command again to resume."
        })
final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CampaignOptions options;

    @Option(names = "--seeds", paramLabel = "N", description = "Run seeds 1 to N (default: 3).")
    private @Nullable Integer seeds;

    @Option(
            names = "--solver",
            paramLabel = "LABEL=COMMAND",
            description = "An outside solver, such as 'hgs=hgs {problem} {sol} -t {seconds} -seed {seed}'.")
    private Map<String, String> solvers = new LinkedHashMap<>();

    @Option(names = "--baseline", paramLabel = "LABEL", description = "The variant to compare with (default: first).")
    private @Nullable String baseline;

    @Option(names = "--target-gap", paramLabel = "PERCENT", description = "The gap to time runs to (default: 1).")
    private @Nullable String targetGap;

    @Option(
            names = "--within",
            paramLabel = "PERCENT",
            description = "The saving that is not worth more cores (default: 0.1).")
    private @Nullable String within;

    @Option(
            names = "--one-core-up-to",
            paramLabel = "N",
            description = "For speed-ups, give one core up to N times the time (default: the most cores; 0 for none).")
    private @Nullable Integer oneCoreUpTo;

    @Option(
            names = "--check-forecast",
            description = "Also simulate, from one core, the --cores that this machine has, and compare.")
    private boolean checkForecast;

    @Option(
            names = "--service",
            paramLabel = "URL",
            description = "Send the runs to this 'binroute serve', and measure its plans a minute and its latency.")
    private @Nullable URI service;

    @Option(
            names = "--clients",
            paramLabel = "N",
            description = "With --service, the requests at once (default: as many as fill its threads).")
    private @Nullable Integer clients;

    @Mixin
    private BackendOptions backend;

    @Override
    public Integer call() throws InterruptedException {
        Campaign campaign =
                withFlags(options.file().map(Campaign::read).orElseGet(() -> Campaign.of(Outline.named("bench"))));
        Bench bench = new Bench(campaign);
        PrintWriter out = spec.commandLine().getOut();
        if (service != null) {
            ServiceReport report = bench.drive(new ServiceClient(service, System.getenv("BINROUTE_TOKEN")), clients);
            out.print(report.toText());
            return report.hasFailures() ? ExitCodes.FAULTS_FOUND : ExitCodes.DONE;
        }
        if (clients != null) {
            throw new InputException("--clients needs --service");
        }
        Path directory = options.directoryOf(campaign.outline());
        BenchReport.requireReplaceable(directory);
        try (CampaignRunner runner = CampaignRunner.open(
                directory,
                backend.open(campaign.outline().warmUp()),
                spec.commandLine().getErr())) {
            BenchReport report = bench.run(runner);
            out.print(report.toText());
            out.println("Wrote " + report.writeInto(directory) + ", with CSV tables and latency.hlog beside it.");
            return report.hasFailures() ? ExitCodes.FAULTS_FOUND : ExitCodes.DONE;
        }
    }

    private Campaign withFlags(Campaign campaign) {
        List<Variant> variants = new ArrayList<>(campaign.variants());
        solvers.forEach((label, command) -> {
            if (variants.stream().anyMatch(variant -> variant.label().equals(label))) {
                throw new InputException("--solver: there is already a variant labelled '" + label + "'");
            }
            variants.add(campaign.outline().base().labelled(label).with(Variant.COMMAND, command));
        });
        return new Campaign(
                options.applyTo(campaign.outline()),
                variants,
                seeds == null ? campaign.seeds() : Campaign.firstSeeds(seeds),
                baseline == null ? campaign.baseline() : baseline,
                targetGap == null ? campaign.targetGap() : Campaign.percent(targetGap),
                new Sizing(
                        within == null ? campaign.sizing().within() : Campaign.percent(within),
                        oneCoreUpTo == null ? campaign.sizing().oneCoreUpTo() : oneCoreUpTo,
                        checkForecast));
    }
}
