package org.binroute.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.TableReference;
import org.binroute.importer.format.Tables;
import org.binroute.importer.streets.Pass;
import org.binroute.importer.streets.StreetReader;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.importer.visit.VisitColumns;
import org.binroute.io.yaml.YamlNode;
import org.binroute.roads.Roads;
import org.jspecify.annotations.Nullable;

/** Makes the points of the bin list, and of the lists of streets that the fleet file names. */
final class Lists {
    private final Fleet fleet;
    private final @Nullable Roads roads;
    private final Notes notes;
    private final StreetTasks tasks;

    Lists(Fleet fleet, @Nullable Roads roads, Notes notes) {
        this.fleet = fleet;
        this.roads = roads;
        this.notes = notes;
        tasks = new StreetTasks(fleet.forHouses(), notes);
    }

    List<ListedPoint> points(Columns columns, BinOptions options, boolean today) {
        // Any list may add a waste type, so all are read before a point is made.
        List<Supplier<List<ListedPoint>>> lists = new ArrayList<>(List.of(read(columns, options, today)));
        for (YamlNode item : fleet.root().items("streets")) {
            TableOptions table =
                    item.isMapping() ? TableReference.options(item.allowing(TableReference.FIELDS)) : TableOptions.NONE;
            Path file = fleet.files().apply(item.isMapping() ? item.require("table") : item);
            Columns own = new Columns(Tables.read(file, table, notes), table, notes);
            lists.add(read(
                    own,
                    new BinOptions(table, options.amounts(), null, null, null, true),
                    today && VisitColumns.giveRounds(own, fleet.cycle())));
        }
        return lists.stream().flatMap(list -> list.get().stream()).toList();
    }

    private Supplier<List<ListedPoint>> read(Columns columns, BinOptions options, boolean today) {
        Table table = columns.table();
        boolean streets = options.streets() || StreetReader.isNeeded(columns);
        if (!streets
                && fleet.root().field("houses").isPresent()
                && fleet.root().field("streets").isEmpty()) {
            notes.warn(table.file() + ": read as bins, so \"houses\" in the fleet file is not used; for houses or"
                    + " areas, add --streets");
        }
        if (streets && roads == null) {
            throw table.error("streets are collected along a map; add --osm FILE");
        }
        if (streets && (options.groupBy() != null || options.groupWithin() != null)) {
            throw table.error("along streets, rows are joined by block; leave out --group-by and --group-within");
        }
        BinReader reader = streets
                ? new BinReader(columns, fleet.forHouses(), options, Optional.ofNullable(roads), today, notes)
                : new BinReader(columns, fleet, options, Optional.empty(), today, notes);
        List<Bin> bins = reader.read();
        Oddities.ofPositions(table, bins, notes);
        return () -> streets
                ? tasks.of(table, bins, reader::frontage)
                : Points.of(table, Grouping.groups(table, bins, options, notes), fleet, notes);
    }

    /** Of those that are collected along a street, by their ids. */
    Map<String, Pass> passOfPoint() {
        return tasks.passOfPoint();
    }
}
