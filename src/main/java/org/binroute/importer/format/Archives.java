package org.binroute.importer.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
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
            // The main file of a KMZ may only link to those of its layers.
            List<String> layers = tables.stream()
                    .filter(name -> !name.equals("doc.kml")
                            || tables.size() == 1
                            || member(file, zip, name).text().contains("Placemark"))
                    .toList();
            return reader.apply(member(
                    file, zip, layers.size() == 1 ? layers.get(0) : Layers.choose(file, layers, options, notes)));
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
                () -> bytes(shown, zip, name),
                extension -> zip.stream()
                        .map(ZipEntry::getName)
                        .filter((stem + extension)::equalsIgnoreCase)
                        .findFirst()
                        .map(found -> member(file, zip, found)));
    }

    private static byte[] bytes(Path shown, ZipFile zip, String name) {
        ZipEntry entry = zip.getEntry(name);
        TextFiles.requireSize(shown, entry.getSize());
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readNBytes((int) entry.getSize());
        } catch (IOException e) {
            throw new InputException(shown + ": cannot be unpacked (" + e.getMessage() + ")", e);
        }
    }
}
