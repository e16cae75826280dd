package org.binroute.importer.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Words;
import org.binroute.model.InputException;

/** Reads GeoJSON features, or an array of objects, as rows. A nested field becomes a column such as "data.id". */
final class JsonTables {
    private final Records records;

    private JsonTables(Path file) {
        records = new Records(file);
    }

    static Table read(Path file, String text) {
        JsonNode root = GeoJson.parse(file, text);
        JsonTables reader = new JsonTables(file);
        for (JsonNode item : items(file, root)) {
            String place = (GeoJson.isFeature(item) ? "feature " : "item ") + (reader.records.size() + 1);
            if (!item.isObject()) {
                throw new InputException(file + ", " + place + ": expected an object with named fields");
            }
            reader.add(item);
            reader.records.end(place);
        }
        return reader.records.table(GeoJson.system(root));
    }

    /** Data portals wrap the list in an object, under a name of their own. */
    private static Iterable<JsonNode> items(Path file, JsonNode root) {
        if (root.isArray()) {
            return root;
        }
        if (GeoJson.isFeature(root) || GeoJson.isGeometry(root)) {
            return List.of(root);
        }
        if (root.path("features").isArray()) {
            return root.path("features");
        }
        List<JsonNode> lists =
                root.valueStream().filter(field -> field.path(0).isObject()).toList();
        if (lists.size() != 1) {
            throw new InputException(file + ": expected GeoJSON features or one array of objects");
        }
        return lists.get(0);
    }

    private void add(JsonNode item) {
        if (GeoJson.isFeature(item)) {
            add("", item.path("properties"));
            add(Table.GEOMETRY, item.path("geometry"));
            if (!item.path("properties").has("id")) {
                add("id", item.path("id"));
            }
        } else {
            add(GeoJson.isGeometry(item) ? Table.GEOMETRY : "", item);
        }
    }

    private void add(String heading, JsonNode value) {
        if (value.isObject() && !GeoJson.isGeometry(value)) {
            // Overpass gives a way's position under "center", and a node's bare.
            String prefix = heading.isEmpty() || heading.equals("center") ? "" : heading + ".";
            value.forEachEntry((name, field) -> add(prefix + Words.trim(name), field));
        } else if (!value.isNull() && !value.isMissingNode()) {
            records.put(heading, cell(value));
        }
    }

    private static Row.Cell cell(JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            return Row.Cell.of(new BigDecimal(value.asText()));
        }
        if (value.isArray() && value.path(0).isTextual()) {
            return Row.Cell.of(
                    String.join("; ", value.valueStream().map(JsonNode::asText).toList()));
        }
        if (value.isArray() && value.isEmpty()) {
            return Row.Cell.EMPTY;
        }
        return Row.Cell.of(value.isContainerNode() ? value.toString() : value.asText());
    }
}
