package org.binroute.importer.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.geo.Notation.Order;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Words;
import org.binroute.model.GeoPosition;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Finds the columns that say where each row of a table lies, and reads them. */
public final class Positions {
    private static final int ROWS_SAMPLED = 500;
    private static final List<Role> CELL_ROLES = List.of(Role.POSITION, Role.LAT_LON, Role.LON_LAT);
    private static final String SWAP = "add --swap-lat-lon";

    private final Columns columns;
    private final Table table;
    private final TableOptions options;
    private final @Nullable String system;
    private final UnaryOperator<Geometry> reduce;

    /** A row's coordinates, with the one that is assumed to point east as x. */
    private record Written(Notation notation, Geometry shape) {
        Coordinate typical() {
            return shape.getCoordinate();
        }
    }

    private Positions(Columns columns, TableOptions options, UnaryOperator<Geometry> reduce) {
        this.reduce = reduce;
        this.columns = columns;
        this.options = options;
        table = columns.table();
        system = options.epsg() == null ? table.system() : "EPSG:" + options.epsg();
    }

    /**
     * Takes the columns of coordinates, and gives the reader of a row's position.
     *
     * @param landmarks places known to be near, which settle a doubtful order of coordinates
     */
    public static Function<Row, GeoPosition> find(
            Columns columns, TableOptions options, List<GeoPosition> landmarks, Notes notes) {
        return find(columns, options, landmarks, notes, shape -> Shapes.point(Shapes.middle(shape)))
                .andThen(point -> Globe.of(point.getCoordinate()));
    }

    /** As {@link #find}, but lines and polygons stay what they are. Their x is the longitude. */
    public static Function<Row, Geometry> shapes(
            Columns columns, TableOptions options, List<GeoPosition> landmarks, Notes notes) {
        return find(columns, options, landmarks, notes, UnaryOperator.identity());
    }

    /** Whether a table says where its rows lie. */
    public static boolean areGiven(Columns columns) {
        return hasTwoColumns(columns)
                || CELL_ROLES.stream().anyMatch(columns::isChosen)
                || columns.free().stream().anyMatch(column -> isMostly(columns.table(), column, Positions::isPosition));
    }

    /** Whether most of a table's rows are drawn as lines. */
    public static boolean areLines(Columns columns) {
        Table table = columns.table();
        return !hasTwoColumns(columns)
                && table.columns().stream().anyMatch(column -> isMostly(table, column, Shapes::isLine));
    }

    private static boolean hasTwoColumns(Columns columns) {
        return (columns.has(Role.LAT) && columns.has(Role.LON)) || (columns.has(Role.X) && columns.has(Role.Y));
    }

    private static boolean isMostly(Table table, Column column, Predicate<String> test) {
        List<Row> some = sample(table);
        return 2 * some.stream().map(column::text).filter(test).count() > some.size();
    }

    private static List<Row> sample(Table table) {
        int size = table.rows().size();
        return IntStream.iterate(0, index -> index < size, index -> index + 1 + size / ROWS_SAMPLED)
                .mapToObj(table.rows()::get)
                .toList();
    }

    private static Function<Row, Geometry> find(
            Columns columns,
            TableOptions options,
            List<GeoPosition> landmarks,
            Notes notes,
            UnaryOperator<Geometry> reduce) {
        Table table = columns.table();
        Function<Row, Written> reader = new Positions(columns, options, reduce).reader();
        Map<Notation, List<Coordinate>> samples = sample(table, reader);
        Map<Notation, Function<Coordinate, GeoPosition>> placements = new HashMap<>();
        Function<Notation, Placement> placement = notation -> new Placement(table, notation, landmarks, notes);
        samples.forEach((notation, some) -> placements.put(
                notation, placement.apply(notation).decide(Globe.median(some.toArray(Coordinate[]::new)))));
        return reader.andThen(written -> Shapes.inDegrees(
                written.shape(),
                placements.computeIfAbsent(
                        written.notation(), rare -> placement.apply(rare).decide(written.typical()))));
    }

    private static Map<Notation, List<Coordinate>> sample(Table table, Function<Row, Written> reader) {
        Map<Notation, List<Coordinate>> samples = new LinkedHashMap<>();
        for (Row row : sample(table)) {
            try {
                Written written = reader.apply(row);
                samples.computeIfAbsent(written.notation(), added -> new ArrayList<>())
                        .add(written.typical());
            } catch (BadValue e) {
                // The row is refused, with its place, when its turn comes.
            }
        }
        return samples;
    }

