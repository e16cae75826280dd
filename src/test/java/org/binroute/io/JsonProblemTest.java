package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.io.text.TextFiles;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonProblemTest {
    @TempDir
    Path folder;

    @Test
    void writesBackTheFileThatItRead() {
        Path copy = folder.resolve("copy.json");
        ProblemFiles.write(Samples.everything(), copy);

        assertThat(TextFiles.read(copy)).isEqualTo(TextFiles.read(Samples.path("everything.json")));
    }

    @Test
    void keepsMatricesAwkwardNumbersAndWindowsThatNeverClose() {
        Problem base = Samples.everything();
        List<String> ids = List.of("park", "yard", "mill", "kiln", "tap", "café", "school", "spare");
        double[] distances =
                IntStream.range(0, 64).mapToDouble(i -> 1e-7 + 1e9 / i).toArray();
        double[] durations = IntStream.range(0, 64).mapToDouble(i -> 0.1 * i).toArray();
        TimeWindow late = new TimeWindow(5, Double.POSITIVE_INFINITY);
        Problem problem = base.toBuilder()
                .name("\"quoted\"\n\\ 🗑")
                .distanceRule(DistanceRule.MATRIX)
                .matrix(new Matrix(ids, distances, durations))
                .addVehicleType(base.vehicleTypes().get(1).toBuilder()
                        .id("late")
                        .shift(late)
                        .build())
                .build();
        Path file = folder.resolve("matrix.json");
        ProblemFiles.write(problem, file);

        assertThat(ProblemFiles.read(file)).usingRecursiveComparison().isEqualTo(problem);
    }

    @Test
    void takesFieldsInAnyOrderAndTheNameFromTheFile() {
        Problem problem = ProblemFiles.read(Samples.saved(folder, "monday.txt", """
                {"points": [{"waste": [1], "y": 2, "x": 1, "id": "p"}], "vehicleTypes": [{"capacity": [3], "id": "t"}],
                 "depots": [{"x": 0, "y": 0, "id": "d"}], "wasteTypes": ["w"], "format": "binroute-problem/1"}
                """));

        assertThat(problem.name()).isEqualTo("monday");
        assertThat(problem.points().get(0).waste()).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "maxDuration"  | "maxDuraton"  | 16: vehicleTypes[0].maxDuraton: unknown field "maxDuraton"; the nearest known one is "maxDuration"
            "waterStations" | "stations"   | 23: stations: unknown field "stations"; the nearest known one is "waterStations"
            "mustWash"     | "must_wash"   | 27: points[0].must_wash: unknown field "must_wash"; the nearest known one is "mustWash"
            "manhattan"    | "Euclid"      | 4: distance: unknown distance rule "Euclid"; the nearest known one is "euclidean"
            "speed": 2     | "speed": 2, "speed": 3 | 5: the field "speed" is given twice
            "speed": 2     | "speed": "2"  | 5: speed: expected a number, but found the text "2"
            "speed": 2     | "speed": 1e999 | 5: speed: expected a number of ordinary size, but found 1e999
            "speed": 2     | "speed": NaN  | 5: not valid JSON: non-standard token 'NaN'
            "speed": 2     | "speed": 2 // | 5: not valid JSON: comments are not allowed
            "speed": 2     | "speed": 0    | 5: speed: must be above 0, but is 0
            "speed": 2     | "detourFactor": 2 | 5: detourFactor: applies only to "great-circle" distances
            "min"          | "minutes"     | 7: timeUnit: must be "s", "min" or "h"
            "glass"]       | "glass",]     | 9: not valid JSON: a value is missing before the closing bracket; is there a comma too many?
            "glass"]       | "paper"]      | 9: wasteTypes[1]: "paper" is used twice
            problem/1      | problem/2     | 2: format: this version of binroute reads "binroute-problem/1", not "binroute-problem/2"
            problem/1      | plan/1        | 2: format: expected "binroute-problem/1", but this file is "binroute-plan/1"
            "format": "binroute-problem/1", | `` | 31: "format": "binroute-problem/1" is missing
            "count": 1     | "count": 1.5  | 16: vehicleTypes[0].count: expected a whole number up to 2147483647, but found 1.5
            "count": 1     | "count": -1   | 16: vehicleTypes[0].count ("truck"): must not be negative, but is -1
            "id": "van"    | "id": "truck" | 17: vehicleTypes[1].id: "truck" is used twice
            "id": "park"   | "id": "tap"   | 29: points[2].id: "tap" is used twice
            "id": "park"   | "id": 7       | 29: points[2].id: expected text in quotes, but found 7
            "id": "park",  | ``            | 29: points[2]: "id" is missing
            "y": 4,        | ``            | 29: points[2]: "y" is missing
            "x": 20, "y": 4, | ``          | 29: points[2] ("park"): needs x and y for "manhattan" distances
            "manhattan"    | "great-circle" | 13: depots[0] ("yard"): needs lat and lon for "great-circle" distances
            "manhattan"    | "matrix"      | 4: distance: is "matrix", but the problem has no matrix
            48.2           | 98.2          | 27: points[0].lat ("café"): must be between -90 and 90, but is 98.2
            [6, 2]         | [6]           | 28: points[1].waste ("school"): needs one number for each waste type: 2, not 1
            [0.5, 1]       | [0.5, 2]      | 16: vehicleTypes[0].compactionRatio[1] ("truck"): must be between 0.000000000001 and 1, but is 2
            [40, 60]       | [60, 40]      | 28: points[1].timeWindows[1] ("school"): ends at 40, before it begins at 60
            [[0, 20], [40, 60]] | [0, 20]  | 28: points[1].timeWindows[0]: expected a list in [ ], but found 0
            [[0, 20], [40, 60]] | []       | 28: points[1].timeWindows: an empty list could mean never open or always open; for always, leave the field out
            [10, 200]      | [10]          | 16: vehicleTypes[0].shift: expected two numbers, [from, to]
            "depot": "yard" | "depot": "tap" | 16: vehicleTypes[0].depot ("truck"): there is no depot "tap"; the problem has yard
            ["truck"]      | ["cart"]      | 28: points[1].allowedVehicleTypes ("school"): there is no vehicle type "cart"; the problem has truck, van
            ["paper"]      | ["tin"]       | 20: separationSites[0].accepts ("mill"): there is no waste type "tin"; the problem has paper, glass
            "wasteDensity": [0.5, 2], | `` | 16: vehicleTypes[0].payload ("truck"): would be ignored: give the problem a wasteDensity
            "id": "yard"   | "id": "yard", "serviceTime": 5 | 13: depots[0].serviceTime ("yard"): a depot takes no time: shorten the shift or maxDuration instead
            "id": "yard"   | "id": "yard", "timeWindows": [[0, 9]] | 13: depots[0].timeWindows ("yard"): a depot has no hours of its own: give its vehicle types a shift
            "speed": 2     | "matrix": {"distances": [[0, 1], [1]]} | 5: matrix.distances[1]: has 1 cells, but the first row has 2
            "speed": 2     | "matrix": {"distances": [[0, 1]]} | 5: matrix.distances: must be square, but has 1 rows of 2
            "speed": 2     | "matrix": {"ids": ["a", "b"], "distances": [[0]]} | 5: matrix.distances: has 1 cells, but 2 ids need 2 rows of 2
            "speed": 2     | "matrix": {"ids": ["a"], "distances": [[-3]]} | 5: matrix.distances[0][0]: must not be negative, but is -3
            """)
    void namesFileLinePathAndCause(String old, String replacement, String message) {
        Path file = Samples.edited(folder, "everything.json", old, replacement);

        assertThatThrownBy(() -> ProblemFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessage(file + ", line " + message);
    }

    @Test
    void stopsAtTheFirstPointPastTheLimit() {
        String points = IntStream.rangeClosed(0, 100_000)
                .mapToObj(i -> "{\"id\": \"" + i + "\", \"waste\": [1]}")
                .collect(Collectors.joining(",\n", "{\"points\": [", ", and never read this"));

        assertThatThrownBy(() -> ProblemFiles.read(Samples.saved(folder, "big.json", points)))
                .hasMessageEndingWith("line 100001: points[100000]: the limit is 100000 points");
    }

    @Test
    void refusesDeepNesting() {
        Path file = Samples.saved(folder, "deep.json", "{\"$schema\": " + "[".repeat(100_000));

        assertThatThrownBy(() -> ProblemFiles.read(file))
                .hasMessageEndingWith("nested deeper than the limit of 32 levels");
    }

    @Test
    void refusesASecondDocument() {
        Path file = Samples.edited(folder, "everything.json", "  ]\n}", "  ]\n}{}");

        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageEndingWith("there is more after the closing }");
    }
}
