package org.binroute.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a JSON file that reads and diffs well: one place or stop to a line, and whole numbers without a point. */
final class JsonOutput {
    /** The fast writer also gives the same digits on every Java version. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private static final double LARGEST_EXACT_WHOLE = 1e15;

    private final JsonGenerator json;
    private final JsonLayout layout = new JsonLayout();

    /** Opens the top-level object. */
    JsonOutput(OutputStream out) throws IOException {
        json = FACTORY.createGenerator(out).setPrettyPrinter(layout);
        beginTallObject();
    }

    /** Closes the top-level object, and flushes the stream. */
    void finish() throws IOException {
        endObject();
        json.writeRaw('\n');
        json.close();
    }

    JsonOutput field(String name) throws IOException {
        json.writeFieldName(name);
        return this;
    }

    void beginObject() throws IOException {
        json.writeStartObject();
    }

    /** Begins an object that has a line for each field. */
    void beginTallObject() throws IOException {
        json.writeStartObject();
        layout.makeTall();
    }

    void endObject() throws IOException {
        json.writeEndObject();
    }

    void beginList() throws IOException {
        json.writeStartArray();
    }

    /** Begins a list that has a line for each item. */
    void beginTallList() throws IOException {
        json.writeStartArray();
        layout.makeTall();
    }

    void endList() throws IOException {
        json.writeEndArray();
    }

    void text(String value) throws IOException {
        json.writeString(value);
    }

    void texts(List<String> values) throws IOException {
        beginList();
        for (String value : values) {
            text(value);
        }
        endList();
    }

    void flag(boolean value) throws IOException {
        json.writeBoolean(value);
    }

    /** Writes a field unless it is false. */
    void flag(String name, boolean value) throws IOException {
        if (value) {
            field(name).flag(true);
        }
    }

    /** Writes a field unless it is null. */
    void optional(String name, @Nullable Object value) throws IOException {
        if (value != null) {
            field(name).any(value);
        }
    }

    /** Writes a field unless it has its default value, or is NaN. */
    void number(String name, double value, double byDefault) throws IOException {
        if (value != byDefault && !Double.isNaN(value)) {
            field(name).number(value);
        }
    }

    /** Writes a number so that it reads back exactly, or null for one that JSON cannot hold. */
    void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_WHOLE) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }

    void numbers(double... values) throws IOException {
        beginList();
        for (double value : values) {
            number(value);
        }
        endList();
    }

    /** Writes maps, collections, arrays, numbers, booleans and null as themselves, and anything else as its text. */
    void any(@Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Boolean flag) {
            flag(flag);
        } else if (value instanceof Long whole) {
            json.writeNumber(whole);
        } else if (value instanceof Number number) {
            number(number.doubleValue());
        } else if (value instanceof Map<?, ?> map) {
            beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                field(String.valueOf(entry.getKey())).any(entry.getValue());
            }
            endObject();
        } else if (value instanceof Collection<?> items) {
            items(items.toArray());
        } else if (value.getClass().isArray()) {
            items(value);
        } else {
            text(value.toString());
        }
    }

    private void items(Object array) throws IOException {
        beginList();
        for (int i = 0; i < Array.getLength(array); i++) {
            any(Array.get(array, i));
        }
        endList();
    }
}
