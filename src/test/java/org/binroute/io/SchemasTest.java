package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Unserved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the schemas in step with the readers and writers. */
class SchemasTest {
    private static final JsonSchema PROBLEM = schema("problem");
    private static final JsonSchema PLAN = schema("plan");

    @TempDir
    Path folder;

    static List<Path> problems() throws IOException {
        try (Stream<Path> cases = Files.walk(Path.of("src/test/resources/cases"))) {
            return Stream.concat(
                            cases.filter(file -> file.toString().matches(".*(?<!\\.start)\\.json")),
                            Stream.of("everything.json", "week.json", "crews.json")
                                    .map(Samples::path))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void acceptsProblemsAsGivenAndAsWritten(Path file) {
        Path copy = folder.resolve("copy.json");
        ProblemFiles.write(ProblemFiles.read(file), copy);

        assertThat(complaints(PROBLEM, file)).isEmpty();
        assertThat(complaints(PROBLEM, copy)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "speed"      | "sped"
            "mustWash"   | "refillCost"
            "tank": 10   | "tank": -1
            "count": 1   | "count": 1.5
            "manhattan"  | "matrix"
            "y": 4       | "name": "no y"
            [10, 200]    | [10]
            "id": "yard" | "id": "yard", "timeWindows": [[0, 9]]
            """)
    void refusesWhatTheReaderRefuses(String old, String replacement) {
        Path file = Samples.edited(folder, "everything.json", old, replacement);

        assertThat(complaints(PROBLEM, file)).isNotEmpty();
        assertThatThrownBy(() -> ProblemFiles.read(file)).isInstanceOf(InputException.class);
    }

    @Test
    void knowsTheSameFieldsAsTheReader() {
        assertThat(fields("")).isEqualTo(JsonProblemReader.FIELDS);
        assertThat(fields("/$defs/matrix")).isEqualTo(JsonMatrixReader.FIELDS);
        assertThat(fields("/$defs/network")).isEqualTo(JsonNetworkReader.FIELDS);
        assertThat(fields("/$defs/link")).isEqualTo(JsonNetworkReader.LINK_FIELDS);
        assertThat(fields("/$defs/street")).isEqualTo(JsonNetworkReader.STREET_FIELDS);
        assertThat(fields("/$defs/lock")).isEqualTo(JsonLocks.FIELDS);
        assertThat(fields("/$defs/packedTable")).isEqualTo(JsonMatrixReader.PACKED_FIELDS);
        assertThat(fields("/$defs/vehicleType")).isEqualTo(JsonProblemReader.VEHICLE_FIELDS);
        assertThat(fields("/$defs/place", "/$defs/stop", "/$defs/point"))
                .hasSameElementsAs(JsonPlaceReader.POINT_FIELDS);
        assertThat(fields("/$defs/place", "/$defs/stop", "/$defs/site")).hasSameElementsAs(JsonPlaceReader.SITE_FIELDS);
        assertThat(fields("/$defs/place", "/$defs/stop", "/$defs/station"))
                .hasSameElementsAs(JsonPlaceReader.STATION_FIELDS);
    }

    @Test
    void statesTheSameLimitsAsTheModel() {
        assertThat(maxItems("/properties/points")).isEqualTo(Limits.MAX_POINTS);
        assertThat(maxItems("/properties/wasteTypes")).isEqualTo(Limits.MAX_WASTE_TYPES);
        assertThat(maxItems("/properties/vehicleTypes")).isEqualTo(Limits.MAX_VEHICLE_TYPES);
        assertThat(maxItems("/properties/depots")).isEqualTo(Limits.MAX_DEPOTS);
        assertThat(maxItems("/properties/separationSites")).isEqualTo(Limits.MAX_FACILITIES);
        assertThat(maxItems("/$defs/matrix/properties/ids")).isEqualTo(Limits.MAX_MATRIX_IDS);
        assertThat(maxItems("/$defs/vehicleType/properties/breaks")).isEqualTo(Limits.MAX_BREAKS);
        assertThat(maxItems("/$defs/windows")).isEqualTo(Limits.MAX_TIME_WINDOWS);
    }

    @Test
    void statesTheSameLimitsOnWeeksAndApproaches() {
        assertThat(maxItems("/$defs/days")).isEqualTo(Limits.MAX_DAYS);
        assertThat(maxItems("/$defs/point/properties/patterns")).isEqualTo(Limits.MAX_PATTERNS);
        assertThat(maxItems("/$defs/stop/properties/approaches")).isEqualTo(Limits.MAX_APPROACHES);
    }

    @Test
    void describesPlans() {
        String name = "everything.plan.json";

        assertThat(complaints(PLAN, Samples.path("week.plan.json"))).isEmpty();
        assertThat(complaints(PLAN, Samples.path("crews.plan.json"))).isEmpty();
        assertThat(complaints(PLAN, Samples.path(name))).isEmpty();
        assertThat(complaints(PLAN, Samples.edited(folder, name, "\"break\"", "\"pause\"")))
                .isNotEmpty();
        for (Unserved.Reason reason : Unserved.Reason.values()) {
            String left = "[{\"id\": \"p\", \"reason\": \"" + reason.label() + "\"}]";
            assertThat(complaints(PLAN, Samples.edited(folder, name, "[]", left)))
                    .isEmpty();
        }
    }

    private static List<String> fields(String... pointers) {
        List<String> names = new ArrayList<>();
        for (String pointer : pointers) {
            PROBLEM.getSchemaNode().at(pointer + "/properties").fieldNames().forEachRemaining(names::add);
        }
        return names;
    }

    private static int maxItems(String pointer) {
        return PROBLEM.getSchemaNode().at(pointer + "/maxItems").asInt();
    }

    private static Set<ValidationMessage> complaints(JsonSchema schema, Path file) {
        return schema.validate(TextFiles.read(file), InputFormat.JSON);
    }

    private static JsonSchema schema(String name) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(SchemasTest.class.getResourceAsStream("/org/binroute/schemas/" + name + ".schema.json"));
    }
}
