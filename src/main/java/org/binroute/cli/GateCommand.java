package org.binroute.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.binroute.model.InputException;
import org.binroute.study.bench.Bench;
import org.binroute.study.bench.BenchReport;
import org.binroute.study.bench.Campaign;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.LocalBackend;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;
import org.binroute.study.gate.Gate;
import org.binroute.study.gate.Margins;
import org.binroute.study.process.Build;
import org.binroute.study.process.Launcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        sortOptions = false,
        description = {
            "Compare two builds, or two result folders, and fail beyond a margin.",
            "Runs are paired by instance and seed. The exit code is 1 if AFTER is worse than the margin allows."
        })
final class GateCommand implements Callable<Integer> {
    private static final String BEFORE = "before";
    private static final String AFTER = "after";
    private static final int DEFAULT_SEEDS = 10;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "BEFORE",
            description = "A result folder of bench, or a build: a binroute launcher or its folder.")
    private Path before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "The same kind as BEFORE.")
    private Path after;

    @Parameters(index = "2..*", paramLabel = "INSTANCE", description = "For builds: files, directories or patterns.")
    private List<String> instances = List.of();

    @Option(
            names = "--margin",
            required = true,
            paramLabel = "PERCENT",
            description = "How much the mean cost may rise.")
    private String margin;

    @Option(
            names = "--time-margin",
            paramLabel = "PERCENT",
            description = "How much the mean wall time may rise (default: no limit).")
    private @Nullable String timeMargin;

    @Option(names = "--time", paramLabel = "TIME", description = "The time of each run (default: 10s).")
    private @Nullable String time;

    @Option(names = "--iterations", paramLabel = "N", description = "Iterations for each island, instead of a time.")
    private @Nullable String iterations;

    @Option(names = "--threads", paramLabel = "T", description = "Default: one for each core.")
    private @Nullable String threads;

    @Option(names = "--islands", paramLabel = "I", description = "Default: one for each thread.")
    private @Nullable String islands;

    @Option(names = "--cores", paramLabel = "C", description = "Hold each run to so many cores.")
    private @Nullable String cores;

    @Option(names = "--seeds", paramLabel = "N", description = "Run seeds 1 to N (default: 10).")
    private @Nullable Integer seeds;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Each pair of builds gets a folder in it (default: results/gate).")
    private @Nullable Path out;

    @Mixin
    private RoundingOption rounding;

    @Override
    public Integer call() {
        Margins margins =
                new Margins(Campaign.percent(margin), timeMargin == null ? null : Campaign.percent(timeMargin));
        if (Gate.isResults(before) != Gate.isResults(after)) {
            throw new InputException((Gate.isResults(before) ? after : before)
                    + ": no runs.csv there; give two result folders of bench, or two builds");
        }
        return Gate.isResults(before) ? compareFolders(margins) : compareBuilds(margins);
    }

    private int compareFolders(Margins margins) {
        if (!instances.isEmpty() || !values().isEmpty() || seeds != null || out != null || rounding.name != null) {
            throw new InputException("result folders are compared as they are, so only the margins can be given");
        }
        return print(Gate.ofFolders(before, after, margins));
    }

    private int compareBuilds(Margins margins) {
        Path first = Launcher.find(before);
        Path second = Launcher.find(after);
        Variant shared = Variant.named("").withAll(values());
        List<Variant> variants = List.of(
                shared.labelled(BEFORE).with(Variant.LAUNCHER, first.toString()),
                shared.labelled(AFTER).with(Variant.LAUNCHER, second.toString()));
        Outline outline = Outline.named("gate")
                .withRounding(rounding.or(null))
                .withInstances(instances.stream()
                        .flatMap(name -> InstanceFiles.find(Path.of(""), name).stream())
                        .toList());
        Bench bench = new Bench(Campaign.of(outline, variants, seeds == null ? DEFAULT_SEEDS : seeds));

        // Named by content, so that no run of an earlier build is ever taken for this one's.
        Build old = Build.ofFiles(List.of(Launcher.readied(first)));
        Build changed = Build.ofFiles(List.of(Launcher.readied(second)));
        Path directory =
                (out == null ? Path.of("results", "gate") : out).resolve(old.digest() + "-" + changed.digest());
        BenchReport.requireReplaceable(directory);
        Path page;
        try (CampaignRunner runner = CampaignRunner.open(
                directory,
                new LocalBackend(1, Duration.ZERO),
                spec.commandLine().getErr())) {
            page = bench.run(runner).writeInto(directory);
        }
        int exitCode = print(Gate.ofVariants(directory, BEFORE, AFTER, margins));
        spec.commandLine()
                .getOut()
                .println("Before is " + old + ", and after is " + changed + ". The runs are in " + page);
        return exitCode;
    }

    private Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        putIfGiven(values, Variant.TIME, time);
        putIfGiven(values, Variant.ITERATIONS, iterations);
        putIfGiven(values, Variant.THREADS, threads);
        putIfGiven(values, Variant.ISLANDS, islands);
        putIfGiven(values, Variant.CORES, cores);
        return values;
    }

    private static void putIfGiven(Map<String, String> values, String name, @Nullable String value) {
        if (value != null) {
            values.put(name, value);
        }
    }

    private int print(Gate gate) {
        spec.commandLine().getOut().print(gate.toText());
        return gate.passes() ? ExitCodes.DONE : ExitCodes.FAULTS_FOUND;
    }
}
