package org.binroute.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;

/** A part of a request, which knows its place in it, such as {@code jobs[3].service}, for the sake of messages. */
public record Value(JsonNode node, String path) {
    public static Value of(byte[] body) {
        return new Value(Json.parse(body), "");
    }

    /** Refuses all but an object with these fields, so that a misspelt one cannot vanish. */
    public Value only(Collection<String> known) {
        for (String name : names()) {
            if (!known.contains(name)) {
                throw error(Spelling.unknown("field", name, known));
            }
        }
        return this;
    }

    public List<String> names() {
        expect(node.isObject(), "an object");
        return node.propertyStream().map(field -> field.getKey()).toList();
    }

    /** Empty also for a null, which many clients write for what is not set. */
    public Optional<Value> find(String name) {
        expect(node.isObject(), "an object");
        return node.hasNonNull(name)
                ? Optional.of(new Value(node.get(name), path.isEmpty() ? name : path + "." + name))
                : Optional.empty();
    }

    public Value get(String name) {
        return find(name).orElseThrow(() -> error("\"" + name + "\" is missing"));
    }

    public List<Value> items() {
        expect(node.isArray(), "a list");
        return IntStream.range(0, node.size()).mapToObj(this::item).toList();
    }

    /** The items of a list that may be missing. */
    public List<Value> items(String name) {
        return find(name).map(Value::items).orElse(List.of());
    }

    public Value item(int index) {
        return new Value(node.path(index), path + "[" + index + "]");
    }

    public String text() {
        expect(node.isTextual(), "a text");
        return node.textValue();
    }

    public boolean flag() {
        expect(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    public double number() {
        expect(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
        return node.doubleValue();
    }

    public long whole(long least, long most) {
        boolean whole = node.canConvertToExactIntegral() && node.canConvertToLong();
        if (!whole || node.longValue() < least || node.longValue() > most) {
            throw error("must be a whole number from " + least + " to " + most);
        }
        return node.longValue();
    }

    public int count() {
        return (int) whole(0, Integer.MAX_VALUE);
    }

    /** Gives a reader of {@code io} this part as a file of one line, with its name. That line is not the request's. */
    public <T> T read(BiFunction<InputStream, String, T> reader) {
        try {
            return reader.apply(new ByteArrayInputStream(Json.bytes(node)), path);
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(path + ", line 1:", path + ":"), e);
        }
    }

    public InputException error(String cause) {
        return new InputException((path.isEmpty() ? "request" : path) + ": " + cause);
    }

    private void expect(boolean holds, String wanted) {
        if (!holds) {
            throw error("must be " + wanted);
        }
    }
}
