package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.binroute.roads.Town.approaches;
import static org.binroute.roads.Town.metres;
import static org.binroute.roads.Town.minutes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.roads.osm.RoadVehicle;
import org.binroute.roads.paths.NetworkPaths;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a truck stands, and which way it takes. */
class OsmRoadsTest {
    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void layOut() {
        town = new Town(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"oneway=yes", "oneway=yes|hgv=destination"})
    void goesRoundTheBlockAgainstAOneWayStreet(String tags) {
        Problem problem = town.block(tags).bin("a", 200, 10).bin("b", 800, 10).from(500, 1000);
        assertThat(approaches(problem, "a")).containsExactly("a east");
        assertThat(metres(problem, "a east", "b east")).isEqualTo(600);
        assertThat(minutes(problem, "a east", "b east")).isEqualTo(2); // 600 m at 18 km/h
        assertThat(metres(problem, "b east", "a east")).isEqualTo(3400);
    }

    @Test
    void turnsRoundNeitherAtABinNorWhereOneStreetRunsIntoAnother() {
        Problem problem = town.block("").bin("a", 200, 10).bin("b", 800, 10).from(500, 1000);
        assertThat(metres(problem, "b east", "a east")).isEqualTo(3400);
        // Its own yard is the only place.
        assertThat(metres(problem, "b east", "a west")).isEqualTo(1700 + 2300);
        assertThat(metres(problem, "yard", "a east")).isEqualTo(1700);
        assertThat(metres(problem, "yard", "a west")).isEqualTo(2300);
    }

    @Test
    void turnsRoundAtAJunctionAndADeadEndAtItsPrice() {
        town.block("").node(5, 1300, 0, "").way(5, "", 2, 5).bin("a", 700, 5).bin("end", 1150, 5);
        Problem problem = town.from(0, 500, "trucks: {capacity: 9, turnTime: 3min}");
        assertThat(metres(problem, "a east", "a west")).isEqualTo(600);
        assertThat(minutes(problem, "a east", "a west")).isEqualTo(2 + 3);
        assertThat(metres(problem, "end east", "end west")).isEqualTo(300);
        assertThat(minutes(problem, "end east", "end west")).isEqualTo(1 + 3);
    }

    @ParameterizedTest
    @CsvSource({"highway=service, 200", "highway=path|motor_vehicle=yes, 1200", "access=private, 1200"})
    void turnsRoundOnlyAtTheMouthOfAStreetThatItMayUse(String tags, double expected) {
        town.node(1, 0, 0, "").node(2, 400, 0, "").node(3, 900, 0, "").node(4, 400, 300, "");
        Problem problem =
                town.way(1, "", 1, 2, 3).way(2, tags, 2, 4).bin("a", 300, 5).from(0, 0);
        assertThat(metres(problem, "a east", "a west")).isEqualTo(expected);
    }

