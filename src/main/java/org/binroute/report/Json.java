package org.binroute.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the JSON of the page and of GeoJSON. A field with nothing to say is left out. */
final class Json implements AutoCloseable {
    private final JsonGenerator out;

    /** Writes ASCII only, which is safe even for a name that is not valid Unicode. */
    Json(OutputStream stream) throws IOException {
        out = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(stream);
    }

    void startObject() throws IOException {
        out.writeStartObject();
    }

    void startObject(String name) throws IOException {
        out.writeObjectFieldStart(name);
    }

    void endObject() throws IOException {
        out.writeEndObject();
    }

    void startArray(String name) throws IOException {
        out.writeArrayFieldStart(name);
    }

    void endArray() throws IOException {
        out.writeEndArray();
    }

    /** Names the value that follows. */
    void name(String name) throws IOException {
        out.writeFieldName(name);
    }

    void nothing(String name) throws IOException {
        out.writeNullField(name);
    }

    void text(String name, @Nullable String text) throws IOException {
        if (text != null && !text.isEmpty()) {
            out.writeStringField(name, text);
        }
    }

    void texts(String name, @Nullable List<String> texts) throws IOException {
        if (texts != null) {
            startArray(name);
            for (String text : texts) {
                out.writeString(text);
            }
            endArray();
        }
    }

    void flag(String name, boolean holds) throws IOException {
        if (holds) {
            out.writeBooleanField(name, true);
        }
    }

    /** The model's "no limit" for counts is left out. */
    void count(String name, int count) throws IOException {
        if (count != Integer.MAX_VALUE) {
            out.writeNumberField(name, count);
        }
    }

    /** The model's "no limit" for amounts is left out. */
    void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            name(name);
            out.writeNumber(Decimals.show(value, Decimals.FIGURE));
        }
    }

    void numbers(String name, List<Double> values) throws IOException {
        startArray(name);
        for (double value : values) {
            out.writeNumber(Decimals.show(value, Decimals.FIGURE));
        }
        endArray();
    }

    void coordinates(double first, double second) throws IOException {
        out.writeStartArray();
        out.writeNumber(Decimals.show(first, Decimals.COORDINATE));
        out.writeNumber(Decimals.show(second, Decimals.COORDINATE));
        out.writeEndArray();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
