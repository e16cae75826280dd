package org.binroute.server.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/** The service's own JSON. Problems and plans have their readers and writers in {@code io}. */
public final class Json {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
            .build();

    private Json() {}

    /** Reads a body in any encoding that a problem file may have. An empty one is an empty object. */
    public static JsonNode parse(byte[] body) {
        String text = TextFiles.decode(Path.of("request"), body, null, null).text();
        try {
            return text.isBlank() ? MAPPER.createObjectNode() : MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause =
                    e.getOriginalMessage().replaceFirst("(?s)( \\((start marker|for |bound as)|: enable ).*", "");
            throw new InputException("the request is not valid JSON" + place + ": " + cause, e);
        }
    }

    public static byte[] bytes(Object value) {
        return written(out -> MAPPER.writeValue(out, value));
    }

    /** Collects all that a writer gives, so that its failure can still be answered with an error. */
    public static byte[] written(AtomicFiles.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static void send(Context ctx, Object value) {
        sendWritten(ctx, bytes(value));
    }

    public static void sendWritten(Context ctx, byte[] json) {
        ctx.contentType(ContentType.APPLICATION_JSON).result(json);
    }
}
