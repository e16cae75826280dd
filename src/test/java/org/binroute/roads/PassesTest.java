package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Line;
import org.binroute.roads.paths.RoadPaths;
import org.binroute.roads.paths.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streets that are collected whole, as links of the network. */
class PassesTest {
    @TempDir
    Path folder;

    /** South Street is one block of 1 km, with side streets at both ends. */
    private Problem southStreet(String tags, String fleet) throws IOException {
        Town town = new Town(folder).block(tags).node(5, 1300, 0, "").node(6, -300, 0, "");
        town.way(5, "", 2, 5).way(6, "", 1, 6);
        Path streets = Files.writeString(folder.resolve("streets.csv"), "street,houses\nSouth Street,10\n");
        return town.read(
                streets,
                "depots: {id: yard, at: " + Town.yaml(0, 200) + "}\nhouses: {amount: 1}\n" + fleet,
                new OsmRoads(town.map()));
    }

    private static RoadPaths.Kerb kerb(Problem problem, Point point, String approach) {
        return RoadPaths.of(problem)
                .orElseThrow()
                .kerb(problem.vehicleTypes().get(0), RoadPaths.End.of(point, approach))
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "turningPlaces: [[0.0, 10.00003], [0.0, 10.004]]", "reversing: 50"})
    void bothKerbsAreOnePassInEitherDirection(String travel) throws IOException {
        Problem problem = southStreet("", "travel: {" + travel + "}\ntrucks: {capacity: 99}");
        Point point = problem.points().get(0);
        assertThat(point.approaches()).containsExactly(point.id() + " east", point.id() + " west");
        String east = point.approaches().get(0);
        assertThat(Town.metres(problem, "yard", east)).isEqualTo(1200);
        assertThat(Town.metres(problem, east, "yard")).isEqualTo(1200);
        RoadPaths.Leg leg = RoadPaths.of(problem)
                .orElseThrow()
                .leg(problem.vehicleTypes().get(0), Town.end(problem, "yard"), RoadPaths.End.of(point, east));
        assertThat(new Line(leg.line()).metres()).isCloseTo(1200, within(0.1));
        assertThat(leg.turns()).extracting(Turn::words).containsExactly("Turn left into South Street");
        RoadPaths.Kerb kerb = kerb(problem, point, east);
        assertThat(kerb.street()).isEqualTo("South Street");
        assertThat(kerb.side()).isEqualTo(Hand.NEITHER);
        // A turning place just beside a junction may stand in for it.
        assertThat(new Line(kerb.along()).metres()).isCloseTo(1000, within(travel.startsWith("turning") ? 5 : 0.1));
    }

    @ParameterizedTest
    @CsvSource({"'', right, RIGHT RIGHT", "'', left, LEFT LEFT", "oneway=yes, right, RIGHT LEFT"})
    void aKerbIsPassedOnItsOwnSideWhereItCanBe(String tags, String traffic, String sides) throws IOException {
        Problem problem = southStreet(tags, "travel: {traffic: " + traffic + "}\ntrucks: {capacity: 99, side: kerb}");
        assertThat(problem.points())
                .map(point -> point.side().orElseThrow())
                .containsExactly("south side", "north side");
        assertThat(problem.points())
                .flatMap(point -> point.approaches().stream()
                        .map(id -> kerb(problem, point, id).side().name())
                        .toList())
                .containsExactly(sides.split(" "));
    }

    @Test
    void aBinThatIsAddedOnTheStreetLeavesItsPassWhole() throws IOException {
        Problem problem = southStreet("", "trucks: {capacity: 99}").toBuilder()
                .addPoint(Point.builder("bin")
                        .geoPosition(Town.at(400, 5))
                        .waste(1)
                        .build())
                .build();
        String east = problem.points().get(0).approaches().get(0);
        assertThat(Town.metres(problem, "yard", "bin east")).isEqualTo(600);
        assertThat(Town.metres(problem, "yard", east)).isEqualTo(1200);
        assertThat(new Line(kerb(problem, problem.points().get(0), east).along()).metres())
                .isCloseTo(1000, within(0.1));
    }

    @Test
    void aPartTimeStreetIsDrivenWithinItsHours() throws IOException {
        Problem problem = southStreet("hgv=no|hgv:conditional=delivery @ (07:00-11:00)", "trucks: {capacity: 99}");
        // Service counts at the end of the street, which takes over three minutes to drive.
        assertThat(problem.points().get(0).timeWindows()).singleElement().satisfies(window -> {
            assertThat(window.open()).isGreaterThanOrEqualTo(7 * 60 + 4);
            assertThat(window.close() + problem.points().get(0).serviceTime()).isLessThanOrEqualTo(11 * 60);
        });
    }
}
