package org.binroute.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.crew.Locks;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.RowFilter;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.visit.Hold;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/** Gathers the locks of the rows and of the fleet file, and finds the points that each means. */
final class ListedLocks {
    private final List<ListedPoint> listed;
    private final TableOptions options;

    private final Map<String, Set<String>> pointsById = new HashMap<>();

    ListedLocks(List<ListedPoint> listed, TableOptions options) {
        this.listed = listed;
        this.options = options;
    }

    Problem.Builder addTo(Locks locks, Fleet fleet, Notes notes) {
        for (ListedPoint point : listed) {
            for (Hold hold : point.visits().holds()) {
                try {
                    locks.add(point.id(), hold, point.table().where(hold.row()));
                } catch (BadValue e) {
                    throw point.table().error(hold.row(), "its lock: " + e.reason());
                }
            }
        }
        fleet.root().items("locks").forEach(lock -> locks.add(lock, fleet.cycle(), this::chosenBy));
        return locks.finish(fleet.cycle(), notes);
    }

    private List<String> chosenBy(YamlNode lock) {
        if (lock.field("points").isPresent() == lock.field("where").isPresent()) {
            throw lock.error("a lock needs one of \"points\", \"where\" and \"round\"");
        }
        return lock.field("where").isPresent()
                ? where(lock.require("where"))
                : lock.require("points").items().stream()
                        .flatMap(id -> id.as(this::called).stream())
                        .distinct()
                        .toList();
    }

    /** The id of a row or a group stands for the points that it became part of. */
    private Set<String> called(String id) {
        if (pointsById.isEmpty()) {
            for (ListedPoint point : listed) {
                Stream.concat(
                                Stream.of(point.id()),
                                point.bins().stream().flatMap(bin -> Stream.of(bin.id(), bin.group())))
                        .forEach(name -> pointsById
                                .computeIfAbsent(name, added -> new LinkedHashSet<>())
                                .add(point.id()));
            }
        }
        return Optional.ofNullable(pointsById.get(id))
                .orElseThrow(() -> new BadValue("the bin list has no \"" + id + '"'));
    }

    /** The conditions need fit only one of the lists. */
    private List<String> where(YamlNode conditions) {
        List<String> texts = conditions.items().stream().map(YamlNode::text).toList();
        Set<Table> tables = Collections.newSetFromMap(new IdentityHashMap<>());
        listed.forEach(point -> tables.add(point.table()));
        Set<Row> rows = new HashSet<>();
        List<InputException> refusals = new ArrayList<>();
        for (Table table : tables) {
            try {
                rows.addAll(RowFilter.apply(table, texts, options, Notes.NONE).rows());
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        if (rows.isEmpty()) {
            throw conditions.error(
                    refusals.stream().map(Throwable::getMessage).sorted().collect(Collectors.joining("; ")));
        }
        return listed.stream()
                .filter(point -> point.bins().stream().anyMatch(bin -> rows.contains(bin.row())))
                .map(ListedPoint::id)
                .toList();
    }
}
