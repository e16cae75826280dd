package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Break;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFilesTest {
    @TempDir
    Path folder;

    @Test
    void readsAnAbdulkaderFile() {
        Problem problem = ProblemFiles.read(Samples.path("compartments.txt"));
        VehicleType truck = problem.vehicleTypes().get(0);

        assertThat(problem.distanceRule()).isEqualTo(DistanceRule.EUCLIDEAN);
        assertThat(truck.capacity()).containsExactly(12.5, 4);
        assertThat(truck.maxDuration()).isEqualTo(200);
        assertThat(problem.points()).extracting(Point::id).containsExactly("1", "2");
        assertThat(problem.points().get(0).waste()).containsExactly(5.25, 1.75);
        assertThat(problem.points().get(0).serviceTime()).isEqualTo(10);
    }

    @Test
    void readsAKimFileIntoMilesAndSeconds() {
        Problem problem = ProblemFiles.read(Samples.path("round.txt"));
        VehicleType truck = problem.vehicleTypes().get(0);

        assertThat(problem.distanceRule()).isEqualTo(DistanceRule.MANHATTAN);
        assertThat(problem.speed()).isEqualTo(1.0 / 120);
        assertThat(truck.capacity()).containsExactly(20);
        assertThat(truck.maxDailyLoad()).isEqualTo(45.5);
        assertThat(truck.maxPoints()).isEqualTo(50);
        assertThat(truck.shift()).isEqualTo(new TimeWindow(16_200, 54_000));
        assertThat(truck.breaks()).containsExactly(new Break(new TimeWindow(39_600, 43_200), 1800));
        assertThat(problem.separationSites().get(0).position()).contains(new Position(1, -2));
        assertThat(problem.separationSites().get(0).timeWindows()).isEmpty();
        // 0875 is 75 minutes past eight.
        assertThat(problem.points().get(0).timeWindows()).containsExactly(new TimeWindow(25_200, 33_300));
        assertThat(problem.points().get(0).waste()).containsExactly(7.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compartments.txt | 2\t200  | 3\t200  | line 1: announces 3 customers, but the file has 2
            compartments.txt | 2\t200  | 1\t200  | line 3: there is more after the 1 customers
            compartments.txt | 2\t30   | 1\t30   | line 3: the id 1 is used twice
            compartments.txt | 1.75    | 1.75 3  | line 2: expected 5 values
            compartments.txt | 1.75    | 1f      | line 2: a demand must be a number
            compartments.txt | 0\t30   | id;lat  | line 1: not the start of a JSON, VRPLIB, Solomon, Cordeau
            round.txt        | 7.5\t1  | 7.5\t3  | line 9: the type must be 0 (depot), 1 (stop) or 2 (landfill)
            round.txt        | 7.5\t1  | 7.5\t0  | line 9: a second depot
            round.txt        | 9999\t0 | 9999\t2 | has no depot
            round.txt        | 0875    | 0600    | line 9: the window 700 to 0600 must run forwards
            """)
    void namesTheFault(String name, String old, String replacement, String message) {
        Path file = Samples.edited(folder, name, old, replacement);

        assertThatThrownBy(() -> ProblemFiles.read(file))
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "everything.json",
                "four.vrp",
                "fleet.vrp",
                "solomon.txt",
                "periodic.txt",
                "compartments.txt",
                "round.txt"
            })
    void everyFormatSurvivesReEncodingAndConversion(String name) throws IOException {
        Problem clean = ProblemFiles.read(Samples.path(name));
        String text = TextFiles.read(Samples.path(name)).replace("\n", "\r\n");
        for (String encoding : List.of("UTF-16", "windows-1252")) {
            Path file = Files.writeString(folder.resolve(name), text, Charset.forName(encoding));
            Path json = folder.resolve("converted.json");
            ProblemFiles.write(ProblemFiles.read(file), json);

            assertThat(ProblemFiles.read(json)).usingRecursiveComparison().isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "everything.json",
                "four.vrp",
                "fleet.vrp",
                "solomon.txt",
                "periodic.txt",
                "compartments.txt",
                "round.txt"
            })
    void aDamagedFileIsReadOrRefusedInPlainWords(String name) throws IOException {
        String text = TextFiles.read(Samples.path(name));
        List<String> scraps = List.of("", "-", "9", "\n", " ", ":", ",", "\"", "[", "}", "null", "1e99", "\\", "'");
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            int from = random.nextInt(text.length());
            int to = i % 8 == 0 ? text.length() : Math.min(text.length(), from + random.nextInt(6));
            String damaged = text.substring(0, from) + scraps.get(random.nextInt(scraps.size())) + text.substring(to);
            Path file = Files.writeString(folder.resolve(name), damaged);

            Throwable refusal = catchThrowable(() -> ProblemFiles.read(file));

            if (refusal != null) {
                assertThat(refusal)
                        .as(damaged)
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(file.toString());
                assertThat(refusal.getMessage()).doesNotContain("Feature", "Source:", "`");
            }
        }
    }
}
