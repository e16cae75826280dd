package org.binroute.importer.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Notes;

/** Reads the bins of an OpenStreetMap XML export as rows, with a column for each tag. */
final class OsmTables {
    private static final Set<String> AMENITIES = Set.of("recycling", "waste_basket", "waste_disposal");

    private OsmTables() {}

    static Table read(Source source, Notes notes) {
        List<Xml> elements = Xml.read(source).children();
        Map<String, Xml> nodes = new HashMap<>();
        elements.stream()
                .filter(element -> element.name().equals("node"))
                .forEach(node -> nodes.put(node.attribute("id"), node));
        Records records = new Records(source.name());
        for (Xml element : elements) {
            List<Xml> tags = element.all("tag");
            if (tags.stream()
                    .anyMatch(tag -> tag.attribute("k").equals("amenity") && AMENITIES.contains(tag.attribute("v")))) {
                String id = element.name() + "/" + element.attribute("id");
                tags.forEach(tag -> records.put(tag.attribute("k"), tag.attribute("v")));
                records.put("id", id);
                records.put(Table.GEOMETRY, corners(element, nodes));
                records.end(id);
            }
        }
        notes.tell(source.name() + ": reading what is tagged amenity=recycling, waste_basket or waste_disposal");
        return records.table(null);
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
