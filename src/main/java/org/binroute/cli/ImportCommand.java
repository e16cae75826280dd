package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.binroute.importer.BinFlags;
import org.binroute.importer.Importer;
import org.binroute.importer.value.Notes;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.Destination;
import org.binroute.io.text.FileKind;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.roads.OsmRoads;
import org.binroute.roads.Roads;
import org.binroute.roads.osrm.OsrmRoads;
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
            "Make a problem from a town's list of bins or streets and a fleet file.",
            "Start with --template. Columns are found by name, and the output says what each was taken for."
        })
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "BINS",
            description = "A CSV, XLSX, GeoJSON, JSON, Shapefile, GeoPackage, KML, KMZ, OSM or ZIP file.")
    private @Nullable Path bins;

    @Option(names = "--fleet", paramLabel = "FILE", description = "Trucks, depots, sites and washing, in YAML.")
    private @Nullable Path fleet;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write (default: problem.json).")
    private @Nullable Path out;

    @Option(names = "--today", paramLabel = "FILE", description = "Also write the list's own rounds as a plan.")
    private @Nullable Path today;

    @Option(names = "--template", description = "Print a commented fleet file, or write it to --out.")
    private boolean template;

    @Mixin
    private BinFlags flags = new BinFlags();

    @Option(names = "--osm", paramLabel = "FILE", description = "Measure roads offline on an OpenStreetMap extract.")
    private @Nullable Path osm;

    @Option(names = "--osrm", paramLabel = "URL", description = "Send the positions to this OSRM server for roads.")
    private @Nullable String osrm;

    @Option(names = "--osrm-size", paramLabel = "N", description = "The most places in a request (default: 100).")
    private int osrmSize = 100;

    @Option(names = "--osrm-timeout", paramLabel = "TIME", description = "The wait for each reply (default: 30s).")
    private Duration osrmTimeout = Duration.ofSeconds(30);

    @Override
    public Integer call() {
        PrintWriter stderr = spec.commandLine().getErr();
        PrintWriter stdout = OutputFiles.isStandardOutput(out) || OutputFiles.isStandardOutput(today)
                ? stderr
                : spec.commandLine().getOut();
        if (template) {
            return writeTemplate(stdout);
        }
        if (bins == null || fleet == null) {
            throw new InputException(
                    "import needs a bin list and --fleet FILE; 'import --template' prints a fleet file");
        }
        Path target = out == null ? Path.of("problem.json") : out;
        if (today != null && TextFiles.extension(today).equals("sol")) {
            throw new InputException(today, "today's rounds are written as JSON, so name a .json file");
        }
        new OutputFiles()
                .keeping(bins, fleet, osm)
                .add(target, FileKind.PROBLEM)
                .add(today, FileKind.PLAN);
        Notes notes = new Notes(fact -> print(stdout, fact), warning -> print(stderr, "warning: " + warning));
        Importer.Result result = Importer.read(bins, fleet, flags.options(), roads(), today != null, notes);
        Problem problem = result.problem();
        if (today == null) {
            ProblemFiles.write(problem, target);
        } else {
            PlanFiles.writeWithProblem(problem, target, result.today().orElseThrow(), today);
        }
        summarise(problem, target, stdout);
        if (today != null) {
            print(stdout, "Wrote " + today);
        }
        return ExitCodes.DONE;
    }

    private int writeTemplate(PrintWriter stdout) {
        if (bins != null || fleet != null || today != null) {
            throw new InputException("--template takes only --out FILE");
        }
        if (out == null) {
            stdout.print(Importer.template());
            stdout.flush();
        } else if (Destination.isFile(out) && out.toFile().length() > 0) {
            throw new InputException(out + ": exists already, and a template would overwrite it");
        } else {
            AtomicFiles.write(out, Importer.template());
        }
        return ExitCodes.DONE;
    }

    private @Nullable Roads roads() {
        if (osm != null && osrm != null) {
            throw new InputException("choose one of --osm and --osrm");
        }
        if (osm != null) {
            return new OsmRoads(osm);
        }
        return osrm == null ? null : new OsrmRoads(osrm, osrmSize, osrmTimeout);
    }

    private static void summarise(Problem problem, Path target, PrintWriter stdout) {
        stdout.printf(
                Locale.ROOT,
                "Wrote %s: points %d (must wash %d), depots %d, sites %d, stations %d, truck types %d%n",
                target,
                problem.points().size(),
                problem.points().stream().filter(Point::mustWash).count(),
                problem.depots().size(),
                problem.separationSites().size(),
                problem.waterStations().size(),
                problem.vehicleTypes().size());
        for (int type = 0; type < problem.wasteTypes().size(); type++) {
            double total = 0;
            for (Point point : problem.points()) {
                total += point.waste(type) * timesInCycle(problem, point);
            }
            stdout.printf(
                    Locale.ROOT,
                    "  %s: %.1f %s%n",
                    problem.wasteTypes().get(type),
                    total,
                    problem.days().isEmpty() ? "in all" : "in a cycle");
        }
        stdout.flush();
    }

    private static int timesInCycle(Problem problem, Point point) {
        if (point.buildsUp()) {
            return problem.week().length();
        }
        return point.frequency()
                .orElse(point.patterns().map(patterns -> patterns.get(0).size()).orElse(1));
    }

    /** Flushes each line, so that facts and warnings keep their order on a terminal. */
    private static void print(PrintWriter writer, String line) {
        writer.println(Words.printable(line));
        writer.flush();
    }
}
