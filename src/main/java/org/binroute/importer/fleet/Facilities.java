package org.binroute.importer.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.binroute.importer.format.Tables;
import org.binroute.importer.geo.Pairs;
import org.binroute.importer.geo.Positions;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.table.TimeColumns;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.DailyHours;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Times;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.Depot;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;
import org.binroute.model.SeparationSite;
import org.binroute.model.WaterStation;

/** Reads the depots, sites and stations of a fleet file, each written out or taken from a table. */
public final class Facilities {
    private final Fleet fleet;
    private final GeoPosition middle;
    private final Notes notes;
    private final Map<String, GeoPosition> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> counts = new HashMap<>();

    /** What all facilities have, and the one field that only their kind has. */
    private record Entry<T>(
            String id,
            String name,
            GeoPosition position,
            double serviceTime,
            Optional<DailyHours> hours,
            Optional<T> special) {

        <B extends Place.Builder<B>> B into(B builder) {
            hours.ifPresent(found -> found.into(builder));
            return builder.name(name.isEmpty() ? null : name)
                    .geoPosition(position)
                    .serviceTime(serviceTime);
        }
    }

    /** A kind of facility, and its own field in the fleet file and in tables. */
    private record Kind<T>(String noun, String field, Role role, Function<String, T> parser) {}

    public Facilities(Fleet fleet, GeoPosition middleOfBins, Notes notes) {
        this.fleet = fleet;
        this.middle = middleOfBins;
        this.notes = notes;
    }

    public List<Depot> depots() {
        List<Depot> depots = new ArrayList<>();
        for (YamlNode depot : fleet.root().require("depots").items()) {
            String id = id(depot.allowing("id name at"), "depot");
            depots.add(Depot.builder(id)
                    .name(depot.field("name").map(YamlNode::text).orElse(null))
                    .geoPosition(position(depot, id))
                    .build());
        }
        return depots;
    }

    public List<SeparationSite> sites() {
        return entries("sites", new Kind<>("site", "accepts", Role.ACCEPTS, fleet.types()::idsOf)).stream()
                .map(site -> site.into(SeparationSite.builder(site.id()))
                        .accepts(site.special().orElse(null))
                        .build())
                .toList();
    }

    public List<WaterStation> stations() {
        return entries("stations", new Kind<>("station", "refillCost", Role.REFILL_COST, Quantities::amount)).stream()
                .map(station -> station.into(WaterStation.builder(station.id()))
                        .refillCost(station.special().orElse(0.0))
                        .build())
                .toList();
    }

    private <T> List<Entry<T>> entries(String section, Kind<T> kind) {
        List<Entry<T>> entries = new ArrayList<>();
        for (YamlNode item : fleet.root().items(section)) {
            boolean table = item.field("table").isPresent();
            item.allowing((table ? TableReference.FIELDS : "id name at") + " serviceTime timeWindows " + kind.field());
            String id = table ? "" : id(item, kind.noun());
            Entry<T> written = new Entry<>(
                    id,
                    item.field("name").map(YamlNode::text).orElse(""),
                    table ? middle : position(item, id),
                    item.field("serviceTime", Times::length).orElse(0.0),
                    item.field("timeWindows").flatMap(fleet::timeWindows),
                    item.field(kind.field(), kind.parser()));
            entries.addAll(table ? rows(item, kind, written) : List.of(written));
        }
        return entries;
    }

    /** What the fleet file writes beside a table holds for each row that is silent. */
    private <T> List<Entry<T>> rows(YamlNode item, Kind<T> kind, Entry<T> written) {
        TableOptions options = TableReference.options(item);
        Table table = Tables.read(fleet.files().apply(item.require("table")), options, notes);
        Columns columns = new Columns(table, options, notes);
        Function<Row, GeoPosition> position = Positions.find(columns, options, List.of(middle), notes);
        Optional<Column> ids = columns.takeId();
        Function<Row, String> name = columns.takeName();
        Function<Row, Optional<Double>> serviceTime = TimeColumns.length(columns, Role.SERVICE_TIME, notes);
        Function<Row, Optional<DailyHours>> hours = TimeColumns.hours(columns, fleet.hours());
        Optional<Column> special = columns.take(kind.role());
        columns.finish();
        return Tables.readRows(
                table,
                options,
                notes,
                row -> new Entry<>(
                        tableId(ids.map(column -> column.text(row)).orElse(""), kind.noun()),
                        name.apply(row),
                        position.apply(row),
                        serviceTime.apply(row).orElse(written.serviceTime()),
                        hours.apply(row).or(written::hours),
                        special.filter(column -> !column.text(row).isEmpty())
                                .map(column -> column.read(row, kind.parser()))
                                .or(written::special)));
    }

    private String id(YamlNode item, String noun) {
        return item.field("id").map(YamlNode::text).orElseGet(() -> tableId("", noun));
    }

    /** Tables number their rows from 1 as bin lists do, and one table may serve as both sites and stations. */
    private String tableId(String cell, String noun) {
        return noun + "-" + (cell.isEmpty() ? counts.merge(noun, 1, Integer::sum) : cell);
    }

    private GeoPosition position(YamlNode item, String id) {
        GeoPosition position = item.require("at").as(text -> {
            if (known.containsKey(text)) {
                return known.get(text);
            }
            if (text.equalsIgnoreCase("middle")) {
                notes.warn(id + " is put in the middle of the bins; give its real position in " + item.file());
                return middle;
            }
            if (text.chars().noneMatch(Character::isDigit)) {
                throw BadValue.expected("\"latitude, longitude\", the id of a place above, or \"middle\"", text);
            }
            return degrees(text);
        });
        known.put(id, position);
        return position;
    }

    /** The positions that the fleet file spells out, which tell roughly where the bins must be. */
    public static List<GeoPosition> writtenPositions(Fleet fleet) {
        return Stream.of("depots", "sites", "stations")
                .flatMap(section -> fleet.root().items(section).stream())
                .flatMap(item -> item.field("at").stream())
                .filter(at -> at.as(Pairs::find).isPresent())
                .map(at -> at.as(Facilities::degrees))
                .toList();
    }

    static GeoPosition degrees(String text) {
        Pairs.Pair pair = Pairs.read(text);
        boolean eastFirst = pair.eastFirst().orElse(false);
        double lat = eastFirst ? pair.second() : pair.first();
        double lon = eastFirst ? pair.first() : pair.second();
        if (Math.abs(lat) > 90 || Math.abs(lon) > 180) {
            throw BadValue.expected("latitude, then longitude, in degrees", text);
        }
        return new GeoPosition(lat, lon);
    }
}
