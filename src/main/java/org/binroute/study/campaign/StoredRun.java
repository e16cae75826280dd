package org.binroute.study.campaign;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.binroute.io.migration.FirstReleaseRuns;
import org.binroute.model.InputException;

/** The file that holds a run's measurement. The fields before that are for people, and for comparing folders. */
public record StoredRun(
        String format, String instance, Map<String, String> variant, long seed, Measurement measurement) {
    private static final String FORMAT = "binroute-run/1";
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    static StoredRun of(Run run, Measurement measurement) {
        return new StoredRun(FORMAT, run.instance().name(), run.variant().values(), run.seed(), measurement);
    }

    /** Empty for a file that is absent or damaged. */
    public static Optional<StoredRun> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            JsonNode tree = JSON.readTree(file.toFile());
            if (!tree.has("format")) {
                return Optional.empty();
            }
            String format = tree.path("format").asText();
            if (!format.equals(FORMAT)) {
                throw new InputException(file + ": its format is '" + format + "', and this release reads " + FORMAT);
            }
            addMissingFields(tree);
            return Optional.of(JSON.treeToValue(tree, StoredRun.class));
        } catch (JsonProcessingException damaged) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String toJson() {
        return JSON.valueToTree(this) + "\n";
    }

    private static void addMissingFields(JsonNode run) throws JsonProcessingException {
        for (Map.Entry<String, String> missing :
                FirstReleaseRuns.missingFields().entrySet()) {
            JsonPointer field = JsonPointer.compile(missing.getKey());
            if (run.at(field.head()) instanceof ObjectNode parent) {
                parent.putIfAbsent(field.last().getMatchingProperty(), JSON.readTree(missing.getValue()));
            }
        }
    }
}
