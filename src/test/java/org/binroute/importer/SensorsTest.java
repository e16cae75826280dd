package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorsTest {
    private static final String HEADINGS = "id,lat,lon,fill (%),fill per day (%)";

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
        trial.fleet = "days: Mon-Sun\n" + Trial.FLEET.replace("000}, {id: small, capacity: 4000", "000, days: Mon-Fri");
    }

    private static String days(Point point) {
        return point.patterns().orElseThrow().stream()
                .map(days -> String.join("+", days))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({"Tue, 60, false", "Tue, 61, true", "Fri, 21, true", "Fri, 20, false"})
    void aBinIsDueIfItCannotWaitForTheNextWorkingDay(String day, int fill, boolean due) {
        trial.days = day;
        Point point =
                trial.csv(HEADINGS, "a,48.21,16.3," + fill + ",20").points().get(0);
        assertThat(point.skipCost().isEmpty()).isEqualTo(due);
        assertThat(point.waste()).containsExactly(10 * (fill + 20));
    }

    @ParameterizedTest
    @CsvSource({
        // Full on Wednesday; after that it lasts ten days.
        "70, 10, Mon Tue Wed, 1000",
        // Full on Tuesday; it lasts five days, so the last visit is on Wednesday or later.
        "60, 20, Mon+Wed Tue+Wed Mon+Thu Tue+Thu Mon+Fri Tue+Fri, 1000",
        "110, 5, Mon, 1150",
        "0, 5, Mon Tue Wed Thu Fri, 250"
    })
    void theComingDaysKeepABinFromOverflowing(int fill, int rate, String days, double waste) {
        Point point = trial.csv(HEADINGS, "a,48.21,16.3," + fill + "," + rate)
                .points()
                .get(0);
        assertThat(days(point)).isEqualTo(days);
        assertThat(point.waste()).containsExactly(waste);
        assertThat(trial.warnings).hasSize(fill > 100 ? 1 : 0);
    }

    @Test
    void fullerAndRemoterBinsAreWorthMore() {
        trial.days = "Tue";
        assertThat(trial
                        .csv(
                                HEADINGS,
                                "low,48.2,16.301,5,25",
                                "half,48.2,16.302,45,25",
                                "c,48.2,16.303,90,50",
                                "d,48.2,16.304,90,50",
                                "far,48.3,16.3,45,25")
                        .points()
                        .stream()
                        .filter(point -> point.skipCost().isPresent())
                        .map(point -> point.skipCost().getAsDouble()))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .isSorted();
    }

    @Test
    void theFleetFileSetsTheMarginAndAListItsOwnDays() {
        trial.fleet += "sensors: {age: 0, dueAt: 80%, nextRound: 1 day}";
        Problem problem = trial.csv(
                HEADINGS + ",patterns", "a,48.21,16.3,70,10,", "b,48.22,16.3,60,10,Tue or Fri", "c,48.23,16.3,,1,");
        assertThat(problem.points()).map(SensorsTest::days).containsExactly("Mon Tue", "Tue", "Mon");
    }

    /** A truck has room for what it finds, and a bin overflows only where no working day could have prevented it. */
    @Test
    void everyAllowedPatternIsSafe() {
        Random random = new Random(1);
        List<int[]> bins = Stream.generate(() -> new int[] {random.nextInt(100), random.nextInt(34)})
                .limit(200)
                .toList();
        Problem problem = trial.csv(Stream.concat(
                        Stream.of("lat,lon,fill (%),fill per day (%)"),
                        bins.stream().map(bin -> "48.21,16.3," + bin[0] + "," + bin[1]))
                .toArray(String[]::new));
        for (int at = 0; at < bins.size(); at++) {
            Point point = problem.points().get(at);
            List<List<String>> choices = new ArrayList<>(point.patterns().orElseThrow());
            point.skipCost().ifPresent(cost -> choices.add(List.of()));
            for (List<String> visits : choices) {
                int level = bins.get(at)[0];
                for (int day = 0; day <= 7; day++) {
                    level += bins.get(at)[1];
                    boolean visited = day < 7 && visits.contains(problem.days().get(day));
                    assertThat(level <= 100 || (day == 0 && visited))
                            .as("%s on %s", point, visits)
                            .isTrue();
                    if (visited) {
                        assertThat(point.waste(0)).isGreaterThanOrEqualTo(10 * level);
                        level = 0;
                    }
                }
            }
        }
    }
}
