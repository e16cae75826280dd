package org.binroute.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code bench} and {@code tune} share. Each overrides the campaign file. */
final class CampaignOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A campaign file (.yaml), or instances (files, directories or patterns), or the first and "
                    + "then instances to use instead of its own.")
    private List<String> inputs = List.of();

    @Option(names = "--time", paramLabel = "TIME", description = "The time of each run (default: 10s).")
    private @Nullable String time;

    @Option(names = "--iterations", paramLabel = "N", description = "Iterations for each island, instead of a time.")
    private @Nullable String iterations;

    @Option(
            names = "--cores",
            paramLabel = "C,...",
            description =
                    "Core counts to try. A run is held to its cores; counts that this machine lacks are simulated.")
    private @Nullable String cores;

    @Option(names = "--threads", paramLabel = "T,...", description = "Thread counts to try.")
    private @Nullable String threads;

    @Option(names = "--islands", paramLabel = "I,...", description = "Island counts to try.")
    private @Nullable String islands;

    @Option(names = "--preset", paramLabel = "NAME,...", description = "Presets to try: default, paper.")
    private @Nullable String preset;

    @Option(names = "--set", paramLabel = "NAME=VALUE,...", description = "Values to try for a search setting.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--jvm",
            paramLabel = "WAY",
            description =
                    "cold: each run is a process of 'binroute solve' (default for timed runs). warm: runs share a JVM.")
    private @Nullable String jvm;

    @Option(
            names = "--warm-up",
            paramLabel = "TIME",
            description = "Unmeasured solving before the first warm run (default: 3s). Makes warm the default.")
    private @Nullable Duration warmUp;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where results are kept, and resumed from (default: results/NAME).")
    private @Nullable Path out;

    @Mixin
    private RoundingOption rounding;

    Optional<Path> file() {
        String first = inputs.get(0);
        return first.toLowerCase(Locale.ROOT).matches(".*\\.ya?ml") ? Optional.of(Path.of(first)) : Optional.empty();
    }

    Outline applyTo(Outline outline) {
        List<Path> instances = new ArrayList<>();
        inputs.stream()
                .skip(file().isPresent() ? 1 : 0)
                .forEach(name -> instances.addAll(InstanceFiles.find(Path.of(""), name)));
        Outline changed = outline.withAxes(axes()).withRounding(rounding.or(outline.rounding()));
        changed = instances.isEmpty() ? changed : changed.withInstances(instances);
        return warmUp == null ? changed : changed.withWarmUp(warmUp);
    }

    Path directoryOf(Outline outline) {
        return out == null ? Path.of("results", outline.name()) : out;
    }

    private Map<String, List<String>> axes() {
        Map<String, List<String>> axes = new LinkedHashMap<>();
        add(axes, Variant.TIME, time);
        add(axes, Variant.ITERATIONS, iterations);
        add(axes, Variant.PRESET, preset);
        add(axes, Variant.ISLANDS, islands);
        add(axes, Variant.THREADS, threads);
        add(axes, Variant.CORES, cores);
        add(axes, Variant.JVM, jvm);
        settings.forEach((name, values) -> add(axes, name, values));
        return axes;
    }

    private static void add(Map<String, List<String>> axes, String name, @Nullable String values) {
        if (values != null) {
            axes.put(name, List.of(values.strip().split("\\s*,\\s*", -1)));
        }
    }
}
