package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields of directions, planner rules and the week in problem and plan files. */
class JsonWeekTest {
    private static final Problem WEEK = ProblemFiles.read(Samples.path("week.json"));

    @TempDir
    Path folder;

    @Test
    void everyFieldSurvivesACopyAndIsWrittenAsItWasRead() {
        Problem copy = WEEK.toBuilder()
                .points(WEEK.points().stream()
                        .map(point -> point.toBuilder().build())
                        .toList())
                .vehicleTypes(WEEK.vehicleTypes().stream()
                        .map(type -> type.toBuilder().build())
                        .toList())
                .build();
        ProblemFiles.write(copy, folder.resolve("copy.json"));

        assertThat(TextFiles.read(folder.resolve("copy.json"))).isEqualTo(TextFiles.read(Samples.path("week.json")));
    }

    @Test
    void aPlanKeepsItsDaysAndApproachesAndShowsTheNewFigures() {
        Plan plan = PlanFiles.read(Samples.path("week.plan.json"), WEEK);
        Path file = folder.resolve("plan.json");
        PlanFiles.write(WEEK, plan, file);

        assertThat(PlanFiles.read(file, WEEK)).isEqualTo(plan);
        assertThat(TextFiles.read(file))
                .contains("\"overtime\": 6, \"skips\": 7, \"longestRoutes\": 9.5", "\"collected\": [4]");
    }

    @ParameterizedTest
    @CsvSource({"week/ride-along, days", "direction/to-the-end, approaches"})
    void aSolFileSaysWhatItCannotHold(String name, String lacking) {
        Problem problem = ProblemFiles.read(Path.of("src/test/resources/cases", name + ".json"));

        assertThatThrownBy(() -> PlanFiles.requireWritable(problem, folder.resolve("plan.sol")))
                .hasMessageContainingAll("cannot hold " + lacking, "only the order of points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [["Mon"],             | [["Mo"],              | line 19: points[1].patterns[0] ("shop"): there is no day "Mo"; the problem has Mon, Tue, Wed, Thu
            [["Mon"],             | [[],                  | points[1].patterns[0] ("shop"): names no day
            [["Mon"],             | [["Mon", "Mon"],      | points[1].patterns[0] ("shop"): "Mon" is used twice
            "waste": [5]          | "waste": [5], "frequency": 2 | points[1].patterns[0] ("shop"): has 1 day, but the frequency is 2
            "frequency": 2        | "frequency": 5        | line 18: points[0].frequency ("school"): is 5, but the problem has only 4 days
            "frequency": 2        | "frequency": 0        | points[0].frequency ("school"): must be between 1 and 4
            "binCapacity": [4]    | "binCapacity": [3]    | points[0].binCapacity ("school"): the bins overflow under every pattern: they hold the waste of 1 whole day, but must wait 2 days
            "binCapacity": [4]    | "binCapacity": []     | points[0].binCapacity: needs one number for each waste type
            "binCapacity": [4]    | "waste": [4]          | points[0].wastePerDay ("school"): stands instead of "waste"
            "wastePerDay"         | "waste"               | points[0].binCapacity ("school"): would be ignored
            "washFrequency": 1    | "washFrequency": 3    | points[0].washFrequency ("school"): is 3, but the point gets at most 2 visits
            "bins": [3]           | "bins": [3, 1]        | points[0].bins ("school"): needs one number for each waste type
            "skipCost": 7         | "skipCost": -7        | points[2].skipCost ("farm"): must not be negative
            "priority": 2         | "priority": 2.5       | points[0].priority: expected a whole number
            "school east"         | "school north"        | points[0].approaches ("school"): "school north" is not among the ids of any matrix
            "Wed"                 | "Tue"                 | days[2]: "Tue" is used twice
            ["Mon", "Tue", "Thu"] | ["Fri"]               | vehicleTypes[0].days ("truck"): there is no day "Fri"
            "profile": "small"    | "profile": "tiny"     | vehicleTypes[1].profile ("van"): there is no profile "tiny"; the problem has small
            "openEnd": true       | "endDepot": "garage"  | vehicleTypes[1] ("van"): the depot "garage" is not among the ids of the matrix that it drives on
            "maxDistance": 12     | "openEnd": true       | vehicleTypes[0].endDepot ("truck"): would be ignored
            "speedFactor": 2      | "speedFactor": 0      | vehicleTypes[1].speedFactor ("van"): must be between 0.001 and 1000
            "after": 10,          | ''                    | vehicleTypes[0].overtime: "after" is missing
            [5, 0]                | [-5, 0]               | line 42: profiles.small.durations[1][0]: must not be negative
            """)
    void namesThePlaceAndCauseOfAMistake(String old, String replacement, String message) {
        assertThatThrownBy(() -> ProblemFiles.read(Samples.edited(folder, "week.json", old, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
