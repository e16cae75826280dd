package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.binroute.roads.Town.approaches;
import static org.binroute.roads.Town.metres;

import java.nio.file.Path;
import org.binroute.importer.value.Times;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.roads.Line;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streets and gates that are shut for some of the shift. A truck covers 300 m in a minute. */
class PartTimeTest {
    private static final String MORNINGS = "hgv=no|hgv:conditional=delivery @ (07:00-11:00)";
    private static final String TRUCK = "bins: {amount: 1, serviceTime: 2min}\ntrucks: {capacity: 9}";

    private Town town;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        town = new Town(folder);
    }

    /** A street from the yard to 2,100 m east, of which the stretch from 600 to 1,200 m or its middle has the tags. */
    private Town street(String tags) {
        boolean onNode = tags.startsWith("node:");
        town.node(1, 0, 0, "").node(2, 600, 0, "").node(4, 1200, 0, "").node(5, 2100, 0, "");
        town.node(3, 900, 0, onNode ? tags.substring("node:".length()) : "");
        return town.way(1, "", 1, 2)
                .way(2, "name=Market Street|" + (onNode ? "" : tags), 2, 3, 4)
                .way(3, "", 4, 5);
    }

    /** A way round that stretch, which is 20 km longer. */
    private Town bypass() {
        return town.node(6, 600, 10_000, "").node(7, 1200, 10_000, "").way(4, "", 2, 6, 7, 4);
    }

    private static String hours(Problem problem, String place) {
        return Times.text(problem.place(place).orElseThrow().timeWindows());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "motor_vehicle:conditional=no @ (09:00-17:00)",
                "motor_vehicle:conditional=no @ (07:00-17:00); delivery @ (07:00-09:00)",
                "motor_vehicle:conditional=no @ (sunrise-sunset)",
                "motor_vehicle:conditional=no @ winter",
                "motor_vehicle:conditional=no @ SH",
                "hgv:forward:conditional=no @ We",
                "maxweight:conditional=7.5 @ (Mar-Apr)",
                "seasonal=summer",
                "winter_road=yes",
                "oneway:conditional=-1 @ (06:00-10:00); yes @ (15:00-19:00)",
                "node:barrier=gate|access:conditional=no @ (07:00-17:00)",
                "node:barrier=gate|locked:conditional=yes @ (16:00-08:00)",
                "node:barrier=lift_gate|opening_hours=Mo-Fr 08:00-16:00",
                "node:barrier=bollard|motor_vehicle:conditional=delivery @ (06:00-11:00)"
            })
    void noneIsAThroughRouteHoweverLongTheWayRound(String tags) {
        street(tags);
        Problem problem = bypass().bin("a", 1500, 5).from(0, 0);
        assertThat(metres(problem, "yard", "a east")).isCloseTo(21_500, within(1.0));
        assertThat(hours(problem, "a")).isEqualTo("always");
        assertThat(drawn(problem, "a east")).isCloseTo(21_500, within(1.0));
    }

    private static double drawn(Problem problem, String approach) {
        return new Line(Town.leg(problem, "yard", approach).line()).metres();
    }

    @Test
    void aBinOnOneHasItsHoursLessTheDriveInAndOut() {
        street(MORNINGS);
        Problem problem = bypass().bin("a", 890, 5).from(0, 0, TRUCK);
        // Facing west, the truck has driven to the far end, turned and come back; facing east, it will.
        assertThat(hours(problem, "a")).isEqualTo("07:05-10:53");
        assertThat(metres(problem, "yard", "a east")).isEqualTo(890);
        assertThat(town.facts).contains("Served only while the way to them is open: a (07:05-10:53)");
        assertThat(town.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({MORNINGS + ", 07:08-10:50", "node:barrier=gate|opening_hours=07:00-11:00, 07:07-10:51"})
    void whatLiesBehindOneHasItsHoursAndWhatLiesBeforeItHasNone(String tags, String expected) {
        street(tags).bin("behind", 1790, 5).bin("before", 300, 5);
        Problem problem =
                town.from(0, 0, TRUCK + "\nsites: {id: tip, serviceTime: 2min, at: " + Town.yaml(1790, 5) + "}");
        assertThat(hours(problem, "behind")).isEqualTo(expected);
        assertThat(hours(problem, "tip")).isEqualTo(expected);
        assertThat(hours(problem, "before")).isEqualTo("always");
        assertThat(metres(problem, "before east", "before west")).isEqualTo(tags.startsWith("node:") ? 1200 : 600);
    }

    @Test
    void aSiteThatIsAddedLaterHasThemToo() {
        Problem problem = street(MORNINGS).bin("a", 300, 5).from(0, 0, TRUCK);
        SeparationSite site = SeparationSite.builder("tip")
                .geoPosition(Town.at(1790, 5))
                .serviceTime(2)
                .build();
        assertThat(hours(NewSite.add(problem, site, town.warnings::add), "tip")).startsWith("07:08-10:50");
    }

    @Test
    void aDepotBehindAGateGivesItsHoursToAllPlaces() {
        Problem problem = street("node:barrier=gate|opening_hours=07:00-11:00")
                .bin("a", 310, 5)
                .from(2100, 0, TRUCK);
        assertThat(hours(problem, "a")).isEqualTo("07:06-10:52");
    }

    @Test
    void aBinsOwnHoursStillHold() {
        street(MORNINGS).bin("a", 1790, 5);
        assertThat(hours(town.from(0, 0, TRUCK.replace("2min", "2min, timeWindows: 09:00-15:00")), "a"))
                .isEqualTo("09:00-10:50");
        assertThatThrownBy(() -> town.from(0, 0, TRUCK.replace("2min", "2min, timeWindows: 12:00-15:00")))
                .hasMessageContaining("shuts the way to a (Market Street)");
    }

    @Test
    void aShiftWithinTheHoursNeedsNoWindow() {
        Problem problem = street(MORNINGS).bin("a", 1790, 5).from(0, 0, "trucks: {capacity: 9, shift: 07:00-11:00}");
        assertThat(hours(problem, "a")).isEqualTo("always");
    }

    @Test
    void aBinAtTheMouthOfOneIsBroughtOut() {
        Problem problem = street(MORNINGS).bin("a", 620, 0).from(0, 0);
        assertThat(metres(problem, "yard", "a east")).isEqualTo(600);
        assertThat(hours(problem, "a")).isEqualTo("always");
    }

    @Test
    void aStreetThatIsOneWayAtTimesIsServedInTheOtherDirection() {
        street("oneway:conditional=yes @ (07:00-09:00)");
        Problem problem = bypass().bin("a", 890, 5).from(0, 0);
        assertThat(approaches(problem, "a")).containsExactly("a east");
        assertThat(hours(problem, "a")).isEqualTo("always");
    }

    @Test
    void aTidalStreetIsServedInTheDirectionThatIsOpenLonger() {
        street("oneway=yes|oneway:conditional=-1 @ (06:00-10:00)");
        Problem problem = bypass().bin("a", 890, 5).from(0, 0, TRUCK);
        assertThat(approaches(problem, "a")).containsExactly("a east");
        assertThat(hours(problem, "a")).isEqualTo("10:01-18:00");
    }

    @Test
    void aBinIsKeptToTheHoursOfEveryEntranceThatALegUses() {
        town.node(1, 0, 0, "").node(2, 600, 0, "").node(3, 900, 0, "").node(4, 1500, 0, "");
        town.node(5, 1800, 0, "").node(6, 3000, 0, "").node(7, 600, 5000, "").way(1, "", 1, 2);
        town.way(2, MORNINGS, 2, 3).way(3, "", 3, 4).way(4, "hgv:conditional=no @ (09:00-20:00)", 4, 5);
        town.way(5, "", 5, 6).way(6, "", 2, 7, 5).bin("inside", 1190, 5);
        assertThat(hours(town.from(0, 0, TRUCK), "inside")).isEqualTo("07:06-10:52");
        assertThat(hours(town.bin("beyond", 2400, 5).from(0, 0, TRUCK), "inside"))
                .isEqualTo("07:06-08:52");
    }

    @Test
    void aBinIsLeftToTheTrucksThatFindTheWayOpen() {
        street("maxweight:conditional=7.5 @ (Mar-Apr)").bin("a", 1790, 5);
        Problem problem = town.from(0, 0, "trucks: [{id: big, capacity: 9}, {id: small, capacity: 9, weight: 7}]");
        assertThat(Town.ids(problem, "big")).containsExactly("yard");
        assertThat(hours(problem, "a")).isEqualTo("always");
    }

    @Test
    void trucksOfDifferentShiftsShareATable() {
        street("hgv:conditional=no @ (10:00-16:00)").bin("a", 1790, 5);
        Problem problem = town.from(0, 0, """
                trucks: [{id: early, capacity: 9, shift: 06:00-14:00}, {id: late, capacity: 9, shift: 14:00-22:00}]
                """);
        assertThat(problem.networkProfiles()).isEmpty();
        assertThat(hours(problem, "a")).matches("06:00-09:5. and 16:08-22:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"winter", "(sunrise-sunset)", "We"})
    void stopsAndNamesTheBinsThatHaveNoSureHour(String condition) {
        street("motor_vehicle:conditional=no @ " + condition).bin("on", 900, 5).bin("behind", 1790, 5);
        assertThatThrownBy(() -> town.bin("before", 300, 5).from(0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the way to on, behind (Market Street)", "\"dates\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "winter# travel: {dates: 2027-06-01 to 2027-08-31}# ''",
                "We# travel: {dates: 2027-06-08}# ''",
                "We# days: [Lundi, Mardi, Mercredi]# days: [Lundi, Mardi]"
            })
    void thePlansDatesAndDaysOpenTheWay(String condition, String fleet, String truck) {
        street("motor_vehicle:conditional=no @ " + condition).bin("a", 1790, 5);
        Problem problem = town.from(0, 0, fleet + "\ntrucks: {capacity: 9, " + truck + "}");
        assertThat(metres(problem, "yard", "a east")).isEqualTo(1790);
        assertThat(hours(problem, "a")).isEqualTo("always");
    }

    @ParameterizedTest
    @ValueSource(strings = {"summer", "2027-02-30", "2027-06-01 to 2027-05-01", "2027-01-01 to 2029-01-01"})
    void refusesDatesThatCannotBe(String dates) {
        street("").bin("a", 300, 5);
        assertThatThrownBy(() -> town.from(0, 0, "travel: {dates: " + dates + "}\ntrucks: {capacity: 9}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("fleet.yaml", "a date, or up to a year", dates);
    }
}
