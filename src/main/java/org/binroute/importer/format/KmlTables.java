package org.binroute.importer.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.table.Table;
import org.binroute.model.InputException;

/** Reads the placemarks of a KML file as rows. The name of each one's folder becomes the column "folder". */
final class KmlTables {
    /** ArcGIS writes a feature's fields as an HTML table in its description. */
    private static final Pattern FIELD =
            Pattern.compile("(?i)<tr[^>]*>\\s*<t[dh][^>]*>([^<]+)</t[dh]>\\s*<td[^>]*>([^<]*)</td>\\s*</tr>");

    private final Records records;

    private KmlTables(Path file) {
        records = new Records(file);
    }

    static Table read(Source source) {
        Xml root = Xml.read(source);
        KmlTables reader = new KmlTables(source.name());
        reader.addAll(root, "");
        if (reader.records.size() == 0 && !root.all("NetworkLink").isEmpty()) {
            throw new InputException(source.name(), "only links to a map elsewhere; export it again with its data");
        }
        return reader.records.table(null);
    }

    private void addAll(Xml parent, String folder) {
        for (Xml child : parent.children()) {
            switch (child.name()) {
                case "Placemark" -> add(child, folder);
                case "Folder" ->
                    addAll(child, child.child("name").map(Xml::text).orElse(folder));
                default -> addAll(child, folder);
            }
        }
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
