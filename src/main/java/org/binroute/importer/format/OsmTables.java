package org.binroute.importer.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Notes;

/** Reads the bins of an OpenStreetMap XML export as rows, with a column for each tag. */
final class OsmTables {
    private static final Set<String> ELEMENTS = Set.of("node", "way", "relation", "remark");
    private static final Set<String> AMENITIES = Set.of("recycling", "waste_basket", "waste_disposal");

    private OsmTables() {}

    static Table read(Source source, Notes notes) {
        // The map may be a whole town's, so a first pass finds the few nodes that are corners of bins.
        Set<String> corners = new HashSet<>();
        RowLimit limit = new RowLimit(source.name());
        Xml.forEach(source, ELEMENTS, element -> {
            if (element.name().equals("remark")) {
                PartialFiles.checkRemark(source.name(), element.text());
            } else if (isBin(element)) {
                limit.count();
                element.all("nd").forEach(corner -> corners.add(corner.attribute("ref")));
            }
        });
        Map<String, Xml> nodes = new HashMap<>();
        List<Xml> bins = new ArrayList<>();
        Xml.forEach(source, ELEMENTS, element -> {
            if (element.name().equals("node") && corners.contains(element.attribute("id"))) {
                nodes.put(element.attribute("id"), element);
            }
            if (isBin(element)) {
                bins.add(element);
            }
        });
        Records records = new Records(source.name());
        for (Xml bin : bins) {
            String id = bin.name() + "/" + bin.attribute("id");
            bin.all("tag").forEach(tag -> records.put(tag.attribute("k"), tag.attribute("v")));
            records.put("id", id);
            records.put(Table.GEOMETRY, corners(bin, nodes));
            records.end(id);
        }
        notes.tell(source.name() + ": reading what is tagged amenity=recycling, waste_basket or waste_disposal");
        return records.table(null);
    }

    /** Editors and history files keep what has been deleted, and mark it. */
    private static boolean isBin(Xml element) {
        return !element.attribute("action").equals("delete")
                && !element.attribute("visible").equals("false")
                && element.ancestors().noneMatch(around -> around.name().equals("delete"))
                && element.all("tag").stream()
                        .anyMatch(
                                tag -> tag.attribute("k").equals("amenity") && AMENITIES.contains(tag.attribute("v")));
    }

    /** A node has its own position; a way has a centre, or corners, or refers to nodes. */
    private static String corners(Xml element, Map<String, Xml> nodes) {
        String corners = Stream.of(List.of(element), element.all("center"), element.all("nd"))
                .flatMap(List::stream)
                .map(corner -> nodes.getOrDefault(corner.attribute("ref"), corner))
                .filter(corner -> !corner.attribute("lat").isEmpty())
                .map(corner -> "(" + corner.attribute("lon") + " " + corner.attribute("lat") + ")")
                .distinct()
                .collect(Collectors.joining(", "));
        return corners.isEmpty() ? "" : "MULTIPOINT (" + corners + ")";
    }
}
