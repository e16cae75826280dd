package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.binroute.roads.Town.approaches;
import static org.binroute.roads.Town.ids;
import static org.binroute.roads.Town.minutes;

import java.nio.file.Path;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the fleet file and the bin list make of the same roads. */
class ProfilesTest {
    private Town town;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        town = new Town(folder);
    }

    @Test
    void onlyTrucksThatFindOtherRoadsGetAProfile() {
        Problem problem = town.block("maxweight=7.5")
                .bin("light", 500, 5)
                .bin("corner", 15, 5)
                .from(0, 500, """
                trucks:
                  - {id: big, capacity: 9}
                  - {id: small, capacity: 9, weight: 7}
                  - {id: tall, capacity: 9, height: 4}
                  - {id: van, capacity: 9, weight: 5}
                """);
        assertThat(problem.vehicleTypes().stream().map(type -> type.profile().orElse("")))
                .containsExactly("", "small", "", "small");
        assertThat(ids(problem, "big")).containsExactlyInAnyOrder("yard", "corner north", "corner south");
        assertThat(ids(problem, "van")).contains("light east", "light west", "corner east");
        assertThat(town.facts)
                .contains(
                        "for big, tall: left to other trucks, which come nearer, lift on that side or find the way open: light");
        assertThat(town.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"right, south east, north west", "left, south west, north east"})
    void aKerbBinIsPassedOnItsOwnSide(String traffic, String south, String north) {
        town.block("").bin("south", 300, -4, "kerb").bin("north", 400, 4, "kerb");
        town.bin("middle", 500, 0, "kerb").bin("any", 600, 4);
        Problem problem = town.from(0, 500, "travel: {traffic: " + traffic + "}\ntrucks: {capacity: 9}");
        assertThat(approaches(problem, "south")).containsExactly(south);
        assertThat(approaches(problem, "north")).containsExactly(north);
        assertThat(approaches(problem, "middle")).hasSize(2);
        assertThat(approaches(problem, "any")).hasSize(2);
        assertThat(problem.place("south").orElseThrow().side()).contains("south side");
    }

    @Test
    void aTruckThatLiftsOnOneSideHasOnlyKerbApproaches() {
        Problem problem = town.block("").bin("a", 300, -4).from(0, 500, """
                trucks: [{id: rear, capacity: 9}, {id: arm, capacity: 9, side: kerb}]
                sites: {id: tip, at: %s}
                """.formatted(Town.yaml(600, -9)));
        assertThat(ids(problem, "rear")).contains("a east", "a west");
        assertThat(ids(problem, "arm")).containsExactly("yard", "tip east", "tip west", "a east");
    }

    @Test
    void saysWhereAOneWayStreetLeavesNoKerbApproach() {
        Problem problem = town.block("oneway=yes").bin("a", 300, 4, "kerb").from(0, 500);
        assertThat(approaches(problem, "a")).containsExactly("a east");
        assertThat(town.warnings).singleElement().asString().endsWith("lifted from the other side: a");
    }

    @Test
    void aBinOnTheWrongSideOfAOneWayStreetIsLeftToATruckThatCanLiftIt() {
        town.block("oneway=yes").bin("left", 300, 4).bin("right", 400, -4);
        Problem problem = town.from(0, 500, "trucks: [{id: arm, capacity: 9, side: kerb}, {id: rear, capacity: 9}]");
        assertThat(ids(problem, "arm")).containsExactly("yard", "right east");
        assertThat(ids(problem, "rear")).containsExactly("yard", "left east", "right east");
        assertThat(town.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "name=x# {}# side: either# 18",
                "highway=primary|maxspeed=50# {}# side: either# 30",
                "highway=primary|maxspeed=80# {}# side: either# 50",
                "highway=primary|maxspeed=80|maxspeed:hgv=20# {}# side: either# 18",
                "highway=primary|maxspeed=80# {maxSpeed: 40}# side: either# 40",
                "name=x# {speeds: {residential: 12 km/h}}# side: either# 12",
                "name=x# {speeds: {residential: 12, service: 5}}# speeds: {residential: 10}# 10",
                "name=x# {speeds: {residential: 12}}# speeds: {service: 5}# 12",
                "name=x# {roadTimeFactor: 2}# side: either# 9"
            })
    void drivesAtTheSpeedOfTheRoadAndTheTruck(String tags, String travel, String truck, double speed) {
        town.block(tags).bin("a", 200, 4).bin("b", 800, 4);
        Problem problem = town.from(0, 500, "travel: " + travel + "\ntrucks: {capacity: 9, " + truck + "}");
        assertThat(minutes(problem, "a east", "b east")).isEqualTo(36 / speed);
    }

    @Test
    void anApproachNeverTakesTheIdOfAPlace() {
        Problem problem = town.block("").bin("a", 200, 4).bin("a east", 800, 4).from(0, 500);
        assertThat(approaches(problem, "a")).containsExactly("a east 2", "a west");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "height: 350# a length such as 3.5 m",
                "weight: 18000# a weight such as 18 t",
                "exemptions: [delivry]# some of destination, delivery",
                "speeds: {residental: 9}# residential",
                "maxSpeed: 0# at least 1 km/h",
                "side: left# kerb or either"
            })
    void refusesATruckThatCannotBe(String field, String message) {
        assertThatThrownBy(() -> town.block("").bin("a", 5, 5).from(0, 500, "trucks: {capacity: 9, " + field + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("fleet.yaml", message);
    }
}
