package org.binroute.importer.format;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.value.Words;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** Recognises the parts of a GeoJSON file. */
final class GeoJson {
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?(\\d{4,6})$");

    private GeoJson() {}

    /** Several values, as in a file with a feature on each line, come as an array. */
    static JsonNode parse(Path file, String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            ArrayNode values = JSON.createArrayNode();
            while (parser.nextToken() != null) {
                values.add(JSON.<JsonNode>readTree(parser));
            }
            return values.size() == 1 ? values.get(0) : values;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            throw new InputException(file + ": " + place + "not valid JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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

    /** The system that an old-style {@code crs} member declares, or ArcGIS in its own JSON. */
    static @Nullable String system(JsonNode root) {
        JsonNode esri = root.path("spatialReference");
        JsonNode wkid = esri.has("latestWkid") ? esri.path("latestWkid") : esri.path("wkid");
        if (wkid.isInt()) {
            return "EPSG:" + wkid.asInt();
        }
        Matcher code = EPSG.matcher(root.at("/crs/properties/name").asText());
        return code.find() ? "EPSG:" + code.group(1) : null;
    }
}
