package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.binroute.importer.value.Times;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoursByDayTest {
    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
        trial.fleet += "days: Mon-Sun\n";
    }

    private static String hours(Place place, String day) {
        return place.hoursOn(day).isEmpty() ? "closed" : Times.text(place.hoursOn(day));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Mo,We 06:00-08:00; Tu 10:00-12:00# Tue# 10:00-12:00",
                "Mo,We 06:00-08:00; Tu 10:00-12:00# Thu# closed",
                "Mo-Fr 22:00-07:00# Mon# 22:00-31:00",
                "Mo-Fr 22:00-07:00# Tue# 00:00-07:00 and 22:00-31:00",
                "Mo-Fr 22:00-07:00# Sat# 00:00-07:00",
                "Mo-Fr 22:00-07:00# Sun# closed",
                "24/7; Su off# Sat# 00:00-24:00",
                "22:00-07:00# Sun# 00:00-07:00 and 22:00-31:00"
            })
    void aListAndAFleetFileGiveEachDayItsOwnHours(String text, String day, String expected) {
        trial.fleet +=
                "sites: {at: yard, timeWindows: '%1$s'}\nstations: {at: yard, timeWindows: '%1$s'}".formatted(text);
        Problem problem = trial.csv("lat,lon,hours", "48.2,16.3,\"" + text + '"');
        assertThat(List.of(
                        problem.points().get(0),
                        problem.separationSites().get(0),
                        problem.waterStations().get(0)))
                .map(place -> hours(place, day))
                .containsOnly(expected);
        assertThat(trial.warnings).isEmpty();
    }

    @Test
    void aFleetFileMayListHoursUnderTheirDays() {
        trial.fleet +=
                "sites: {at: yard, timeWindows: {Mon-Fri: [07:00-12:00, 13:00-17:00], Wed: closed, Saturday: 22:00-02:00}}";
        Place site = trial.csv("lat,lon", "48.2,16.3").separationSites().get(0);
        assertThat(Stream.of("Tue", "Wed", "Sat", "Sun").map(day -> hours(site, day)))
                .containsExactly("07:00-12:00 and 13:00-17:00", "closed", "22:00-26:00", "00:00-02:00");
    }

    @Test
    void joinedRowsAreOpenWhenAllAre() {
        trial.groupWithin = 0.0;
        Place point = trial.csv("lat,lon,hours", "48.2,16.3,Mo-Tu 06:00-10:00", "48.2,16.3,Tu-We 08:00-12:00")
                .points()
                .get(0);
        assertThat(Stream.of("Mon", "Tue", "Wed").map(day -> hours(point, day)))
                .containsExactly("closed", "08:00-10:00", "closed");
    }

    @Test
    void visitsAreSpreadOverTheDaysOnWhichAPointIsOpen() {
        Problem problem = trial.csv(
                "id,lat,lon,frequency,hours", "a,48.2,16.3,2,Mo-We 06:00-10:00", "b,48.2,16.4,2,Sa 09:00-12:00");
        assertThat(problem.points().get(0).patterns()).contains(List.of(List.of("Mon", "Wed")));
        assertThat(trial.warnings).singleElement().asString().endsWith("no plan serves: b");
    }

    @Test
    void oneNamedDayHasItsOwnHoursAndTrucks() {
        trial.fleet = trial.fleet.replace("4000", "4000, days: Mon-Fri");
        trial.days = "Sat";
        Problem problem = trial.csv("lat,lon,hours", "48.2,16.3,Mo-Fr 06:00-18:00; Sa 09:00-12:00");
        assertThat(hours(problem.points().get(0), "Sat")).isEqualTo("09:00-12:00");
        assertThat(problem.vehicleTypes()).map(problem.week()::workingDays).containsExactly(1, 0);
    }
}
