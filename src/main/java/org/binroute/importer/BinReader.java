package org.binroute.importer;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.binroute.importer.fleet.BinDefaults;
import org.binroute.importer.fleet.Facilities;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.format.Tables;
import org.binroute.importer.geo.Positions;
import org.binroute.importer.streets.Frontage;
import org.binroute.importer.streets.StreetReader;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TimeColumns;
import org.binroute.importer.value.Assumptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.DailyHours;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Side;
import org.binroute.importer.value.Times;
import org.binroute.importer.value.Words;
import org.binroute.importer.visit.VisitColumns;
import org.binroute.importer.waste.Amounts;
import org.binroute.importer.waste.Share;
import org.binroute.model.GeoPosition;
import org.binroute.roads.Roads;

/** Reads the rows of a list of bins, or of one that is collected along streets. */
final class BinReader {
    private final Table table;
    private final BinOptions options;
    private final Notes notes;
    private final Assumptions assumptions = new Assumptions();
    private final List<String> truckIds;
    private final IdentityHashMap<Row, Integer> numbers = new IdentityHashMap<>();
    private final Optional<StreetReader> streets;
    private final Function<Row, Optional<GeoPosition>> position;
    private final Optional<Column> id;
    private final Function<Row, String> name;
    private final Optional<Column> group;
    private final Function<Row, List<Share>> waste;
    private final Function<Row, Optional<Double>> serviceTime;
    private final Function<Row, Optional<Double>> washTime;
    private final Optional<Column> mustWash;
    private final Function<Row, Optional<DailyHours>> hours;
    private final Optional<Column> trucks;
    private final Optional<Column> side;
    private final BinDefaults defaults;
    private final Optional<Column> note;
    private final VisitColumns visits;

    /** Takes the roads only for a list that is collected along them. */
    BinReader(Columns columns, Fleet fleet, BinOptions options, Optional<Roads> roads, boolean today, Notes notes) {
        table = columns.table();
        this.options = options;
        this.notes = notes;
        truckIds = fleet.truckIds();
        table.rows().forEach(row -> numbers.put(row, numbers.size() + 1));

        streets = roads.map(given -> new StreetReader(columns, options.table(), fleet, given, notes, assumptions));
        position = streets.isPresent()
                ? row -> streets.get().read(row).map(Frontage::position)
                : Positions.find(columns, options.table(), Facilities.writtenPositions(fleet), notes)
                        .andThen(Optional::of);
        id = columns.takeId();
        name = streets.isPresent() ? streets.get()::name : columns.takeName();
        group = Optional.ofNullable(options.groupBy()).map(heading -> columns.use(table.column(heading), "group"));
        waste = new Amounts(
                        columns,
                        fleet,
                        options.amounts(),
                        streets.map(reader -> row -> frontage(row).houses()),
                        notes,
                        assumptions)
                .find();
        serviceTime = TimeColumns.length(columns, Role.SERVICE_TIME, notes);
        washTime = TimeColumns.length(columns, Role.WASH_TIME, notes);
        mustWash = columns.take(Role.MUST_WASH);
        hours = TimeColumns.hours(columns, fleet.hours());
        trucks = columns.take(Role.TRUCKS);
        side = columns.takeReadable(Role.SIDE, cell -> Side.find(cell).isPresent(), "kerb or either");
        defaults = fleet.defaults();
        note = columns.take(Role.NOTE);
        visits = new VisitColumns(columns, options.table(), fleet, today, notes);
        columns.finish();
    }

    List<Bin> read() {
        List<Bin> bins = Tables.readRows(table, options.table(), notes, row -> {
                    assumptions.next();
                    return position.apply(row).map(at -> bin(row, at));
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        streets.ifPresent(StreetReader::tell);
        assumptions.tell("row", notes);
        List<String> bare = bins.stream()
                .filter(bin -> bin.waste().isEmpty())
                .map(bin -> bin.row().place())
                .toList();
        if (bare.size() == bins.size()) {
            throw table.error("no row has a bin of a type that is collected");
        }
        if (!bare.isEmpty()) {
            notes.warn(table.file() + ": left out " + Notes.count(bare.size(), "row")
                    + " with no bin of a type that is collected: " + Notes.some(bare));
        }
        return Repeats.join(
                table, bins.stream().filter(bin -> !bin.waste().isEmpty()).toList(), notes);
    }

    /** Of a row that was read from a list along streets. */
    Frontage frontage(Row row) {
        return streets.orElseThrow().read(row).orElseThrow();
    }

    private Bin bin(Row row, GeoPosition at) {
        return new Bin(
                row,
                id.map(column -> filled(column, row)).orElse(String.valueOf(numbers.get(row))),
                name.apply(row),
                group.map(column -> filled(column, row)).orElse(""),
                at,
                waste.apply(row),
                serviceTime.apply(row).or(() -> usualTime(row)),
                washTime.apply(row)
                        .or(() -> streets.map(
                                reader -> defaults.washTime() * frontage(row).houses())),
                mustWash.map(column -> column.read(row, Quantities::yes)).orElse(false),
                hours.apply(row),
                trucks.map(column -> column.read(row, this::allowedTrucks)).orElse(List.of()),
                side.flatMap(column -> column.readFilled(row, Side::parse))
                        .or(defaults::side)
                        .orElseGet(() -> usualSide(row)),
                note.map(column -> Words.oneLine(column.text(row))).orElse(""),
                visits.read(row, numbers.getOrDefault(row, 0)));
    }

    /** Each house takes the usual time, whereas bins that are joined into a point take it once. */
    private Optional<Double> usualTime(Row row) {
        return streets.map(reader -> {
            assumptions.add(
                    "emptying takes " + Times.lengthText(defaults.serviceTime()) + " for each house", "serviceTime");
            return defaults.serviceTime() * frontage(row).houses();
        });
    }

    /** A house shows which kerb it stands at. */
    private Side usualSide(Row row) {
        return streets.isPresent() && frontage(row).kerb().isPresent() ? Side.KERB : Side.EITHER;
    }

    private static String filled(Column column, Row row) {
        if (column.text(row).isEmpty()) {
            throw column.bad("the cell is empty");
        }
        return column.text(row);
    }

    private List<String> allowedTrucks(String cell) {
        return Words.items(cell).stream()
                .map(typed -> truckIds.stream()
                        .filter(typed::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> BadValue.expected("one of the trucks " + truckIds, typed)))
                .distinct()
                .toList();
    }
}
