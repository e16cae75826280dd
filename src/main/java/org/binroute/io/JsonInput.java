package org.binroute.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.io.text.Excerpt;
import org.binroute.io.text.Spelling;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a JSON file whose errors name file, line and path. It always rests on a value: {@link #nextField} and
 * {@link #nextItem} move to the next, and the other methods read the one it is on.
 */
final class JsonInput {
    static final int MAX_DEPTH = 32;
    static final int MAX_TEXT_LENGTH = 100_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_TEXT_LENGTH)
                    .build())
            .build();

    private final Path file;
    private final String source;
    private final JsonParser parser;
    private String field = "";
    private boolean peeked;

    JsonInput(Path file, String source) {
        this.file = file;
        this.source = source;
        try {
            parser = FACTORY.createParser(source);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
        if (advance() == null) {
            throw new InputException(file, "is empty");
        }
    }

    /** Whether a file is named as JSON or starts like it. */
    static boolean isJson(Path file, String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) <= ' ') {
            first++;
        }
        return text.startsWith("{", first) || TextFiles.extension(file).equals("json");
    }

    void beginObject() {
        expect(peeked || parser.hasToken(JsonToken.START_OBJECT), "an object in { }");
    }

    /** The name of an object's first field, or nothing. The object is still to be read from its beginning. */
    String peekField() {
        beginObject();
        peeked = true;
        return advance() == JsonToken.FIELD_NAME ? token() : "";
    }

    /** Moves to the value of the object's next field, if it has one. */
    boolean nextField() {
        JsonToken next = peeked ? parser.currentToken() : advance();
        peeked = false;
        if (next != JsonToken.FIELD_NAME) {
            return false;
        }
        field = token();
        advance();
        return true;
    }

    /** The name of the field that {@link #nextField} last moved to. */
    String field() {
        return field;
    }

    void beginList() {
        expect(parser.hasToken(JsonToken.START_ARRAY), "a list in [ ]");
    }

    /** Moves to the list's next item, if it has one. */
    boolean nextItem() {
        return advance() != JsonToken.END_ARRAY;
    }

    /** As {@link #nextItem()}, but stops reading a list as soon as it is too long. */
    boolean nextItem(int most, String things) {
        int read = parser.getParsingContext().getEntryCount();
        boolean more = nextItem();
        if (more && read >= most) {
            throw error("the limit is " + most + " " + things);
        }
        return more;
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    String text() {
        expect(parser.hasToken(JsonToken.VALUE_STRING), "text in quotes");
        return token();
    }

    boolean flag() {
        expect(parser.hasToken(JsonToken.VALUE_TRUE) || parser.hasToken(JsonToken.VALUE_FALSE), "true or false");
        return parser.hasToken(JsonToken.VALUE_TRUE);
    }

    double number() {
        boolean whole = parser.hasToken(JsonToken.VALUE_NUMBER_INT);
        expect(whole || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT), "a number");
        try {
            double value = parser.getDoubleValue();
            expect(Double.isFinite(value), "a number of ordinary size");
            return value;
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    int integer() {
        double value = number();
        expect(value == (int) value, "a whole number up to 2147483647");
        return (int) value;
    }

    int positive(int most) {
        int value = integer();
        if (value < 1 || value > most) {
            throw error("must be between 1 and " + most + ", but is " + value);
        }
        return value;
    }

    <E extends Enum<E>> E choice(String kind, E[] constants) {
        E found = Labels.find(text(), constants).orElse(null);
        if (found == null) {
            throw error(Labels.unknown(kind, text(), constants));
        }
        return found;
    }

    double[] numbers(int most, String things) {
        double[] values = new double[4];
        int count = 0;
        for (beginList(); nextItem(most, things); count++) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count] = number();
        }
        return count == values.length ? values : Arrays.copyOf(values, count);
    }

    List<String> texts(int most, String things) {
        List<String> values = new ArrayList<>();
        beginList();
        while (nextItem(most, things)) {
            values.add(text());
        }
        return values;
    }

    /** Any value, as a Map, List, String, Long, Double, Boolean or null. */
    @Nullable
    Object any() {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            while (nextField()) {
                fields.put(field, any());
            }
            return fields;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<@Nullable Object> items = new ArrayList<>();
            while (nextItem()) {
                items.add(any());
            }
            return items;
        }
        return isNull() ? null : scalar();
    }

    private Object scalar() {
        try {
            if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                    && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
                return parser.getLongValue();
            }
        } catch (IOException e) {
            throw malformed(e);
        }
        if (parser.currentToken().isNumeric()) {
            return number();
        }
        return parser.hasToken(JsonToken.VALUE_STRING) ? text() : flag();
    }

    void skip() {
        try {
            parser.skipChildren();
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    /** Reads the value of {@code format}, which must be the expected one. */
    void format(String expected) {
        String found = text();
        if (!found.equals(expected)) {
            boolean sameKind = found.startsWith(expected.substring(0, expected.indexOf('/') + 1));
            throw error(
                    sameKind
                            ? "this version of binroute reads \"" + expected + "\", not \"" + found + "\""
                            : "expected \"" + expected + "\", but this file is \"" + found + "\"");
        }
    }

    void end() {
        if (advance() != null) {
            throw error("there is more after the closing }");
        }
    }

    /** Call at the end of an object, for a field that it must have had. */
    <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw missing(name);
        }
        return value;
    }

    InputException missing(String name) {
        return error("\"" + name + "\" is missing");
    }

    InputException unknownField(List<String> known) {
        return error(Spelling.unknown("field", field, known));
    }

    InputException error(String cause) {
        String path = path();
        return new InputException(file, line(), path.isEmpty() ? cause : path + ": " + cause);
    }

    /** Adds file and line to an error of the model, by reading the file again up to the field at fault. */
    InputException locate(InputException refusal) {
        return locate(refusal.field().orElse(""), String.valueOf(refusal.getMessage()));
    }

    InputException locate(String wanted, String message) {
        JsonInput again = new JsonInput(file, source);
        int line = again.line();
        int matched = 0;
        while (matched < wanted.length() && again.advance() != null) {
            String path = again.path();
            if (path.length() > matched
                    && (wanted.equals(path) || wanted.startsWith(path + ".") || wanted.startsWith(path + "["))) {
                matched = path.length();
                line = again.line();
            }
        }
        return new InputException(file, line, message);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private String path() {
        JsonStreamContext context = parser.getParsingContext();
        StringBuilder path = new StringBuilder();
        for (; context != null; context = context.getParent()) {
            if (context.inArray() && context.hasCurrentIndex()) {
                path.insert(0, "[" + context.getCurrentIndex() + "]");
            } else if (context.inObject() && context.hasCurrentName()) {
                path.insert(0, "." + context.getCurrentName());
            }
        }
        return path.indexOf(".") == 0 ? path.substring(1) : path.toString();
    }

    private void expect(boolean holds, String wanted) {
        if (!holds) {
            String found = Excerpt.of(token());
            if (parser.hasToken(JsonToken.VALUE_STRING)) {
                found = "the text \"" + found + "\"";
            } else if (parser.currentToken().isStructStart()) {
                found = parser.hasToken(JsonToken.START_ARRAY) ? "a list" : "an object";
            }
            throw error("expected " + wanted + ", but found " + found);
        }
    }

    private String token() {
        try {
            return parser.getText();
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    private @Nullable JsonToken advance() {
        try {
            return parser.nextToken();
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    private InputException malformed(IOException e) {
        String message = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
        return new InputException(
                file, parser.currentLocation().getLineNr(), JsonComplaints.reword(String.valueOf(message)));
    }
}
