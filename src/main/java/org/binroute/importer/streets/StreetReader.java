package org.binroute.importer.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Facilities;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.geo.Positions;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.NumberColumn;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Assumptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Words;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Line;
import org.binroute.roads.Roads;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PointExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Matches the rows of a list to the map: a line or a name is a street, a polygon all streets in it, and a point a house. */
public final class StreetReader {
    /** On both kerbs together, which is a house every 20 m on each. */
    private static final double HOUSES_PER_KM = 100;

    /** A polygon that is less than this across is the outline of a house. */
    private static final double HOUSE_METRES = 100;
    /** Or less than this, if no street runs through it. */
    private static final double ESTATE_METRES = 400;

    /** A drawn line may be this much longer than the map's street, or this share, without any of it missing. */
    private static final double SLACK_METRES = 40;

    private static final double SLACK_SHARE = 0.05;

    private static final Pattern HOUSE_NUMBER =
            Pattern.compile("(addr)?(house|haus|huis|street|door)?(number|nummer|numero|num|no|nr)");

    private final Table table;
    private final Notes notes;
    private final Assumptions assumptions;
    private final Optional<Column> street;
    private final Optional<NumberColumn> houses;
    private final KerbColumn kerbs;
    /** Whether each row is an address, whose number has a column of its own. */
    private final boolean numbered;

    private final double housesPerKm;
    private final @Nullable Function<Row, Geometry> shapes;
    private final StreetMap map;
    private final NamedStreets names;
    private final IdentityHashMap<Row, Optional<Frontage>> matched = new IdentityHashMap<>();
    private final Set<String> unmatched = new LinkedHashSet<>();
    private final List<String> remote = new ArrayList<>();

    public StreetReader(
            Columns columns, TableOptions options, Fleet fleet, Roads roads, Notes notes, Assumptions assumptions) {
        table = columns.table();
        this.notes = notes;
        this.assumptions = assumptions;
        List<GeoPosition> landmarks = Facilities.writtenPositions(fleet);
        shapes = Positions.areGiven(columns) ? Positions.shapes(columns, options, landmarks, notes) : null;
        street = columns.take(Role.STREET).or(() -> columns.take(Role.NAME));
        if (shapes == null && street.isEmpty()) {
            throw table.error("found neither coordinates nor names of streets among the columns " + table.headings()
                    + "; add --column street=HEADING");
        }
        houses = columns.takeNumbers(Role.HOUSES);
        kerbs = new KerbColumn(columns);
        List<String> listed = shapes == null
                ? table.rows().stream().map(this::name).distinct().toList()
                : List.of();
        // Where no street is listed twice, a "number" is as likely a count.
        Optional<Column> number = columns.free().stream()
                .filter(column -> shapes == null && listed.size() < table.rows().size())
                .filter(column ->
                        HOUSE_NUMBER.matcher(Words.key(column.heading())).matches())
                .findFirst();
        number.ifPresent(column -> columns.use(column, "house number"));
        numbered = number.isPresent();
        if (fleet.root().field("houses").isEmpty()) {
            notes.tell("  assumed: a house is like any other bin (see \"houses\" in the fleet file)");
        }
        housesPerKm = fleet.defaults().field("perKm", Quantities::positive).orElse(HOUSES_PER_KM);
        map = StreetMap.of(
                roads, fleet, table.rows().stream().flatMap(this::corners).toList(), notes);
        names = new NamedStreets(map, listed, landmarks, notes);
    }

    /** Whether a list can only mean streets. */
    public static boolean isNeeded(Columns columns) {
        return Positions.areLines(columns)
                || columns.isChosen(Role.STREET)
                || columns.isChosen(Role.HOUSES)
                || (columns.has(Role.HOUSES) && !Positions.areGiven(columns));
    }

    private Stream<GeoPosition> corners(Row row) {
        try {
            return shapes == null ? Stream.empty() : positions(shapes.apply(row)).stream();
        } catch (BadValue e) {
            // The row is refused, with its place, when its turn comes.
            return Stream.empty();
        }
    }

    private static List<GeoPosition> positions(Geometry shape) {
        return Arrays.stream(shape.getCoordinates()).map(Globe::of).toList();
    }

