package org.binroute.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.text.FileKind;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.study.generate.Approaches;
import org.binroute.study.generate.CvrpGenerator;
import org.binroute.study.generate.Demands;
import org.binroute.study.generate.DepotSpot;
import org.binroute.study.generate.Extras;
import org.binroute.study.generate.Factors;
import org.binroute.study.generate.Generator;
import org.binroute.study.generate.Kind;
import org.binroute.study.generate.Planted;
import org.binroute.study.generate.Recipe;
import org.binroute.study.generate.SiteRing;
import org.binroute.study.generate.StreetRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = {"Make seeded instances.", "The same options always give the same file."},
        sortOptions = false,
        abbreviateSynopsis = true)
final class GenerateCommand implements Callable<Integer> {
    private static final List<String> WASHING_OPTIONS = List.of("--tank", "--unwashed", "--centre");
    private static final List<String> ROUND_OPTIONS =
            List.of("--plain", "--no-compactor", "--site-count", "--sites", "--trucks", "--slack");
    private static final List<String> EXTRA_OPTIONS = List.of("--days", "--all-rules", "--approaches");
    private static final List<String> CVRP_OPTIONS = List.of("--demands", "--route-length");
    private static final List<String> RECIPE_OPTIONS = List.of("--layout", "--points", "--kind");
    private static final List<String> FAMILY_OPTIONS = List.of("--all", "--cvrp", "--depot");

    @Spec
    CommandSpec spec;

    @Option(names = "--layout", description = "A0 (clustered), A1 (random, the default) or A2 (half of each).")
    Recipe.Layout layout = Recipe.Layout.A1;

    @Option(names = "--points", paramLabel = "N", description = "1 to " + Limits.MAX_POINTS + " (default 100).")
    int points = 100;

    @Option(names = "--seed", paramLabel = "S", description = "The instance's number (default 1).")
    long seed = 1;

    @Option(names = "--all", description = "Make the whole standard set, from 10 to 500 points.")
    boolean all;

    @Option(names = "--out", paramLabel = "PATH", description = "A .json file, or a folder for NAME.json (default .).")
    Path out = Path.of("");

    @Option(names = "--depot", description = "centre, corner or random (default: drawn).")
    @Nullable
    DepotSpot depot;

    @Option(names = "--site-count", paramLabel = "N", description = "Separation sites (default: 2 or 3).")
    @Nullable
    Integer siteCount;

    @Option(names = "--sites", paramLabel = "REACH", description = "near, far, or a share of the town's radius.")
    @Nullable
    String sites;

    @Option(names = "--tank", paramLabel = "LITRES", description = "Default 400; less up to 20 points.")
    @Nullable
    Integer tank;

    @Option(names = "--unwashed", paramLabel = "PERCENT", description = "Of points outside the centre (default 10).")
    @Nullable
    Double unwashed;

    @Option(names = "--centre", paramLabel = "SIDE", description = "The must-wash square (default 800).")
    @Nullable
    Integer centre;

    @Option(names = "--trucks", paramLabel = "N", description = "Default: one for 60 to 90 points.")
    @Nullable
    Integer trucks;

    @Option(names = "--slack", paramLabel = "FACTOR", description = "Lengthen the shift (default 1).")
    double slack = 1;

    @Option(names = "--no-compactor", description = "Trucks cannot compact.")
    boolean noCompactor;

    @Option(names = "--plain", description = "No washing and no compactor.")
    boolean plain;

    @Option(names = "--days", paramLabel = "N", description = "Make a week of up to " + Extras.MAX_DAYS + " days.")
    int days = 1;

    @Option(names = "--all-rules", description = "Add the street rules and the planner rules.")
    boolean allRules;

