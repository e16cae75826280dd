package org.binroute.importer.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Words;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** Reads GeoJSON features, or an array of objects, as rows. A nested field becomes a column such as "data.id". */
final class JsonTables {
    /** What a round says of all its stops. Its other fields, such as a capacity, are its own. */
    private static final List<Role> INHERITED = List.of(Role.ROUND, Role.DAY, Role.TYPE);

    private final Path file;
    private final Notes notes;
    private final Records records;
    private final JsonLists lists;

    private JsonTables(Path file, TableOptions options, Notes notes) {
        this.file = file;
        this.notes = notes;
        records = new Records(file);
        lists = new JsonLists(file, options);
    }

    /** An object within the objects whose lists lead to it. */
    private record Item(JsonNode fields, Map<String, JsonNode> inherited) {}

    static boolean isJson(Path file, String start) {
        return TextFiles.extension(file).endsWith("json")
                || start.stripLeading().matches("(?s)(\\[\\s*)?\\{.*");
    }

    static Table read(Path file, String text, TableOptions options, Notes notes) {
        JsonNode root = GeoJson.parse(file, text);
        PartialFiles.checkRemark(file, root.path("remark").asText());
        JsonTables reader = new JsonTables(file, options, notes);
        String path = reader.listIn(root);
        JsonNode list = path.isEmpty() ? root : JsonLists.in(root).getOrDefault(path, root.path(path));
        PartialFiles.check(file, path.isEmpty() ? MissingNode.getInstance() : root, list);
        // Overpass lists the bare corners of its ways among the elements.
        boolean tagged = path.equals("elements") && list.valueStream().anyMatch(item -> item.has("tags"));
        reader.addAll(
                (list.isArray() ? list.valueStream() : Stream.of(list))
                        .filter(item -> !tagged || item.has("tags"))
                        .map(item -> new Item(item, Map.of()))
                        .toList(),
                path);
        return reader.records.table(GeoJson.system(root));
    }

    /** Empty if the root is the list, or its one row. Data portals wrap the list under names of their own. */
    private String listIn(JsonNode root) {
        if (root.isArray() || GeoJson.isFeature(root) || GeoJson.isGeometry(root)) {
            return "";
        }
        if (root.path("features").isArray()) {
            return "features";
        }
        Set<String> all = JsonLists.in(root).keySet();
        return lists.placesIn(List.of(root), notes)
                .or(() -> all.stream().findFirst().filter(only -> all.size() == 1))
                .orElseThrow(() -> new InputException(file + ": expected GeoJSON features or one array of objects"));
    }

    /** Objects that are no places but list some, as rounds list their stops, give way to those. */
    private void addAll(List<Item> items, String path) {
        List<JsonNode> objects = items.stream().map(Item::fields).toList();
        String inner = objects.stream().anyMatch(lists::isPlace)
                ? null
                : lists.placesIn(objects, notes).orElse(null);
        if (inner != null) {
            notes.tell(file + ": reading the lists under \"" + inner + '"');
            String noun = path.replaceAll(".*/|s$", "");
            addAll(
                    items.stream()
                            .flatMap(item -> within(item, noun.isEmpty() ? "round" : noun, inner))
                            .toList(),
                    inner);
            return;
        }
        for (Item item : items) {
            String place = (GeoJson.isFeature(item.fields()) ? "feature " : "item ") + (records.size() + 1);
            if (!item.fields().isObject()) {
                throw new InputException(file + ", " + place + ": expected an object with named fields");
            }
            item.inherited().forEach(this::add);
            add(item.fields());
            records.end(place);
        }
    }

    private static Stream<Item> within(Item outer, String noun, String path) {
        Map<String, JsonNode> inherited = new LinkedHashMap<>(outer.inherited());
        outer.fields().forEachEntry((name, value) -> {
            if (INHERITED.stream().anyMatch(role -> role.rank(name) >= 0)) {
                inherited.put(name, value);
            } else if (value.isValueNode()) {
                inherited.put(name.matches("(?i)id|name") ? noun + " " + name : name + " of " + noun, value);
            }
        });
        return JsonLists.in(outer.fields())
                .getOrDefault(path, MissingNode.getInstance())
                .valueStream()
                .map(item -> new Item(item, inherited));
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
            // Overpass gives a way's position under "center" and a node's bare; ArcGIS has x and y under "geometry".
            String prefix = heading.matches("|center|geometry") ? "" : heading + ".";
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
        // Python writes NaN for a missing value.
        if ((value.isArray() && value.isEmpty()) || (value.isNumber() && Double.isNaN(value.doubleValue()))) {
            return Row.Cell.EMPTY;
        }
        return Row.Cell.of(value.isContainerNode() ? value.toString() : value.asText());
    }
}
