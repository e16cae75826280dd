package org.binroute.report.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.binroute.model.Position;
import org.jspecify.annotations.Nullable;

/** Streams the JSON of the page and of GeoJSON. A field with nothing to say is left out. */
public final class Json implements AutoCloseable {
    private final JsonGenerator out;

    /** Writes ASCII only, which is safe even for a name that is not valid Unicode. */
    public Json(OutputStream stream) throws IOException {
        out = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(stream);
    }

    public void startObject() throws IOException {
        out.writeStartObject();
    }

    public void startObject(String name) throws IOException {
        out.writeObjectFieldStart(name);
    }

    public void endObject() throws IOException {
        out.writeEndObject();
    }

    public void startArray(String name) throws IOException {
        out.writeArrayFieldStart(name);
    }

    public void endArray() throws IOException {
        out.writeEndArray();
    }

    /** Names the value that follows. */
    public void name(String name) throws IOException {
        out.writeFieldName(name);
    }

    public void nothing(String name) throws IOException {
        out.writeNullField(name);
    }

    public void text(String name, @Nullable String text) throws IOException {
        if (text != null && !text.isEmpty()) {
            out.writeStringField(name, text);
        }
    }

    public void texts(String name, @Nullable List<String> texts) throws IOException {
        if (texts != null) {
            startArray(name);
            for (String text : texts) {
                out.writeString(text);
            }
            endArray();
        }
    }

    public void flag(String name, boolean holds) throws IOException {
        if (holds) {
            out.writeBooleanField(name, true);
        }
    }

    /** The model's "no limit" for counts is left out. */
    public void count(String name, int count) throws IOException {
        if (count != Integer.MAX_VALUE) {
            out.writeNumberField(name, count);
        }
    }

    /** The model's "no limit" for amounts is left out. */
    public void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            name(name);
            out.writeNumber(Decimals.show(value, Decimals.FIGURE));
        }
    }

    public void numbers(String name, List<Double> values) throws IOException {
        startArray(name);
        for (double value : values) {
            out.writeNumber(Decimals.show(value, Decimals.FIGURE));
        }
        endArray();
    }

    public void numbers(String name, double[] values) throws IOException {
        startArray(name);
        for (double value : values) {
            out.writeNumber(Decimals.show(value, Decimals.FIGURE));
        }
        endArray();
    }

    /** As Leaflet wants it, north before east. */
    public void line(String name, List<Position> positions) throws IOException {
        startArray(name);
        for (Position position : positions) {
            coordinates(position.y(), position.x());
        }
        endArray();
    }

    public void coordinates(double first, double second) throws IOException {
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
