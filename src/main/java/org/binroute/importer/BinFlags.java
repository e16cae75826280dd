package org.binroute.importer;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.DecimalMark;
import org.binroute.importer.waste.AmountOptions;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a bin list, which the command line and the service share. */
public final class BinFlags {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description =
                    "Take a column for a role; ROLE= takes none. Roles: lat, lon, x, y, position, lat-lon, lon-lat, id, name,"
                            + " type, amount, volume, count, fill, must-wash, windows, open, close, trucks, service-time, wash-time,"
                            + " side, note, priority, skip-cost, day, frequency, patterns, wash-frequency, waste-per-day,"
                            + " fill-per-day, bin-capacity, week, round, order, lock, together, street, houses.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--where",
            paramLabel = "HEADING=VALUES",
            description =
                    "Keep only rows with one of these values, or with != those without; <, <=, > and >= compare numbers. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--days",
            paramLabel = "DAYS",
            description = "Plan these days, such as Fri or Wed-Fri, and not the fleet file's.")
    private @Nullable String days;

    @Option(
            names = "--streets",
            description = "Collect along streets: the list's points are houses, and its polygons districts.")
    private boolean streets;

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

    public BinOptions options() {
        if (groupBy != null && groupWithin != null) {
            throw new InputException("choose one of --group-by and --group-within");
        }
        if (groupWithin != null && !(groupWithin >= 0 && groupWithin <= 10_000)) {
            throw new InputException("--group-within takes 0 to 10000 metres, not " + groupWithin);
        }
        TableOptions table =
                new TableOptions(columns, where, epsg, swapLatLon, sheet, encoding, delimiter, decimal, skipBadRows);
        return new BinOptions(table, new AmountOptions(typeColumns, fillScale), groupBy, groupWithin, days, streets);
    }
}
