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

class SolomonReaderTest {
    @Test
    void readsFleetAndWindows() {
        Problem problem = ProblemFiles.read(Samples.path("solomon.txt"));

        assertThat(problem.name()).isEqualTo("corner");
        assertThat(problem.distanceRule()).isEqualTo(DistanceRule.EUCLIDEAN_TENTHS);
        assertThat(problem.vehicleTypes())
                .extracting(VehicleType::depot, VehicleType::count, type -> type.capacity(0), VehicleType::shift)
                .containsExactly(tuple("0", 2, 30.0, new TimeWindow(0, 100)));
        assertThat(problem.points())
                .extracting(Point::id, point -> point.waste(0), Point::timeWindows, Point::serviceTime)
                .containsExactly(
                        tuple("1", 12.0, List.of(new TimeWindow(20, 30)), 5.0),
                        tuple("2", 9.0, List.of(new TimeWindow(0, 15)), 4.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CUSTOMER       | CLIENTS | line 7: expected the heading CUSTOMER
            100          0 | 100 3   | line 10: the first row is the depot
            30          5  | 30      | line 11: expected 7 values
            20         30  | 40 30   | line 11: the window 40 to 30 must run forwards
            """)
    void namesTheFault(String old, String replacement, String message, @TempDir Path folder) {
        Path file = Samples.edited(folder, "solomon.txt", old, replacement);

        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageContaining(message);
    }
}
