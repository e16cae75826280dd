package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.binroute.Preset;
import org.binroute.SolverOptions;
import org.binroute.io.Config;
import org.binroute.io.ConfigFiles;
import org.binroute.io.ProgressFiles;
import org.binroute.io.text.TimeOfDay;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** Turns the flags of {@code solve} and its config file into solver options. Flags win over the file. */
final class SearchChoices {
    private SearchChoices() {}

    /** Everything but the times, the start plan and its trucks, which must wait for the problem. */
    static SolverOptions.Builder of(SolveCommand flags, PrintWriter err) {
        SolverOptions.Builder options = SolverOptions.builder();
        if (flags.config != null) {
            apply(flags.config, options, err);
        }
        apply(new Config(flags.threads, flags.islands, flags.preset, settings(flags.settings)), options);
        if (flags.iterations != null) {
            options.iterations(flags.iterations);
        }
        if (flags.day != null) {
            options.day(flags.day);
        }
        if (flags.fewerTrucks != null) {
            options.fewerTrucks(flags.fewerTrucks);
        }
        if (flags.maxMoves != null) {
            options.maxMoves(flags.maxMoves);
        }
        options.areas(flags.areas);
        if (flags.seed != null) {
            options.seed(flags.seed);
        }
        if (flags.statistics != null) {
            if (!flags.statistics.equals("counts") && !flags.statistics.equals("all")) {
                throw new InputException("--statistics takes counts or all, not '" + flags.statistics + "'");
            }
            options.profiled(flags.statistics.equals("all"));
        }
        return options;
    }

    /** Adds the start plan, and what the flags say of its day and its trucks. */
    static void start(SolveCommand flags, Problem problem, @Nullable Plan start, SolverOptions.Builder options) {
        if (flags.from != null) {
            options.from(TimeOfDay.parse("--from", flags.from, problem));
        }
        if (start == null) {
            if (flags.progress != null || !flags.retired.isEmpty()) {
                throw new InputException((flags.progress != null ? "--progress" : "--retire") + " needs a start plan");
            }
            return;
        }
        options.start(start);
        for (String truck : flags.retired) {
            options.retire(
                    truck.matches("\\d{1,9}")
                            ? Integer.parseInt(truck)
                            : ProgressFiles.routeOf(truck, problem, start, flags.day));
        }
        if (flags.progress != null) {
            ProgressFiles.read(flags.progress, problem, start, flags.day).forEach(options::progress);
        }
    }

    /** The solver's own warnings, and one for threads that would have to share cores. */
    static List<String> warnings(SolverOptions chosen, int cores) {
        List<String> warnings = new ArrayList<>(chosen.warnings());
        if (chosen.threads() > cores) {
            warnings.add(chosen.threads() + " threads must share " + Words.count(cores, "core")
                    + ", which gains nothing, and makes a timed run's plan dearer. Leave --threads out.");
        }
        return warnings;
    }

    static String label(Preset preset) {
        return preset.name().toLowerCase(Locale.ROOT);
    }

    private static void apply(Path file, SolverOptions.Builder options, PrintWriter err) {
        List<String> retired = new ArrayList<>();
        Config config = ConfigFiles.read(file, retired);
        for (String name : retired) {
            err.println("Warning: " + file + ": the setting " + name + " is retired, and is left out.");
        }
        try {
            apply(config, options);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private static void apply(Config config, SolverOptions.Builder options) {
        if (config.threads() != null) {
            options.threads(config.threads());
        }
        if (config.islands() != null) {
            options.islands(config.islands());
        }
        if (config.preset() != null) {
            options.preset(preset(config.preset()));
        }
        for (Map.Entry<String, String> setting : config.settings().entrySet()) {
            options.set(setting.getKey(), setting.getValue());
        }
    }

    private static Preset preset(String name) {
        for (Preset preset : Preset.values()) {
            if (preset.name().equalsIgnoreCase(name)) {
                return preset;
            }
        }
        throw new InputException("preset must be default or paper, not '" + name + "'");
    }

    private static Map<String, String> settings(List<String> assignments) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw new InputException("--set takes NAME=VALUE, not '" + assignment + "'");
            }
            settings.put(assignment.substring(0, equals), assignment.substring(equals + 1));
        }
        return settings;
    }
}