    public String name(Row row) {
        return street.map(column -> Words.oneLine(column.text(row))).orElse("");
    }

    /** Absent, and noted, if the map has no street for the row. */
    public Optional<Frontage> read(Row row) {
        return matched.computeIfAbsent(row, added -> shapes == null ? byName(row) : byShape(row, shapes.apply(row)));
    }

    private Optional<Frontage> byName(Row row) {
        String name = name(row);
        if (name.isEmpty()) {
            throw street.orElseThrow().bad("the cell is empty");
        }
        List<Block> blocks = names.blocks(name);
        if (blocks.isEmpty()) {
            String hint = map.similar(names.street(name))
                    .map(similar -> "; perhaps " + similar)
                    .orElse("");
            unmatched.add('"' + name + "\" (" + row.place() + hint + ")");
        }
        return along(row, blocks, numbered || names.isAddress(name) ? Optional.of(1.0) : Optional.empty());
    }

    private Optional<Frontage> byShape(Row row, Geometry shape) {
        List<?> lines = LineStringExtracter.getLines(shape);
        double across = lines.isEmpty() ? Globe.metresAcross(shape) : Double.POSITIVE_INFINITY;
        if (across < HOUSE_METRES || !PointExtracter.getPoints(shape).isEmpty()) {
            return Optional.of(house(row, shape));
        }
        List<?> areas = PolygonExtracter.getPolygons(shape);
        List<Block> blocks = Stream.concat(
                        lines.stream().flatMap(line -> map.along(positions((Geometry) line)).stream()),
                        areas.stream().flatMap(area -> map.within((Geometry) area).stream()))
                .distinct()
                .toList();
        if (blocks.isEmpty() && across < ESTATE_METRES) {
            return Optional.of(house(row, shape));
        }
        String label = name(row).isEmpty() ? row.place() : '"' + name(row) + "\" (" + row.place() + ")";
        double missing = lines.stream()
                        .mapToDouble(line -> new Line(positions((Geometry) line)).metres())
                        .sum()
                - metres(blocks);
        if (blocks.isEmpty()) {
            unmatched.add(label);
        } else if (missing > Math.max(SLACK_METRES, SLACK_SHARE * metres(blocks))) {
            unmatched.add(Math.round(missing) + " m of " + label);
        }
        return along(row, blocks, Optional.empty());
    }

    private Optional<Frontage> along(Row row, List<Block> blocks, Optional<Double> usual) {
        if (blocks.isEmpty()) {
            return Optional.empty();
        }
        Optional<Double> counted = houses.flatMap(column -> column.read(row)).or(() -> usual);
        double count = counted.orElseGet(() -> {
            assumptions.add("a kilometre of street has " + Numbers.plain(housesPerKm) + " houses", "perKm");
            return housesPerKm * metres(blocks) / 1000;
        });
        return Optional.of(new Frontage(
                blocks.get(0).middle(), blocks, Optional.empty(), count, counted.isPresent(), kerbs.of(row)));
    }

    private static double metres(List<Block> blocks) {
        return blocks.stream().mapToDouble(Block::metres).sum();
    }

    private Frontage house(Row row, Geometry shape) {
        GeoPosition at = Globe.of(shape.getCentroid().getCoordinate());
        Optional<Pass> kerb = map.facing(at, names.street(name(row)));
        if (kerb.isEmpty()) {
            remote.add(row.place());
        }
        return new Frontage(
                at,
                kerb.stream().map(Pass::block).toList(),
                kerb,
                houses.flatMap(column -> column.read(row)).orElse(1.0),
                true,
                pass -> true);
    }

    /** Names all that was not matched, since none of it will be collected. */
    public void tell() {
        if (!remote.isEmpty()) {
            notes.warn(table.file() + ": these houses stand at no street, and are points of their own: "
                    + Notes.some(remote));
        }
        if (matched.values().stream().allMatch(Optional::isEmpty)) {
            throw table.error(
                    "the map has no street that the trucks may drive for " + Notes.some(List.copyOf(unmatched)));
        }
        if (!unmatched.isEmpty()) {
            notes.warn(table.file() + ": left out, since the map has no such street that the trucks may drive: "
                    + String.join(", ", unmatched));
        }
    }
}
