package org.binroute.io.bins.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.io.bins.table.Column;
import org.binroute.io.bins.table.Columns;
import org.binroute.io.bins.table.Role;
import org.binroute.io.bins.table.Row;
import org.binroute.io.bins.table.Table;
import org.binroute.io.bins.table.TableOptions;
import org.binroute.io.bins.value.BadValue;
import org.binroute.io.bins.value.Numbers;
import org.binroute.io.bins.value.Words;
import org.binroute.model.GeoPosition;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads where each row of a table lies. */
public final class Positions {
    private static final Pattern WKT = Pattern.compile("(?is)(?:SRID=(\\d{1,6});\\s*)?((?:MULTI)?(?:POINT|POLYGON).*)");
    private static final Pattern SEXAGESIMAL = Pattern.compile("(?i)([NSEW-]?)\\h*([\\d.,]+)\\h*[°º]?"
            + "(?:\\h*([\\d.,]+)\\h*['′’])?(?:\\h*([\\d.,]+)\\h*(?:[\"″”]|''))?\\h*([NSEW]?)");
    private static final List<String> PAIR_MARKS = List.of("\\h*;\\h*", ",\\h+", "(?<=[\\dNSns])\\h+(?=[-+\\d])", ",");

    private final Table table;
    private final boolean swapped;
    private final @Nullable Integer epsg;
    private final Map<@Nullable Integer, Projection> projections = new HashMap<>();

    private Positions(Table table, TableOptions options) {
        this.table = table;
        swapped = options.swapLatLon();
        epsg = options.epsg() == null ? table.epsg() : options.epsg();
    }

    public static Function<Row, GeoPosition> find(Columns columns, TableOptions options) {
        return new Positions(columns.table(), options).choose(columns);
    }

    private Function<Row, GeoPosition> choose(Columns columns) {
        try {
            projections.put(epsg, new Projection(epsg));
        } catch (BadValue e) {
            throw table.error(e.reason());
        }
        boolean degrees = columns.has(Role.LAT) && columns.has(Role.LON);
        boolean plane = columns.has(Role.X) && columns.has(Role.Y);
        if (degrees && (columns.isChosen(Role.LAT) || columns.isChosen(Role.LON))) {
            return twoColumns(columns, Role.LAT, Role.LON);
        }
        if (plane && (columns.isChosen(Role.X) || (epsg != null && table.epsg() == null))) {
            return twoColumns(columns, Role.Y, Role.X);
        }
        // A feature's geometry outranks any copy of it among its properties.
        boolean geometry = table.find("geometry").isPresent();
        if (columns.isChosen(Role.POSITION) || geometry || !degrees) {
            Column cell = columns.take(Role.POSITION, this::holdsPositions).orElse(null);
            if (cell != null) {
                return row -> cell.read(row, text -> oneCell(cell, text));
            }
        }
        if (degrees) {
            return twoColumns(columns, Role.LAT, Role.LON);
        }
        if (plane) {
            return twoColumns(columns, Role.Y, Role.X);
        }
        throw table.error("found no coordinates among the columns " + table.headings()
                + "; name them with --column lat=HEADING --column lon=HEADING, or --column position=HEADING");
    }

    private Function<Row, GeoPosition> twoColumns(Columns columns, Role northRole, Role eastRole) {
        Column north = columns.take(northRole).orElseThrow();
        Column east = columns.take(eastRole).orElseThrow();
        return row -> {
            double y = north.read(row, Positions::ordinate);
            return place(epsg, east.read(row, Positions::ordinate), y);
        };
    }

    private boolean holdsPositions(Column column) {
        return table.values(column).stream()
                .anyMatch(text -> text.startsWith("{")
                        || WKT.matcher(text).matches()
                        || text.matches("[^\\p{L}]*\\d[.,°]\\h*\\d.*[,;\\h].*\\d.*"));
    }

    private GeoPosition oneCell(Column column, String text) {
        if (text.startsWith("{")) {
            return middle(epsg, GeoJson.geometry(text));
        }
        Matcher wkt = WKT.matcher(text);
        if (wkt.matches()) {
            return middle(wkt.group(1) == null ? epsg : Integer.valueOf(wkt.group(1)), shape(wkt.group(2)));
        }
        Coordinate pair = pair(text);
        String heading = String.join("", Words.ofHeading(column.heading()));
        boolean eastFirst = heading.matches("lo?ng?(itude)?lat.*")
                || (heading.equals("coordinates") && text.startsWith("["))
                || (epsg != null && Math.abs(pair.x) > 180);
        return eastFirst ? place(epsg, pair.x, pair.y) : place(epsg, pair.y, pair.x);
    }

    private static Geometry shape(String wkt) {
        try {
            return new WKTReader().read(wkt);
        } catch (ParseException | IllegalArgumentException e) {
            throw BadValue.expected("WKT such as POINT (16.37 48.21)", wkt);
        }
    }

    private GeoPosition middle(@Nullable Integer system, Geometry shape) {
        if (shape.isEmpty()) {
            throw new BadValue("the geometry is empty");
        }
        Coordinate middle = shape.getCentroid().getCoordinate();
        return place(system, middle.x, middle.y);
    }

    private GeoPosition place(@Nullable Integer system, double east, double north) {
        Projection projection = projections.computeIfAbsent(system, Projection::new);
        return swapped ? projection.toGlobe(north, east) : projection.toGlobe(east, north);
    }

    /** Two numbers in one text, in the order written. */
    public static Coordinate pair(String text) {
        String bare = text.replaceAll("^[(\\[]\\h*|\\h*[)\\]]$", "");
        for (String mark : PAIR_MARKS) {
            String[] halves = bare.split(mark, -1);
            // "48,21" is one number with a decimal comma, not a pair.
            if (halves.length == 2 && !bare.matches("-?\\d+,\\d+")) {
                return new Coordinate(ordinate(halves[0].strip()), ordinate(halves[1].strip()));
            }
        }
        throw BadValue.expected("a position such as 48.21, 16.37", text);
    }

    /** A plain number, or degrees such as 48°12'30"N. */
    private static double ordinate(String text) {
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (Numbers.isNumber(text) || !parts.matches()) {
            return Numbers.decimal(text);
        }
        double degrees = Numbers.decimal(parts.group(2))
                + (parts.group(3) == null ? 0 : Numbers.decimal(parts.group(3)) / 60)
                + (parts.group(4) == null ? 0 : Numbers.decimal(parts.group(4)) / 3600);
        return (parts.group(1) + parts.group(5)).matches("[-SWsw]+") ? -degrees : degrees;
    }
}