    @Option(names = "--approaches", paramLabel = "KIND", description = "Two for each point: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Approaches approaches;

    @Option(names = "--cvrp", description = "A classic instance: one waste type, no sites, rounded legs, any fleet.")
    boolean cvrp;

    @Option(
            names = "--demands",
            description = "With --cvrp: unit, small-wide, small-narrow, large-wide, large-narrow, quadrant or"
                    + " few-large (default: drawn).")
    @Nullable
    Demands demands;

    @Option(names = "--route-length", paramLabel = "N", description = "With --cvrp: points a truck (default: drawn).")
    @Nullable
    Double routeLength;

    @Option(names = "--kind", paramLabel = "KIND", description = "Another kind of round: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Kind kind;

    @Option(
            names = "--plant",
            paramLabel = "RULE",
            description = "Add a rule to --problem so that --plan still holds: ${COMPLETION-CANDIDATES}.")
    @Nullable
    StreetRule plant;

    @Option(names = "--problem", paramLabel = "FILE", description = "With --plant: a problem with one vehicle type.")
    @Nullable
    Path problemFile;

    @Option(names = "--plan", paramLabel = "FILE", description = "With --plant: a valid plan that serves all points.")
    @Nullable
    Path planFile;

    @Mixin
    private RoundingOption rounding;

    @Override
    public Integer call() throws IOException {
        boolean toFile = out.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        refuse(all, List.of("--layout", "--points", "--seed"), "with --all");
        refuse(cvrp, ROUND_OPTIONS, "with --cvrp");
        refuse(cvrp, EXTRA_OPTIONS, "with --cvrp");
        refuse(cvrp || plain, WASHING_OPTIONS, "without washing");
        refuse(!cvrp, CVRP_OPTIONS, "without --cvrp");
        refuse(plant == null, List.of("--problem", "--plan"), "without --plant");
        refuse(plant != null, RECIPE_OPTIONS, "with --plant");
        for (List<String> options : List.of(FAMILY_OPTIONS, ROUND_OPTIONS, WASHING_OPTIONS, EXTRA_OPTIONS)) {
            refuse(plant != null, options, "with --plant");
            refuse(kind != null, options, "with --kind");
        }
        if (all && toFile) {
            throw new InputException(out + ": --all writes many files, so --out must name a folder");
        }
        if (!toFile && Files.isRegularFile(out)) {
            throw new InputException(out + ": --out must name a .json file or a folder");
        }
        if (plant != null) {
            writePlanted(plant, toFile);
        } else {
            for (Recipe recipe : all ? Recipe.standardSet() : List.of(new Recipe(layout, points, seed))) {
                if (days != 1 || allRules || approaches != null) {
                    write(new Extras(days, allRules, approaches).generate(recipe, factors()), toFile);
                } else {
                    write(generate(recipe), toFile);
                }
            }
        }
        return ExitCodes.DONE;
    }

    private Problem generate(Recipe recipe) {
        if (kind != null) {
            return kind.generate(recipe);
        }
        return cvrp
                ? CvrpGenerator.generate(recipe, depot, demands, routeLength)
                : Generator.generate(recipe, factors());
    }

    private void writePlanted(StreetRule rule, boolean toFile) throws IOException {
        if (problemFile == null || planFile == null) {
            throw new InputException("--plant needs --problem and --plan");
        }
        Problem given = rounding.read(problemFile, spec.commandLine().getErr());
        write(Planted.around(given, PlanFiles.read(planFile, given), rule, seed), toFile);
    }

    private void write(Planted planted, boolean toFile) throws IOException {
        Path file = fileFor(planted.problem(), toFile);
        Path beside = file.resolveSibling(TextFiles.stem(file) + ".plan.json");
        new OutputFiles().add(file, FileKind.PROBLEM).add(beside, FileKind.PLAN);
        write(planted.problem(), toFile);
        PlanFiles.write(planted.problem(), planted.plan(), beside);
        spec.commandLine().getOut().println(beside);
    }

    private Path fileFor(Problem problem, boolean toFile) throws IOException {
        if (toFile) {
            return out;
        }
        Files.createDirectories(out.toAbsolutePath());
        // A planted problem takes its name from a file, and a name may hold a slash.
        return out.resolve(problem.name().replaceAll("[^\\p{L}\\p{N}._-]", "_") + ".json");
    }

    private void write(Problem problem, boolean toFile) throws IOException {
        Path file = fileFor(problem, toFile);
        new OutputFiles().add(file, FileKind.PROBLEM);
        if (problem.points().stream().anyMatch(Place::hasApproaches)) {
            ProblemFiles.write(problem, file);
        } else {
            // Other solvers read these files too, and only approaches make a table too large to be plain.
            ProblemFiles.writePlain(problem, file);
        }
        spec.commandLine().getOut().println(file);
    }

    private Factors factors() {
        Factors factors = new Factors().slack(slack);
        Optional.ofNullable(depot).ifPresent(factors::depot);
        Optional.ofNullable(siteCount).ifPresent(factors::siteCount);
        Optional.ofNullable(sites).map(SiteRing::parse).ifPresent(factors::sites);
        Optional.ofNullable(tank).ifPresent(factors::tank);
        Optional.ofNullable(unwashed).ifPresent(factors::unwashedPercent);
        Optional.ofNullable(centre).ifPresent(factors::centreSide);
        Optional.ofNullable(trucks).ifPresent(factors::trucks);
        if (noCompactor) {
            factors.withoutCompactor();
        }
        return plain ? factors.plain() : factors;
    }

    private void refuse(boolean applies, List<String> options, String circumstance) {
        for (String option : options) {
            if (applies && spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new InputException(option + " has no meaning " + circumstance);
            }
        }
    }
}
