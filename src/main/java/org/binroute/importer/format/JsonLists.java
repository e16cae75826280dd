package org.binroute.importer.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;

/** Finds the arrays of places in a JSON object, under whatever names a portal or a fleet system has put them. */
final class JsonLists {
    private final Path file;
    private final TableOptions options;
    private final Map<String, Boolean> coordinateNames = new LinkedHashMap<>();

    JsonLists(Path file, TableOptions options) {
        this.file = file;
        this.options = options;
    }

    /** The arrays of objects, by paths such as "result/records". */
    static Map<String, JsonNode> in(JsonNode object) {
        Map<String, JsonNode> lists = new LinkedHashMap<>();
        object.forEachEntry((name, value) -> {
            if (value.isArray() && value.path(0).isObject()) {
                lists.put(name, value);
            }
            in(value).forEach((path, list) -> lists.put(name + "/" + path, list));
        });
        return lists;
    }

    /** The path of the array in these objects that holds places. If several do, the user must choose. */
    Optional<String> placesIn(List<JsonNode> objects, Notes notes) {
        List<String> paths = objects.stream()
                .flatMap(object -> in(object).entrySet().stream())
                .filter(list -> holdsPosition(list.getValue()))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        return paths.size() > 1
                ? Optional.of(Layers.choose(file, paths, options, notes))
                : paths.stream().findFirst();
    }

    /** Whether one of its own fields gives a position. */
    boolean isPlace(JsonNode object) {
        return GeoJson.isGeometry(object)
                || object.propertyStream()
                        .anyMatch(field -> coordinateNames.computeIfAbsent(
                                field.getKey(), name -> Headers.namesCoordinates(name, options)));
    }

    private boolean holdsPosition(JsonNode value) {
        return isPlace(value) || value.valueStream().anyMatch(this::holdsPosition);
    }
}
