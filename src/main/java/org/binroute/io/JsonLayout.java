package org.binroute.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;
import java.util.BitSet;

/** Keeps each object or list on one line, unless it is made tall. */
final class JsonLayout implements PrettyPrinter {
    private final BitSet tall = new BitSet();
    private int depth;
    private int indent;

    /** Gives each entry of the object or list that has just begun a line of its own. */
    void makeTall() {
        tall.set(depth);
        indent++;
    }

    @Override
    public void writeRootValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        open(json, '{');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        beforeFirst(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(':');
        json.writeRaw(' ');
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        separate(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        close(json, entries, '}');
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        open(json, '[');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        beforeFirst(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        separate(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        close(json, values, ']');
    }

    private void open(JsonGenerator json, char bracket) throws IOException {
        json.writeRaw(bracket);
        depth++;
    }

    private void beforeFirst(JsonGenerator json) throws IOException {
        if (tall.get(depth)) {
            newLine(json);
        }
    }

    private void separate(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        if (tall.get(depth)) {
            newLine(json);
        } else {
            json.writeRaw(' ');
        }
    }

    private void close(JsonGenerator json, int entries, char bracket) throws IOException {
        if (tall.get(depth)) {
            tall.clear(depth);
            indent--;
            if (entries > 0) {
                newLine(json);
            }
        }
        depth--;
        json.writeRaw(bracket);
    }

    private void newLine(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
        for (int i = 0; i < 2 * indent; i++) {
            json.writeRaw(' ');
        }
    }
}
