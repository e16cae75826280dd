package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.binroute.io.text.TextFiles;
import org.binroute.study.bench.Campaign;
import org.binroute.study.campaign.CampaignRunner;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;
import org.binroute.study.compare.Comparison;
import org.binroute.study.compare.ComparisonReport;
import org.binroute.study.compare.Question;
import org.binroute.study.compare.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Ask what if: solve variants of a problem and set them against the base.",
            "Each listed value is one variant; with none, the usual ones are tried. An amount is 600, +100, -100 or"
                    + " x1.5, and @TYPE after it names one vehicle type. Give the same command again to resume."
        })
final class CompareCommand implements Callable<Integer> {
    /** Without it, a timed base would run on a cold JVM and its variants on a warm one. */
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "Problems (files, directories or patterns), or a comparison file (.yaml), or that and then"
                    + " problems to use instead of its own.")
    private List<String> inputs = List.of();

    @Mixin
    private FactorOptions factors;

    @Option(names = "--variant", paramLabel = "CHANGES", description = "Several changes at once: tank=600,fleet=-1.")
    private List<String> combined = new ArrayList<>();

    @Option(names = "--base", paramLabel = "CHANGES", description = "Changes to the base, and so to every variant.")
    private @Nullable String base;

    @Option(names = "--today", paramLabel = "PLAN", description = "Start from these rounds, and compare with them too.")
    private @Nullable Path today;

    @Option(names = "--seeds", paramLabel = "N", description = "Run seeds 1 to N (default: 3).")
    private @Nullable Integer seeds;

    @Option(names = "--time", paramLabel = "TIME", description = "For each of a variant's two solves (default: 2s).")
    private @Nullable String time;

    @Option(names = "--iterations", paramLabel = "N", description = "Iterations for each island, instead of a time.")
    private @Nullable String iterations;

    @Option(names = "--threads", paramLabel = "T", description = "For each solve (default: one a core).")
    private @Nullable String threads;

    @Option(names = "--islands", paramLabel = "I", description = "For each solve (default: one a thread).")
    private @Nullable String islands;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where results are kept, and resumed from (default: results/NAME).")
    private @Nullable Path out;

    @Mixin
    private BackendOptions backend;

    @Mixin
    private RoundingOption rounding;

    @Override
    public Integer call() {
        Question question = question();
        Comparison comparison = new Comparison(question);
        Path directory = out == null ? Path.of("results", question.name()) : out;
        ComparisonReport.requireReplaceable(directory);
        Duration warmUp = question.solver().value(Variant.TIME).isPresent() ? WARM_UP : Duration.ZERO;
        try (CampaignRunner runner = CampaignRunner.open(
                directory, backend.open(warmUp), spec.commandLine().getErr())) {
            ComparisonReport report = comparison.run(runner);
            PrintWriter printer = spec.commandLine().getOut();
            printer.print(report.toText());
            printer.println("Wrote " + report.writeInto(directory) + ", with summary.csv and runs.csv beside it.");
            return ExitCodes.DONE;
        }
    }

    /** Flags override the file. */
    private Question question() {
        boolean fromFile = inputs.get(0).toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
        List<Path> problems = inputs.stream()
                .skip(fromFile ? 1 : 0)
                .flatMap(name -> InstanceFiles.find(Path.of(""), name).stream())
                .toList();
        Question given = fromFile
                ? Question.read(Path.of(inputs.get(0)))
                : Question.named(problems.size() == 1 ? TextFiles.stem(problems.get(0)) : "compare");
        List<Scenario> variants = new ArrayList<>(factors.variants());
        combined.forEach(changes -> variants.add(Scenario.parse(changes)));
        return new Question(
                given.name(),
                problems.isEmpty() ? given.problems() : problems,
                rounding.or(given.rounding()),
                today == null ? given.today() : today,
                base == null ? given.base() : Scenario.parse(base),
                variants.isEmpty() ? given.variants() : variants,
                withFlags(given.solver()),
                seeds == null ? given.seeds() : Campaign.firstSeeds(seeds));
    }

    private Variant withFlags(Variant solver) {
        Map<String, String> flags = new LinkedHashMap<>();
        Optional.ofNullable(time).ifPresent(value -> flags.put(Variant.TIME, value));
        Optional.ofNullable(iterations).ifPresent(value -> flags.put(Variant.ITERATIONS, value));
        Optional.ofNullable(threads).ifPresent(value -> flags.put(Variant.THREADS, value));
        Optional.ofNullable(islands).ifPresent(value -> flags.put(Variant.ISLANDS, value));
        return Outline.withoutBudgetIfAmong(solver, flags).withAll(flags);
    }
}
