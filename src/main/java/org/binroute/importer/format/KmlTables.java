package org.binroute.importer.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.table.Table;

/** Reads the placemarks of a KML file as rows. The name of each one's folder becomes the column "folder". */
final class KmlTables {
    /** ArcGIS writes a feature's fields as an HTML table in its description. */
    private static final Pattern FIELD =
            Pattern.compile("(?i)<tr[^>]*>\\s*<t[dh][^>]*>([^<]+)</t[dh]>\\s*<td[^>]*>([^<]*)</td>\\s*</tr>");

    private final Records records;

    private KmlTables(Path file) {
        records = new Records(file);
    }

    /** @param packed whether a link leads to another layer of the same archive, which the user has passed over */
    static Table read(Source source, Predicate<String> packed) {
        isLayer(source, packed);
        KmlTables reader = new KmlTables(source.name());
        Map<Xml, String> folders = new HashMap<>();
        Xml.forEach(source, Set.of("Placemark", "name"), element -> {
            if (element.name().equals("name")) {
                element.ancestors()
                        .limit(1)
                        .filter(parent -> parent.name().equals("Folder"))
                        .forEach(folder -> folders.put(folder, element.text()));
            } else {
                reader.add(
                        element,
                        element.ancestors()
                                .filter(folders::containsKey)
                                .findFirst()
                                .map(folders::get)
                                .orElse(""));
            }
        });
        return reader.records.table(null);
    }

    /** Whether it has placemarks. It is refused if it has too many, or leaves some to a file elsewhere. */
    static boolean isLayer(Source source, Predicate<String> packed) {
        RowLimit limit = new RowLimit(source.name());
        Xml.forEach(source, Set.of("Placemark", "NetworkLink"), element -> {
            String link =
                    element.all("href").stream().map(Xml::text).findFirst().orElse("");
            if (element.name().equals("Placemark")) {
                limit.count();
            } else if (!packed.test(link)) {
                throw PartialFiles.refusal(source.name(), "a NetworkLink leads to a map elsewhere, \"" + link + '"');
            }
        });
        return limit.hasCounted();
    }

    private void add(Xml placemark, String folder) {
        Stream.of("name", "address")
                .flatMap(name -> placemark.child(name).stream())
                .forEach(field -> records.put(field.name(), field.text()));
        placemark.child("description").map(Xml::text).ifPresent(this::addDescription);
        placemark
                .all("Data")
                .forEach(field -> records.put(
                        field.attribute("name"),
                        field.child("value").map(Xml::text).orElse("")));
        placemark.all("SimpleData").forEach(field -> records.put(field.attribute("name"), field.text()));
        if (!folder.isEmpty()) {
            records.put("folder", folder);
        }
        List<String> shapes = new ArrayList<>();
        placemark.all("Point").forEach(point -> shapes.add("POINT " + rings(point)));
        placemark.all("LineString").forEach(line -> shapes.add("LINESTRING " + rings(line)));
        placemark.all("Polygon").forEach(polygon -> shapes.add("POLYGON (" + rings(polygon) + ")"));
        records.put(
                Table.GEOMETRY,
                shapes.size() > 1 ? "GEOMETRYCOLLECTION (" + String.join(", ", shapes) + ")" : String.join("", shapes));
        records.end("placemark " + (records.size() + 1));
    }

    private void addDescription(String description) {
        if (!FIELD.matcher(description).find()) {
            records.put("description", description);
        }
        FIELD.matcher(description)
                .results()
                .forEach(field -> records.put(plain(field.group(1)), plain(field.group(2))));
    }

    private static String plain(String html) {
        return html.replace("&lt;Null&gt;", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&")
                .strip();
    }

    /** As well-known text: KML parts its corners with spaces, and their numbers with commas. */
    private static String rings(Xml shape) {
        return shape.all("coordinates").stream()
                .map(corners -> Arrays.stream(
                                corners.text().replaceAll("\\s*,\\s*", ",").split("\\s+", -1))
                        .map(corner -> corner.replaceFirst("^([^,]*),([^,]*).*", "$1 $2"))
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(", "));
    }
}
