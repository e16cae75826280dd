package org.binroute.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.binroute.SolverOptions;
import org.binroute.io.text.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of {@code solve}; {@link SolveRun} does the work. */
@Command(
        description = {
            "Plan the rounds of a problem, and print the checked plan's cost.",
            "Ctrl-C ends the search early and keeps the best plan so far."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        modelTransformer = SolveCommand.SettingsFooter.class)
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", description = "A JSON problem, or a research file such as VRPLIB.")
    Path problem;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Wall time of the whole process, such as 500ms, 10s or 2m. Without this and --iterations: "
                    + "10s, or the paper's own stopping rule under its preset.")
    @Nullable
    Duration time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Iterations for each island. Without --time, the seed and --islands then decide the plan.")
    @Nullable
    Long iterations;

    @Option(names = "--threads", paramLabel = "T", description = "Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(names = "--islands", paramLabel = "I", description = "Default: one for each thread.")
    @Nullable
    Integer islands;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    @Nullable
    Long seed;

    @Option(names = "--preset", paramLabel = "NAME", description = "default, or paper for the search as published.")
    @Nullable
    String preset;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change a setting listed below. May repeat.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--config", paramLabel = "FILE", description = "Options as 'tune' writes them. Flags win.")
    @Nullable
    Path config;

    @Option(names = "--start", paramLabel = "PLAN", description = "Resume from this plan; a stale one is repaired.")
    @Nullable
    Path start;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description =
                    "Re-plan the --start from this time of day, such as 12:00. Stops that are begun or being driven to stay as they are.")
    @Nullable
    String from;

    @Option(names = "--day", paramLabel = "DAY", description = "In a week, the day to re-plan. The others stay.")
    @Nullable
    String day;

    @Option(
            names = "--progress",
            paramLabel = "FILE",
            description = "What the trucks have done and missed by --from, where they are, and their delays.")
    @Nullable
    Path progress;

    @Option(
            names = "--retire",
            paramLabel = "TRUCK",
            description = "Give this truck no further points: a crew's name, or a route of the --start, counted from 1."
                    + " May repeat.")
    List<String> retired = new ArrayList<>();

    @Option(
            names = "--unlock",
            paramLabel = "FILE",
            description = "Lift the locks of retired trucks, and write the problem without them to FILE.")
    @Nullable
    Path unlock;

    @Option(
            names = "--fewer-trucks",
            paramLabel = "N",
            description = "Do with so many trucks fewer than the --start, and move as few points as possible.")
    @Nullable
    Integer fewerTrucks;

    @Option(
            names = "--max-moves",
            paramLabel = "N",
            description = "Move at most so many points of the --start to another truck or day.")
    @Nullable
    Integer maxMoves;

    @Option(names = "--areas", description = "Keep each truck's points together, for a little more driving.")
    boolean areas;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the plan, as JSON or .sol.")
    @Nullable
    Path out;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description =
                    "Write a .html, .csv, .xlsx, .geojson or .gpx report, or the crews' slips as .txt. May repeat.")
    List<Path> reports = new ArrayList<>();

    @Mixin
    TileOptions tiles = new TileOptions();

    @Mixin
    RoundingOption rounding = new RoundingOption();

    @Option(
            names = "--statistics",
            paramLabel = "KIND",
            description = "Add the search's statistics to the plan's file: counts, or all for latencies too.")
    @Nullable
    String statistics;

    /**
     * Reads the usual spelling, a problem and {@code --option value} pairs, without picocli, whose start would take a
     * sixth of a one-second budget. It is empty for any other spelling and any mistake: those are left to picocli.
     */
    static Optional<SolveCommand> ofPlain(List<String> args) {
        SolveCommand command = new SolveCommand();
        List<String> seen = new ArrayList<>();
        try {
            for (Iterator<String> words = args.iterator(); words.hasNext(); ) {
                String word = words.next();
                if (word.equals("--areas") && !command.areas) {
                    command.areas = true;
                    continue;
                }
                boolean named = word.startsWith("-") && words.hasNext();
                String name = named ? word : "PROBLEM";
                String value = named ? words.next() : word;
                boolean repeated = seen.contains(name)
                        && !List.of("--set", "--report", "--retire").contains(name);
                if (repeated || value.startsWith("-") || !command.take(name, value)) {
                    return Optional.empty();
                }
                seen.add(name);
            }
        } catch (IllegalArgumentException badValue) {
            return Optional.empty();
        }
        return seen.contains("PROBLEM") ? Optional.of(command) : Optional.empty();
    }

    private boolean take(String name, String value) {
        switch (name) {
            case "PROBLEM" -> problem = Path.of(value);
            case "--time" -> time = Durations.parse(value);
            case "--iterations" -> iterations = Long.valueOf(value);
            case "--threads" -> threads = Integer.valueOf(value);
            case "--islands" -> islands = Integer.valueOf(value);
            case "--seed" -> seed = Long.valueOf(value);
            case "--preset" -> preset = value;
            case "--rounding" -> rounding.name = value;
            case "--set" -> settings.add(value);
            case "--config" -> config = Path.of(value);
            case "--start" -> start = Path.of(value);
            case "--from" -> from = value;
            case "--day" -> day = value;
            case "--progress" -> progress = Path.of(value);
            case "--retire" -> retired.add(value);
            case "--unlock" -> unlock = Path.of(value);
            case "--fewer-trucks" -> fewerTrucks = Integer.valueOf(value);
            case "--max-moves" -> maxMoves = Integer.valueOf(value);
            case "--out" -> out = Path.of(value);
            case "--report" -> reports.add(Path.of(value));
            case "--statistics" -> statistics = value;
            case "--tiles" -> tiles.address = value;
            case "--tiles-credit" -> tiles.credit = value;
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public Integer call() {
        CommandLine line = spec.commandLine();
        return new SolveRun(this, line.getOut(), line.getErr()).run();
    }

    /** Ends the help with the settings that the solver knows. */
    static final class SettingsFooter implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            List<String> lines = new ArrayList<>(List.of("", "Settings:"));
            for (Map.Entry<String, String> setting :
                    SolverOptions.knownSettings().entrySet()) {
                lines.add("  " + setting.getKey() + ": " + setting.getValue().replace("%", "%%"));
            }
            command.usageMessage().footer(lines.toArray(new String[0]));
            return command;
        }
    }
}
