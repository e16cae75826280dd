package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.binroute.importer.value.Times;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When bins are visited: weeks, night hours, lifting times, and bins at one place that differ in them. */
class VisitsTest {
    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private void fortnight() {
        trial.fleet = Trial.FLEET.replace("1000", "1000, keepDays: yes")
                + "days: [Mon1, Tue1, Wed1, Thu1, Fri1, Sat1, Sun1, Mon2, Tue2, Wed2, Thu2, Fri2, Sat2, Sun2]";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "day# Tuesday 1# Tue1",
                "day# Tuesday2# Tue2",
                "day# Week 2 Friday# Fri2",
                "day# W1-Thu# Thu1",
                "day# Tue (week B)# Tue2",
                "day# Wednesday A# Wed1",
                "day# Dienstag 2# Tue2",
                "day# Monday 1, Thursday 2# Mon1 Thu2",
                "day# Mon, Thu, week 2# Mon2 Thu2",
                "day# Tuesday# Tue1 Tue2",
                "day\tweek# Tuesday\t2# Tue2",
                "day\tweek# Mon, Fri\tA# Mon1 Fri1",
                "day\tweek# Mon\t1,2# Mon1 Mon2"
            })
    void readsTheWeekOfADay(String headings, String cells, String days) {
        fortnight();
        assertThat(trial.csv("lat\tlon\t" + headings, "48.2\t16.3\t" + cells)
                        .points()
                        .get(0)
                        .patterns())
                .contains(List.of(List.of(days.split(" "))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tuesday 3", "Tuesday 12", "2nd Tuesday", "Tuesday odd"})
    void refusesAWeekThatTheCycleLacks(String cell) {
        fortnight();
        assertThatThrownBy(() -> trial.csv("lat,lon,day", "48.2,16.3," + cell)).hasMessageContainingAll("line 2", cell);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "2025-03-04 06:12:10+00:00# 2025-03-04 06:40:10+00:00",
                "2025-03-04T06:12:10.250Z# 2025-03-04T06:12:10.750Z",
                "2025-10-26T02:50:00+02:00# 2025-10-26T02:10:00+01:00",
                "31.03.2025 23:50# 01.04.2025 00:10",
                "3/31/25 11:50 PM# 4/1/25 12:10 AM",
                "06:12# 6:40:10"
            })
    void ordersARoundByItsLiftingTimes(String first, String second) {
        trial.columns.put("order", "lifted");
        assertThat(trial.today("id,lat,lon,lifted", "b,48.2,16.3," + second, "a,48.21,16.3," + first)
                        .today()
                        .orElseThrow()
                        .routes()
                        .get(0)
                        .stops())
                .map(stop -> ((Stop.Visit) stop).id())
                .containsExactly("a", "b");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "05:00-13:00# hours# 20:00-09:00# 00:00-09:00 and 20:00-33:00",
                "05:00-13:00# hours# 06:00-00:00# 06:00-24:00",
                "05:00-13:00# open,close# 22:00,07:00# 00:00-07:00 and 22:00-31:00",
                "22:00-30:00# hours# 04:00-08:00# 04:00-08:00 and 28:00-32:00",
                "22:00-30:00# hours# Mo-Su 04:00-08:00# 04:00-08:00 and 28:00-32:00",
                "22:00-30:00# hours# 24/7# always"
            })
    void hoursAndShiftsMayRunThroughMidnight(String shift, String headings, String cells, String windows) {
        trial.fleet = Trial.FLEET.replace("9000", "9000, shift: '" + shift + "'");
        assertThat(Times.text(trial.csv("lat,lon," + headings, "48.2,16.3," + cells)
                        .points()
                        .get(0)
                        .timeWindows()))
                .isEqualTo(windows);
    }

    @ParameterizedTest
    @CsvSource({"frequency, 3, 1", "day, Mon+Wed+Fri, Wed", "patterns, Mon+Wed+Fri, Tue or Thu"})
    void binsAtOnePlaceKeepTheirOwnVisits(String heading, String residual, String glass) {
        trial.fleet += "days: Mon-Sun";
        trial.groupBy = "site";
        Problem problem = trial.csv(
                "site,lat,lon,type," + heading,
                "S,48.2,16.3,residual," + residual,
                "S,48.2,16.3,glass," + glass,
                "S,48.2,16.3,residual," + residual);
        assertThat(problem.points()).map(Point::id).containsExactly("S", "S (2)");
        assertThat(Trial.waste(problem)).containsExactly(new double[] {2000, 0}, new double[] {0, 1000});
        assertThat(problem.points())
                .map(point -> point.frequency()
                        .orElseGet(() -> point.patterns().orElseThrow().get(0).size()))
                .containsExactly(3, 1);
    }

    @Test
    void binsAtOnePlaceKeepTheirOwnRounds() {
        trial.groupWithin = 0.0;
        assertThat(trial.today("lat,lon,type,round", "48.2,16.3,paper,A", "48.2,16.3,glass,B")
                        .today()
                        .orElseThrow()
                        .routes())
                .hasSize(2);
    }
}
