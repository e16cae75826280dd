package org.binroute.io.bins.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.io.bins.geo.GeoJson;
import org.binroute.io.bins.table.Column;
import org.binroute.io.bins.table.Row;
import org.binroute.io.bins.table.Table;
import org.binroute.io.bins.value.Numbers;
import org.binroute.io.bins.value.Words;
import org.binroute.model.InputException;

/** Reads GeoJSON features, or an array of objects, as rows. A nested field becomes a column such as "data.id". */
final class JsonTables {
    private final Map<String, Column> columns = new LinkedHashMap<>();

    private JsonTables() {}

    static Table read(Path file, String text) {
        JsonNode root = GeoJson.parse(file, text);
        JsonTables reader = new JsonTables();
        List<Row> rows = new ArrayList<>();
        for (JsonNode item : items(file, root)) {
            String place = (GeoJson.isFeature(item) ? "feature " : "item ") + (rows.size() + 1);
            if (!item.isObject()) {
                throw new InputException(file + ", " + place + ": expected an object with named fields");
            }
            rows.add(new Row(place, reader.cells(item)));
            Table.requireWithinLimits(file, rows.size(), reader.columns.size());
        }
        return new Table(file, List.copyOf(reader.columns.values()), rows, true, GeoJson.epsg(root));
    }

    /** Data portals wrap the list in an object, under a name of their own. */
    private static Iterable<JsonNode> items(Path file, JsonNode root) {
        if (root.isArray()) {
            return root;
        }
        if (GeoJson.isFeature(root)) {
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

    private List<Row.Cell> cells(JsonNode item) {
        List<Row.Cell> cells = new ArrayList<>();
        if (GeoJson.isFeature(item)) {
            add("", item.path("properties"), cells);
            add("geometry", item.path("geometry"), cells);
            if (!item.path("properties").has("id")) {
                add("id", item.path("id"), cells);
            }
        } else {
            add("", item, cells);
        }
        return cells;
    }

    private void add(String heading, JsonNode value, List<Row.Cell> cells) {
        if (value.isObject() && !GeoJson.isGeometry(value)) {
            String prefix = heading.isEmpty() ? "" : heading + ".";
            value.forEachEntry((name, field) -> add(prefix + Words.trim(name), field, cells));
        } else if (!value.isNull() && !value.isMissingNode()) {
            int index = columns.computeIfAbsent(heading, added -> new Column(added, columns.size()))
                    .index();
            while (cells.size() <= index) {
                cells.add(Row.Cell.EMPTY);
            }
            cells.set(index, cell(value));
        }
    }

    private static Row.Cell cell(JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            return new Row.Cell(Numbers.plain(new BigDecimal(value.asText())), true);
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
