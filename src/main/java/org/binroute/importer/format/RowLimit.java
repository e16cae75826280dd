package org.binroute.importer.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;

/** Counts rows before any is kept, since memory may run out long before the limit is reached. */
final class RowLimit {
    private final Path file;
    private int rows;

    RowLimit(Path file) {
        this.file = file;
    }

    void count() {
        Table.requireWithinLimits(file, ++rows, 0);
    }

    boolean hasCounted() {
        return rows > 0;
    }

    /** For a sheet, whose first rows may be a title and the header. */
    static RowLimit belowHeader(Path file) {
        RowLimit limit = new RowLimit(file);
        limit.rows = -Headers.ROWS_SEARCHED;
        return limit;
    }

    /** For JSON and delimited text, whose marks are the same in every code page. */
    static void checkText(Source source) {
        try (BOMInputStream bytes = BOMInputStream.builder()
                        .setInputStream(source.open())
                        .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                        .get();
                Reader text = new BufferedReader(new InputStreamReader(
                        bytes,
                        Objects.requireNonNullElse(bytes.getBOMCharsetName(), StandardCharsets.ISO_8859_1.name())))) {
            char[] buffer = new char[1 << 13];
            text.mark(buffer.length);
            String start = new String(buffer, 0, Math.max(0, text.read(buffer)));
            text.reset();
            if (JsonTables.isJson(source.name(), start)) {
                countObjects(source.name(), text);
            } else {
                belowHeader(source.name()).countLines(text, buffer);
            }
        } catch (JsonProcessingException e) {
            // The reader proper names the fault.
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** Counts the objects of each array, and places across arrays, as the stops of many rounds are. */
    private static void countObjects(Path file, Reader text) throws IOException {
        Map<String, Boolean> locates = new HashMap<>();
        Map<String, Integer> places = new HashMap<>();
        try (JsonParser json = GeoJson.JSON.createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                JsonStreamContext object = json.getParsingContext();
                if (token != JsonToken.FIELD_NAME || object.getParent().inObject()) {
                    continue;
                }
                Table.requireWithinLimits(file, object.getParent().getEntryCount(), 0);
                if (locates.computeIfAbsent(
                        json.currentName(), name -> Headers.namesCoordinates(name, TableOptions.NONE))) {
                    String field = object.getNestingDepth() + " " + json.currentName();
                    Table.requireWithinLimits(file, places.merge(field, 1, Integer::sum), 0);
                }
            }
        }
    }

    /** A line counts if it has a letter or a digit, and does not end within a quoted cell. The first shows the width. */
    private void countLines(Reader text, char[] buffer) throws IOException {
        boolean quoted = false;
        boolean filled = false;
        int marks = 0;
        char previous = '\n';
        for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
            for (int at = 0; at < length; at++) {
                char next = buffer[at];
                if (next == '"' && (quoted || !Character.isLetterOrDigit(previous))) {
                    quoted = !quoted;
                } else if ((next == '\n' || next == '\r') && filled && !quoted) {
                    count();
                    filled = false;
                } else if (!quoted && rows == -Headers.ROWS_SEARCHED && ",;\t|".indexOf(next) >= 0 && filled) {
                    Table.requireWithinLimits(file, 0, ++marks);
                } else if (!filled) {
                    filled = Character.isLetterOrDigit(next);
                }
                previous = next;
            }
        }
    }
}
