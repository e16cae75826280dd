package org.binroute.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.study.generate.CvrpGenerator;
import org.binroute.study.generate.Demands;
import org.binroute.study.generate.DepotSpot;
import org.binroute.study.generate.Factors;
import org.binroute.study.generate.Generator;
import org.binroute.study.generate.Recipe;
import org.binroute.study.generate.SiteRing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
    private static final List<String> CVRP_OPTIONS = List.of("--demands", "--route-length");

    @Spec
    CommandSpec spec;

    @Option(names = "--layout", description = "A0 (clustered), A1 (random, the default) or A2 (half of each).")
    Recipe.Layout layout = Recipe.Layout.A1;

    @Option(names = "--points", paramLabel = "N", description = "1 to 20000 (default 100).")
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

    @Override
    public Integer call() throws IOException {
        boolean toFile = out.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        refuse(all, List.of("--layout", "--points", "--seed"), "with --all");
        refuse(cvrp, ROUND_OPTIONS, "with --cvrp");
        refuse(cvrp || plain, WASHING_OPTIONS, "without washing");
        refuse(!cvrp, CVRP_OPTIONS, "without --cvrp");
        if (all && toFile) {
            throw new InputException(out + ": --all writes many files, so --out must name a folder");
        }
        if (!toFile && Files.isRegularFile(out)) {
            throw new InputException(out + ": --out must name a .json file or a folder");
        }
        for (Recipe recipe : all ? Recipe.standardSet() : List.of(new Recipe(layout, points, seed))) {
            Problem problem = cvrp
                    ? CvrpGenerator.generate(recipe, depot, demands, routeLength)
                    : Generator.generate(recipe, factors());
            Path file = toFile ? out : out.resolve(problem.name() + ".json");
            if (!toFile) {
                Files.createDirectories(out.toAbsolutePath());
            }
            ProblemFiles.write(problem, file);
            spec.commandLine().getOut().println(file);
        }
        return ExitCodes.DONE;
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
