package org.binroute.importer.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** Finds the table inside a ZIP or KMZ archive. */
final class Archives {
    /** Portals pack notes and lists of fields beside a layer, so only the first kind that is present counts. */
    private static final List<String> KINDS = List.of("shp|gpkg|kml|geojson", "csv|tsv|xlsx", "json");

    private Archives() {}

    static Table read(Path file, TableOptions options, Notes notes, Function<Source, Table> reader) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "no such file");
        }
        try (ZipFile zip = open(file)) {
            List<String> names = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.matches("(.*/)?(__MACOSX/|\\._).*"))
                    .toList();
            List<String> tables = KINDS.stream()
                    .map(kind -> names.stream()
                            .filter(name -> name.matches("(?i).*\\.(" + kind + ")"))
                            .toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseThrow(() -> new InputException(file, "holds no layer or table, only " + Notes.some(names)));
            Predicate<String> packed = link -> !link.contains("://")
                    && names.stream().anyMatch(name -> fileName(name).equals(fileName(link.replace("%20", " "))));
            // The main file of a KMZ may only link to those of its layers.
            List<String> layers = tables.stream()
                    .filter(name -> !name.equals("doc.kml")
                            || tables.size() == 1
                            || KmlTables.isLayer(
                                    member(file, zip, name), link -> options.sheet() != null || packed.test(link)))
                    .toList();
            Source layer =
                    member(file, zip, layers.size() == 1 ? layers.get(0) : Layers.choose(file, layers, options, notes));
            return TextFiles.extension(layer.name()).equals("kml")
                    ? KmlTables.read(layer, link -> layers.size() > 1 && packed.test(link))
                    : reader.apply(layer);
        } catch (IOException e) {
            throw new InputException(file + ": not a readable ZIP archive (" + e.getMessage() + ")", e);
        }
    }

    /** Windows writes the names of members in its own code page. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    private static Source member(Path file, ZipFile zip, String name) {
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        Path shown = Path.of(file + "/" + name.replaceAll("[^ -~]|[:*?\"<>|]", "_"));
        return new Source(
                shown,
                () -> zip.getInputStream(zip.getEntry(name)),
                extension -> zip.stream()
                        .map(ZipEntry::getName)
                        .filter((stem + extension)::equalsIgnoreCase)
                        .findFirst()
                        .map(found -> member(file, zip, found)));
    }

    private static String fileName(String path) {
        return path.replaceFirst(".*[/\\\\]", "");
    }
}
