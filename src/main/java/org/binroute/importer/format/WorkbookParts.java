package org.binroute.importer.format;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.binroute.io.text.TextFiles;
import org.dhatim.fastexcel.reader.Sheet;

/** The files within a workbook, for what fastexcel cannot read. */
final class WorkbookParts {
    private static final String DATE_TYPE = " t=\"d\"";

    private final Path file;
    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;

    WorkbookParts(Path file, byte[] bytes) throws IOException {
        this.file = file;
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        entries = Collections.list(zip.getEntries());
        // The parts need not be of the size that they claim, and fastexcel would unpack them without a limit.
        long size = 0;
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = source(entry).open()) {
                size += in.transferTo(OutputStream.nullOutputStream());
            }
            TextFiles.requireSize(file, size);
        }
    }

    boolean hasStyles() {
        return find("styles.xml").isPresent();
    }

    Source of(Sheet sheet) {
        Map<String, String> targets = new HashMap<>();
        Xml.forEach(
                find("workbook\\w*\\.xml\\.rels").orElseThrow(),
                Set.of("Relationship"),
                link -> targets.put(link.attribute("Id"), link.attribute("Target")));
        return find("\\Q" + targets.getOrDefault(sheet.getId(), "").replaceFirst("^/", ""))
                .orElseThrow(() -> new IllegalStateException("sheet \"" + sheet.getName() + "\" is missing"));
    }

    private Optional<Source> find(String name) {
        return entries.stream()
                .filter(entry -> entry.getName().matches("(?i)(.*/)?" + name))
                .findFirst()
                .map(this::source);
    }

    private Source source(ZipArchiveEntry entry) {
        return new Source(file, () -> zip.getInputStream(entry), extension -> Optional.empty());
    }

    /** A copy in which cells of the type "d", a date as ISO 8601 has it, are of the type "str". */
    byte[] withDatesAsText() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            Writer out = new BufferedWriter(new OutputStreamWriter(copy, StandardCharsets.ISO_8859_1));
            for (ZipArchiveEntry entry : entries) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                try (Reader in =
                        new BufferedReader(new InputStreamReader(source(entry).open(), StandardCharsets.ISO_8859_1))) {
                    retype(in, out);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void retype(Reader in, Writer out) throws IOException {
        StringBuilder tag = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            tag.append((char) next);
            if (next == '>') {
                out.write(tag.toString().replace(DATE_TYPE, " t=\"str\""));
                tag.setLength(0);
            }
        }
        out.append(tag).flush();
    }
}
