package org.binroute.io.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.DistanceRule;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CordeauReaderTest {
    @TempDir
    Path folder;

    @Test
    void theHighestBitOfAPatternIsTheFirstDay() {
        Problem problem = ProblemFiles.read(Samples.path("periodic.txt"));

        assertThat(problem.days()).containsExactly("d1", "d2", "d3", "d4");
        assertThat(problem.distanceRule()).isEqualTo(DistanceRule.EUCLIDEAN);
        assertThat(problem.vehicleTypes())
                .extracting(VehicleType::id, VehicleType::count, type -> type.capacity(0), VehicleType::maxDuration)
                .containsExactly(tuple("truck", 2, 40.0, Double.POSITIVE_INFINITY));
        assertThat(problem.points())
                .extracting(
                        Point::serviceTime,
                        point -> point.waste(0),
                        point -> point.patterns().orElseThrow())
                .containsExactly(
                        tuple(2.0, 11.0, List.of(List.of("d1", "d3"), List.of("d2", "d4"))),
                        tuple(0.0, 7.0, List.of(List.of("d4"), List.of("d1"))));
    }

    @Test
    void aDayWithOtherLimitsHasItsOwnVehicleType() {
        Problem problem = ProblemFiles.read(Samples.edited(folder, "periodic.txt", "0 40\n0 40", "0 40\n90 25"));

        assertThat(problem.vehicleTypes())
                .extracting(type -> type.days().orElseThrow(), type -> type.capacity(0), VehicleType::maxDuration)
                .containsExactly(
                        tuple(List.of("d1", "d3", "d4"), 40.0, Double.POSITIVE_INFINITY),
                        tuple(List.of("d2"), 25.0, 90.0));
    }

    @Test
    void aFrequencyOfZeroLeavesItToThePatterns() {
        assertThat(ProblemFiles.read(Samples.edited(folder, "periodic.txt", "11 2 2", "11 0 2")))
                .usingRecursiveComparison()
                .isEqualTo(ProblemFiles.read(Samples.path("periodic.txt")));
    }

    @Test
    void windowsFollowThePatterns() {
        Problem problem = ProblemFiles.read(Samples.saved(folder, "windows", """
                5 1 1 2
                50 40
                50 40
                0 0 0 0 0 0 0 0 200
                1 3 4 2 11 1 2 1 2 30 60
                """));

        assertThat(problem.vehicleTypes().get(0).shift()).isEqualTo(new TimeWindow(0, 200));
        assertThat(problem.points().get(0).timeWindows()).containsExactly(new TimeWindow(30, 60));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 2 4  | 2 2 2 4  | line 1: this looks like a Cordeau file of type 2
            1 2 2 4  | 1 2 3 4  | line 1: announces 3 customers, but the file has 2
            1 2 2 4  | 1 2 1 4  | line 8: there is more after the 1 customers
            1 2 2 4  | 1 2 2 29 | line 1: there must be from 1 to 28 days
            1 2 2 4  | 1 2 2 5  | line 6: expected 2 values
            2 2 10 5 | 2 2 10   | line 7: expected 9 values
            2 2 10 5 | 2 2 10 7 | line 7: the frequency is 2, but that of the pattern 7 is 3
            2 2 10 5 | 2 2 17 5 | line 7: the pattern 17 needs more than the 4 days
            2 2 10 5 | 2 0      | line 7: a customer needs at least one pattern
            """)
    void namesTheFault(String old, String replacement, String message) {
        Path file = Samples.edited(folder, "periodic.txt", old, replacement);

        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageContaining(message);
    }
}