    @Test
    void turnsRoundAtATurningCircle() {
        town.node(1, 0, 0, "").node(2, 400, 0, "highway=turning_circle").node(3, 900, 0, "");
        Problem problem = town.way(1, "", 1, 2, 3).bin("a", 300, 5).from(0, 0);
        assertThat(metres(problem, "a east", "a west")).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "restriction=no_left_turn, 2, 1300",
        "restriction=only_straight_on, 5, 1300",
        "restriction:hgv=no_left_turn, 2, 1300",
        "restriction:conditional=no_left_turn @ (07:00-09:00), 2, 1300",
        "restriction:conditional=no_left_turn @ (22:00-05:00), 2, 700",
        "restriction=no_left_turn_on_red, 2, 700",
        "restriction:conditional=no_left_turn @ (2019 May-2019 Jun), 2, 700",
        "restriction:conditional=no_left_turn @ (2020 May-2220 Jun), 2, 1300",
        "restriction=no_left_turn|restriction:conditional=none @ (05:00-19:00), 2, 700",
        "restriction:bus=no_left_turn, 2, 700",
        "restriction=no_left_turn|except=bicycle;hgv, 2, 700",
        "restriction=no_left_turn|except=delivery, 2, 700",
        "restriction=no_left_turn|except=psv, 2, 1300",
        "restriction=only_straight_on, 77, 700"
    })
    void obeysTheTurnRestrictionsThatBindIt(String tags, int to, double expected) {
        town.block("").node(5, 1300, 0, "").way(5, "", 2, 5).restriction(tags, 1, "node 2", to);
        Problem problem = town.bin("a", 500, 5).bin("b", 1005, 200).from(0, 500);
        assertThat(metres(problem, "a east", "b north")).isEqualTo(expected);
    }

    @Test
    void aRestrictionOverAWayBindsOnlyThoseWhoComeFromItsStart() {
        town.block("").node(5, 1300, 0, "").way(5, "", 2, 5).restriction("restriction=no_u_turn", 1, "way 2", 3);
        Problem problem =
                town.bin("a", 500, 5).bin("b", 500, 995).bin("c", 1100, 5).from(0, 500);
        // Out to the dead end and back, so as not to come from South Street.
        assertThat(metres(problem, "a east", "b west")).isEqualTo(2600);
        assertThat(metres(problem, "c west", "b west")).isEqualTo(1600);
    }

    @ParameterizedTest
    @CsvSource({"'', 1400", "access=destination, 3000", "hgv=no, 3000"})
    void doesNotPassThroughAStreetThatIsOnlyForAccess(String tags, double expected) {
        town.block(tags).node(5, 1300, 0, "").way(5, "", 2, 5).bin("a", 1200, 5);
        assertThat(metres(town.from(0, 200), "yard", "a east")).isEqualTo(expected);
    }

    @Test
    void servesAYardBehindABollardFromTheBollard() {
        town.node(1, 0, 0, "").node(2, 600, 0, "barrier=bollard").node(3, 900, 0, "");
        Problem problem = town.way(1, "", 1, 2, 3).bin("a", 850, 0).from(0, 0);
        assertThat(metres(problem, "yard", "a east")).isEqualTo(600);
        assertThat(town.warnings).singleElement().asString().contains("a (250 m)");
    }

    @Test
    void aGateOnAJunctionShutsOnlyTheLeastStreet() {
        town.node(1, 0, 0, "").node(2, 500, 0, "barrier=gate|access=private").node(3, 900, 0, "");
        town.node(4, 500, 300, "").way(1, "", 1, 2, 3).way(2, "highway=service", 2, 4);
        Problem problem = town.bin("on", 800, 5).bin("behind", 500, 300).from(0, 0);
        assertThat(metres(problem, "yard", "on east")).isEqualTo(800);
        assertThat(town.warnings).singleElement().asString().contains("behind (300 m)");
    }

    @Test
    void neverStopsInATunnelOrOnAOneWayStreetThatLeavesTheMap() {
        town.block("tunnel=yes").node(5, 1300, 1000, "").way(5, "oneway=yes", 3, 5, 99);
        Problem problem = town.bin("above", 60, 5).bin("trap", 1080, 1000).from(500, 1000);
        assertThat(problem.place("above").orElseThrow().street()).contains("West Street");
        assertThat(metres(problem, "yard", approaches(problem, "trap").get(0))).isIn(500.0, 3500.0);
    }

    @Test
    void aBinOnACornerDoesNotDrawTheTruckIntoTheDeadEnd() {
        town.node(1, 0, 0, "").node(2, 500, 0, "").node(3, 900, 0, "").node(4, 500, 300, "");
        town.way(1, "name=Close", 2, 4).way(2, "name=High Street|highway=tertiary", 1, 2, 3);
        assertThat(town.bin("a", 500, -5).from(0, 0).place("a").orElseThrow().street())
                .contains("High Street");
    }

    @ParameterizedTest
    @CsvSource({"5000, 0", "0, 5000"})
    void snapsOnAMapOfOneStraightStreet(int east, int north) {
        town.node(1, 0, 0, "").node(2, east, north, "").way(1, "", 1, 2);
        Problem problem = town.bin("a", 1500, 1500).from(0, 0);
        assertThat(metres(problem, "yard", east > 0 ? "a east" : "a north")).isEqualTo(1500);
    }

    @ParameterizedTest
    @CsvSource({"00:20, 20", "20, 20", "1:05:30, 65.5", "PT1H5M, 65", "a while, 30"})
    void takesAFerryInItsMappedTime(String duration, double crossing) {
        town.node(1, 0, 0, "").node(2, 300, 0, "").node(3, 5300, 0, "").node(4, 5900, 0, "");
        town.way(1, "", 1, 2).way(2, "route=ferry|motor_vehicle=yes|duration=" + duration, 2, 3);
        Problem problem = town.way(3, "", 3, 4).bin("a", 5600, 5).from(0, 0);
        assertThat(minutes(problem, "yard", "a east")).isEqualTo(1 + crossing + 1);
    }

    @Test
    void readsAMapAsAnEditorSavesIt() throws IOException {
        town.node(-1, 0, 0, "").node(-2, 900, 0, "").node(3, 500, 10, "").way(-1, "name=New", -1, -2);
        String text = Files.readString(town.way(7, "name=Gone", -1, 3).map())
                .replace("<way id='7'", "<way action='delete' id='7'")
                .replace("<osm ", "<!-- edited -->\n<osm ");
        Path file = Files.writeString(folder.resolve("MAP"), "\uFEFF" + text);
        Problem problem = town.bin("a", 500, 10).from(0, 0, "trucks: {capacity: 9}", new OsmRoads(file));
        assertThat(problem.place("a").orElseThrow().street()).contains("New");
    }

    private Problem fromEditedMap(String text, String replacement) throws IOException {
        Path file = Files.writeString(
                folder.resolve("edited.osm"), Files.readString(town.map()).replace(text, replacement));
        return town.from(0, 200, "trucks: {capacity: 9}", new OsmRoads(file));
    }

    @ParameterizedTest
    @CsvSource({
        "<node id='5', action='delete', 3000",
        "<way id='1', visible='false', 3000",
        "<relation id='1', action='delete', 1400"
    })
    void leavesOutWhatIsMarkedAsDeleted(String element, String mark, double expected) throws IOException {
        town.node(1, 0, 0, "").node(2, 1000, 0, "").node(3, 1000, 1000, "").node(4, 0, 1000, "");
        town.node(5, 500, 0, "").node(6, 1300, 0, "").way(1, "", 1, 5, 2).way(2, "", 2, 3, 4, 1);
        town.way(3, "", 2, 6).bin("a", 1200, 5);
        if (element.startsWith("<relation")) {
            town.restriction("restriction=no_straight_on", 1, "node 2", 3);
        }
        assertThat(metres(fromEditedMap(element, element + " " + mark), "yard", "a east"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "</osm>, <remark> runtime error: Query timed out in recurse. </remark></osm>, Query timed out",
        "</osm>, <remark>runtime error: Query run out of memory</remark></osm>, out of memory",
        "</osm>, <error>Mismatch in tags key and value size</error></osm>, Mismatch",
        "osm, osmChange, lists changes"
    })
    void refusesAMapThatSaysThatItIsOnlyAPart(String text, String replacement, String cause) {
        town.block("").bin("a", 500, 5);
        assertThatThrownBy(() -> fromEditedMap(text, replacement))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("edited.osm: says that it is only a part", cause);
    }

    @Test
    void passesOverARemarkThatIsNoError() throws IOException {
        town.block("").bin("a", 500, 5);
        Problem problem = fromEditedMap("</osm>", "<remark>runtime remark: Timeout is 180</remark></osm>");
        assertThat(metres(problem, "yard", "a east")).isEqualTo(700);
    }

    /** From Java 24 on, the XML reader stops at 100,000 of them unless it is told otherwise. */
    @Test
    void readsAMapWithManyEscapedCharacters() throws IOException {
        town.block("").bin("a", 500, 5);
        String shop = "<node id='9' lat='0' lon='0'><tag k='name' v='" + "&amp;".repeat(100) + "'/></node>";
        assertThat(metres(fromEditedMap("</osm>", shop.repeat(2000) + "</osm>"), "yard", "a east"))
                .isEqualTo(700);
    }

    @Test
    void readsTheSameFromPbfAsFromXml() throws IOException {
        Path cases = Path.of("src/test/resources/cases/roads");
        String fleet = "depots: {id: yard, at: [47.0, 8.0]}\ntrucks: {capacity: 99}";
        for (String map : List.of("tags.osm", "tags.osm.pbf")) {
            ProblemFiles.write(
                    town.read(cases.resolve("tags.csv"), fleet, new OsmRoads(cases.resolve(map))),
                    folder.resolve(map + ".json"));
        }
        assertThat(folder.resolve("tags.osm.pbf.json")).hasSameTextualContentAs(folder.resolve("tags.osm.json"));
    }

    @Test
    void aMapThatIsLoadedOnceJoinsAnyPositionsInEitherDirection() throws IOException {
        OsmRoads roads = OsmRoads.load(town.block("").map());
        Files.delete(town.map());
        NetworkPaths paths = new NetworkPaths(
                roads.between(RoadVehicle.car(), List.of(Town.at(200, 5), Town.at(800, 5), Town.at(1005, 300))));
        assertThat(List.of(paths.metres("0", "1"), paths.metres("1", "0"), paths.metres("2", "0")))
                .map(Math::rint)
                .containsExactly(600.0, 600.0, 1100.0);
        assertThatThrownBy(() -> roads.between(RoadVehicle.car(), List.of(Town.at(0, 0), Town.at(9000, 0))))
                .hasMessageContaining(", 0.0] is not near any road");
    }

    @Test
    void aPlaceOffTheMapHasNoRoad() {
        Problem problem = town.block("").bin("a", 500, 0).bin("sea", 9000, 0).from(0, 500);
        assertThat(metres(problem, "yard", "sea off the map")).isInfinite();
        assertThat(town.warnings).anyMatch(warning -> warning.endsWith("no plan can visit: sea"));
        assertThatThrownBy(() -> town.from(9000, 0)).hasMessageContaining("the depot yard is not near any road");
    }

    @Test
    void saysWhatAMapOfSomewhereElseCovers() {
        assertThatThrownBy(() -> town.block("").bin("sea", 9000, 0).from(9000, 0))
                .hasMessageContaining("longitude 10.000 to 10.009");
    }

    @ParameterizedTest
    @CsvSource({"town.osm.pbf, <html>Not found</html>", "empty.osm, <osm/>", "cut.osm, <osm><node id=", "none.osm, ''"})
    void refusesAFileThatIsNoMap(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        assertThatThrownBy(() -> town.bin("a", 0, 0).from(0, 0, "trucks: {capacity: 9}", new OsmRoads(file)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name + ": no roads could be read");
    }
}
