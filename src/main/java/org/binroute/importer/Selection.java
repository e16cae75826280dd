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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.RowFilter;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.InputException;

/** Finds the points that a lock of the fleet file means: those of its "points", or of the rows "where" some conditions hold. */
final class Selection implements Function<YamlNode, List<String>> {
    private final List<ListedPoint> listed;
    private final TableOptions options;

    private final Map<String, Set<String>> pointsById = new HashMap<>();

    Selection(List<ListedPoint> listed, TableOptions options) {
        this.listed = listed;
        this.options = options;

        // A row's id stands for the points that it became part of.
        listed.forEach(point -> point.bins()
                .forEach(bin -> Stream.of(bin.id(), bin.group())
                        .forEach(id -> pointsById
                                .computeIfAbsent(id, added -> new LinkedHashSet<>())
                                .add(point.id()))));
        listed.forEach(point -> pointsById.putIfAbsent(point.id(), Set.of(point.id())));
    }

    @Override
    public List<String> apply(YamlNode lock) {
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

    private Set<String> called(String id) {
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
