package org.binroute.importer.format;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.value.Words;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** Recognises the parts of a GeoJSON file. */
final class GeoJson {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?(\\d{4,6})$");

    private GeoJson() {}

    static JsonNode parse(Path file, String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            throw new InputException(file + ": " + place + "not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    static boolean isFeature(JsonNode node) {
        return (node.has("geometry") && node.has("properties"))
                || Words.key(node.path("type").asText()).equals("feature");
    }

    static boolean isGeometry(JsonNode node) {
        return node.path("type").asText().matches("(?i).*(point|polygon|linestring|collection)")
                && (node.has("coordinates") || node.has("geometries"))
                && node.size() <= 4;
    }

    /** The system that an old-style {@code crs} member declares. */
    static @Nullable String system(JsonNode root) {
        Matcher code = EPSG.matcher(root.at("/crs/properties/name").asText());
        return code.find() ? "EPSG:" + code.group(1) : null;
    }
}
