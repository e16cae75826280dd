package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.binroute.importer.BinOptions;
import org.binroute.importer.Importer;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.DecimalMark;
import org.binroute.importer.value.Notes;
import org.binroute.importer.waste.AmountOptions;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        sortOptions = false,
        description = {
            "Make a problem from a town's bin list and a fleet file.",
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

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description =
                    "Take a column for a role; ROLE= takes none. Roles: lat, lon, x, y, position, lat-lon, lon-lat, id, name,"
                            + " type, amount, volume, count, fill, must-wash, windows, open, close, trucks, service-time, wash-time,"
                            + " side, note, priority, skip-cost, day, frequency, patterns, wash-frequency, waste-per-day,"
                            + " fill-per-day, bin-capacity, round, order.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--where",
            paramLabel = "HEADING=VALUES",
            description = "Keep only rows with one of these values, or with != those without. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(names = "--group-by", paramLabel = "HEADING", description = "Join rows with the same value into a point.")
    private @Nullable String groupBy;

    @Option(names = "--group-within", paramLabel = "METRES", description = "Join rows this near into a point.")
    private @Nullable Double groupWithin;

    @Option(names = "--type-columns", paramLabel = "amounts|counts", description = "What a column for a type holds.")
    private AmountOptions.@Nullable TypeColumns typeColumns;

    @Option(names = "--fill-scale", paramLabel = "percent|fraction", description = "Whether a full bin is 100 or 1.")
    private AmountOptions.@Nullable FillScale fillScale;

    @Option(names = "--epsg", paramLabel = "CODE", description = "The system of projected coordinates, such as 25830.")
    private @Nullable Integer epsg;

    @Option(names = "--swap-lat-lon", description = "Read each position the other way round.")
    private boolean swapLatLon;

    @Option(
            names = {"--sheet", "--layer"},
            paramLabel = "NAME",
            description = "The sheet of a workbook, or the layer of a GeoPackage or archive.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of a text file.")
    private @Nullable Charset encoding;

    @Option(names = "--delimiter", paramLabel = "MARK", description = "What stands between cells: a character or tab.")
    private @Nullable String delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark of amounts.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--skip-bad-rows", description = "Leave out rows that cannot be read, with a warning for each.")
    private boolean skipBadRows;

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
        Importer.Result result = Importer.read(bins, fleet, options(), roads(), today != null, notes);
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

    private BinOptions options() {
        if (groupBy != null && groupWithin != null) {
            throw new InputException("choose one of --group-by and --group-within");
        }
        if (groupWithin != null && !(groupWithin >= 0 && groupWithin <= 10_000)) {
            throw new InputException("--group-within takes 0 to 10000 metres, not " + groupWithin);
        }
        TableOptions table =
                new TableOptions(columns, where, epsg, swapLatLon, sheet, encoding, delimiter, decimal, skipBadRows);
        return new BinOptions(table, new AmountOptions(typeColumns, fillScale), groupBy, groupWithin);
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
