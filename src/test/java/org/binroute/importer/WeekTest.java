package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.binroute.model.InputException;
import org.binroute.model.Overtime;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeekTest {
    static final String FLEET = """
            days: Mon-Sun
            bins: {amount: 1000}
            depots: [{id: yard, at: [48.2, 16.3]}, {id: garage, at: [48.21, 16.3]}]
            trucks: [{id: big, depot: yard, capacity: 9000, days: Mon-Fri}]
            washing: {waterPerWash: 10}
            """;

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
        trial.fleet = FLEET;
    }

    private Point point(String headings, String cells) {
        return trial.csv("lat\tlon\t" + headings, "48.2\t16.3\t" + cells)
                .points()
                .get(0);
    }

    @Test
    void theFleetFileHasThePlannersRules() {
        trial.fleet = FLEET.replace(
                        "days: Mon-Fri",
                        "days: [Monday, Thu], endDepot: garage, maxDistance: 120 km, speedFactor: 0.8,"
                                + " serviceTimeFactor: 1.5, overtime: {after: 7h30, costPerHour: 30}}, {id: hired, depot: yard, capacity: 1, openEnd: yes")
                + "longestRouteCost: 6";
        Problem problem = trial.csv("lat,lon", "48.2,16.3");
        VehicleType truck = problem.vehicleTypes().get(0);

        assertThat(problem.days()).containsExactly("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
        assertThat(problem.longestRouteCost()).isEqualTo(0.1);
        assertThat(truck.days()).contains(List.of("Mon", "Thu"));
        assertThat(truck.endDepot()).contains("garage");
        assertThat(truck.overtime()).contains(new Overtime(450, 0.5));
        assertThat(List.of(truck.maxDistance(), truck.speedFactor(), truck.serviceTimeFactor()))
                .containsExactly(120.0, 0.8, 1.5);
        assertThat(problem.vehicleTypes().get(1).openEnd()).isTrue();
    }

    @Test
    void theFleetFileSpeaksForSilentRows() {
        trial.fleet = FLEET.replace(
                "amount: 1000",
                "wastePerDay: 50, binCapacity: 240, patterns: [[Mon, Thu], Tue+Fri], washFrequency: 1, priority: 2, skipCost: 9");
        Point point = point("count", "2");

        assertThat(point.wastePerDay()).containsExactly(100);
        assertThat(point.binCapacity()).containsExactly(480);
        assertThat(point.patterns()).contains(List.of(List.of("Mon", "Thu"), List.of("Tue", "Fri")));
        assertThat(List.of(point.washFrequency(), point.priority())).containsExactly(1, 2);
        assertThat(point.skipCost()).hasValue(9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "frequency# 2# 2",
                "frequency# 3.0# 3",
                "frequency# Twice a week# 2",
                "frequency# 3x/week# 3",
                "frequency# weekly# 1",
                "frequency# daily# 5",
                "day# Mon, Thu# 2",
                "Abfuhrtag# Di/Fr# 2",
                "days# Monday to Friday# 5",
                "jour# lundi et jeudi# 2"
            })
    void readsAFrequencyAsPeopleWriteIt(String heading, String cell, int visits) {
        assertThat(point(heading, cell).frequency()).hasValue(visits);
    }

    @Test
    void countsWeeksInALongerCycle() {
        trial.fleet = FLEET.replace(
                "Mon-Sun", "[Mon1, Tue1, Wed1, Thu1, Fri1, Sat1, Sun1, Mon2, Tue2, Wed2, Thu2, Fri2, Sat2, Sun2]");
        assertThat(point("frequency", "fortnightly").frequency()).hasValue(1);
        assertThat(point("visits per week", "2").frequency()).hasValue(4);
        assertThat(point("patterns", "Mon or Tue2").patterns())
                .contains(List.of(List.of("Mon1", "Mon2"), List.of("Tue2")));
    }

    @Test
    void keepsTodaysDaysWhenAsked() {
        trial.fleet = FLEET.replace("amount: 1000", "amount: 1000, keepDays: yes");
        assertThat(point("day", "Thu, Mon").patterns()).contains(List.of(List.of("Mon", "Thu")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "waste per day\tbin capacity# 60\t240",
                "fill per day\tvolume# 25%\t240",
                "Paper (l/day)\tpaper capacity# 60\t240"
            })
    void readsWasteThatBuildsUp(String headings, String cells) {
        Point point = point(headings + "\tday", cells + "\tMon");
        assertThat(point.wastePerDay()).containsExactly(60);
        assertThat(point.binCapacity()).containsExactly(240);
        assertThat(point.frequency()).isEmpty();
    }

    @Test
    void joinedRowsKeepTheStricterRule() {
        trial.groupWithin = 0.0;
        Point point = trial.csv(
                        "lat,lon,frequency,priority,skip cost,wash frequency",
                        "48.2,16.3,,high,5,1",
                        "48.2,16.3,2,low,,0")
                .points()
                .get(0);
        assertThat(List.of(point.frequency().orElseThrow(), point.priority(), point.washFrequency()))
                .containsExactly(2, 2, 1);
        assertThat(point.skipCost()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"skip cost, twelve", "priority, A", "side, north", "volume, large"})
    void warnsOfAColumnWhoseCellsDoNotFitItsHeading(String heading, String cell) {
        point(heading, cell);
        assertThat(trial.warnings).singleElement().asString().contains('"' + heading + "\" is not taken", cell);
    }

    @Test
    void aRowForEachVisitMakesOnePoint() {
        Problem problem =
                trial.csv("id,lat,lon,day,amount", "a,48.2,16.3,Mon,70", "b,48.3,16.3,Mon,5", "a,48.2,16.3,Thu,70");
        assertThat(problem.points())
                .map(point -> point.frequency().orElseThrow() + " x " + point.waste(0))
                .containsExactly("2 x 70.0", "1 x 5.0");
    }

    @Test
    void withoutDaysTheColumnsOfAWeekAreNamedAndLeftAlone() {
        trial.fleet = Trial.FLEET;
        assertThat(point("frequency", "c400").frequency()).isEmpty();
        assertThat(trial.facts).anyMatch(fact -> fact.contains("\"frequency\" counts only in a plan of several days"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "day# Funday# line 2: column \"day\": expected days among Mon",
                "frequency# 8# does not fit the cycle of 7 days",
                "frequency# fortnightly# does not fit the cycle",
                "frequency# 1.5# expected a number of visits",
                "waste per day\tvolume# 200\t240# overflow under every pattern"
            })
    void namesWhatCannotBePlanned(String headings, String cells, String message) {
        assertThatThrownBy(() -> point(headings, cells))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