    private Function<Row, Written> reader() {
        boolean degrees = columns.has(Role.LAT) && columns.has(Role.LON);
        boolean plane = columns.has(Role.X) && columns.has(Role.Y);

        if (degrees && (columns.isChosen(Role.LAT) || columns.isChosen(Role.LON))) {
            return twoColumns(Role.LAT, Role.LON);
        }
        Role chosenCell =
                CELL_ROLES.stream().filter(columns::isChosen).findFirst().orElse(null);
        if (chosenCell != null) {
            return oneCell(columns.take(chosenCell).orElseThrow(), chosenCell);
        }
        // A feature's geometry outranks any copy of it among its properties.
        boolean geometry =
                table.find(Table.GEOMETRY).filter(this::holdsPositions).isPresent();
        boolean gridNamed = options.epsg() != null && table.system() == null;
        if (plane && (columns.isChosen(Role.X) || columns.isChosen(Role.Y) || gridNamed)) {
            return twoColumns(Role.Y, Role.X);
        }
        if (geometry || !degrees) {
            for (Role role : CELL_ROLES) {
                Column cell = columns.take(role, this::holdsPositions).orElse(null);
                if (cell != null) {
                    return oneCell(cell, role);
                }
            }
        }
        if (degrees || plane) {
            return degrees ? twoColumns(Role.LAT, Role.LON) : twoColumns(Role.Y, Role.X);
        }
        return oneCell(columns.use(byContent(), Role.POSITION.toString()), Role.POSITION);
    }

    /** Whatever its heading, the one column that is full of positions can mean nothing else. */
    private Column byContent() {
        List<Column> fitting = columns.free().stream()
                .filter(column -> isMostly(table, column, Positions::isPosition))
                .toList();
        if (fitting.size() != 1) {
            throw table.error(
                    "found no coordinates among the columns " + table.headings()
                            + "; name them with --column lat=HEADING --column lon=HEADING, or --column position=HEADING. A list of street names needs --streets");
        }
        return fitting.get(0);
    }

    private boolean holdsPositions(Column column) {
        return table.values(column).stream().anyMatch(Positions::isPosition);
    }

    /** Two whole numbers are more likely house numbers. */
    private static boolean isPosition(String text) {
        return Shapes.isShape(text)
                || Pairs.find(text)
                        .filter(pair -> pair.first() % 1 != 0
                                || pair.second() % 1 != 0
                                || Math.min(Math.abs(pair.first()), Math.abs(pair.second())) > 10_000)
                        .isPresent();
    }

    private Function<Row, Written> twoColumns(Role northRole, Role eastRole) {
        Column north = columns.take(northRole).orElseThrow();
        Column east = columns.take(eastRole).orElseThrow();
        boolean named = Words.key(east.heading()).matches(".*(east|rechts).*");
        Notation notation = eastRole == Role.LON || named || columns.isChosen(Role.X) || columns.isChosen(Role.Y)
                ? stated(system)
                : assumed(Order.X_AND_Y, xAndY(north, east), xAndY(east, north));
        return row -> {
            double y = north.read(row, Pairs::ordinate);
            return written(notation, east.read(row, Pairs::ordinate), y);
        };
    }

    private static String xAndY(Column east, Column north) {
        return "add --column x=" + east + " --column y=" + north;
    }

    private Function<Row, Written> oneCell(Column column, Role role) {
        return row -> column.read(
                row, text -> Shapes.isShape(text) || text.startsWith("{") ? shape(text) : pair(column, role, text));
    }

    private Written shape(String text) {
        Geometry shape = Shapes.read(text);
        if (shape.isEmpty()) {
            throw new BadValue("the geometry is empty");
        }
        return written(stated(shape.getSRID() > 0 ? "EPSG:" + shape.getSRID() : system), reduce.apply(shape));
    }

    private Written pair(Column column, Role role, String text) {
        Pairs.Pair pair = Pairs.read(text);
        String heading = String.join("", Words.ofHeading(column.heading()));
        boolean array = text.startsWith("[");
        Optional<Boolean> stated = pair.eastFirst()
                .or(() -> Optional.of(role)
                        .filter(columns::isChosen)
                        .filter(chosen -> chosen != Role.POSITION)
                        .map(Role.LON_LAT::equals))
                .or(() -> Stream.of(Role.LAT_LON, Role.LON_LAT)
                        .filter(order -> order.rank(column.heading()) >= 0)
                        .findFirst()
                        .map(Role.LON_LAT::equals));
        boolean eastFirst = stated.orElse(
                (array && heading.equals("coordinates")) || (system != null && Math.abs(pair.first()) > 180));
        // GeoJSON fixes the order of "coordinates", and Opendatasoft that of "geo_point_2d".
        Order order = array && !heading.matches("coordinates|geopoint2d") ? Order.UNKNOWN : Order.USUAL;
        Notation notation = stated.isPresent()
                ? stated(system)
                : assumed(order, SWAP, "add --column " + (eastFirst ? Role.LON_LAT : Role.LAT_LON) + "=" + column);
        return eastFirst
                ? written(notation, pair.first(), pair.second())
                : written(notation, pair.second(), pair.first());
    }

    private Notation stated(@Nullable String in) {
        return new Notation(in, Order.STATED, options.swapLatLon() ? "leave out --swap-lat-lon" : SWAP, "");
    }

    private Notation assumed(Order order, String otherOrder, String sameOrder) {
        return options.swapLatLon() ? stated(system) : new Notation(system, order, otherOrder, sameOrder);
    }

    private Written written(Notation notation, double east, double north) {
        return written(notation, Shapes.point(new Coordinate(east, north)));
    }

    private Written written(Notation notation, Geometry shape) {
        return new Written(notation, options.swapLatLon() ? Shapes.moved(shape, Placement::turned) : shape);
    }
}
