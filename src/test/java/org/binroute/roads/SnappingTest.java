package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.roads.Town.approaches;
import static org.binroute.roads.Town.metres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.binroute.io.ProblemFiles;
import org.binroute.model.GeoPosition;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.roads.paths.RoadPaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Points that are added to a problem by their position alone. */
class SnappingTest {
    private static final String FLEET = """
            bins: {amount: 1, serviceTime: 0}
            trucks: [{id: arm, capacity: 9, side: kerb, shift: 06:00-18:00}, {id: van, capacity: 9, weight: 3, shift: 06:00-18:00}]
            """;

    @TempDir
    Path folder;

    private static Problem with(Problem problem, String id, double east, double north) {
        return problem.toBuilder()
                .addPoint(Point.builder(id)
                        .geoPosition(Town.at(east, north))
                        .waste(1)
                        .build())
                .build();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aPointGetsWhatAnImportWouldHaveGivenIt(long seed) throws IOException {
        Town town = new Town(folder).block("oneway=yes").node(5, 1300, 0, "").node(6, 1300, 1000, "");
        town.way(5, "maxweight=7.5", 2, 5).way(6, "access:conditional=no @ (12:00-14:00)", 3, 6);
        Random random = new Random(seed);
        for (int bin = 0; bin < 6; bin++) {
            town.bin("b" + bin, random.nextInt(1400), random.nextInt(1100));
        }
        Path file = folder.resolve("problem.json");
        ProblemFiles.write(town.from(0, 500, FLEET), file);
        Problem added = ProblemFiles.read(file);
        for (int bin = 0; bin < 6; bin++) {
            int east = random.nextInt(1400);
            int north = random.nextInt(1100);
            town.bin("new" + bin, east, north);
            added = with(added, "new" + bin, east, north);
        }
        Problem imported = town.from(0, 500, FLEET);
        Town.assertSameLegs(added, imported);
        assertThat(added.points()).zipSatisfy(imported.points(), (actual, expected) -> {
            assertThat(actual.serviceTime()).isEqualTo(expected.serviceTime());
            assertThat(actual.timeWindows()).isEqualTo(expected.timeWindows());
            assertThat(actual.street()).isEqualTo(expected.street());
            assertThat(actual.side()).isEqualTo(expected.side());
        });
    }

    @Test
    void binsAtOneSpotAreNoWayApartInEitherOrder() {
        Town town = new Town(folder).block("").bin("a", 300, 5).bin("b", 300, -5);
        Problem problem = with(town.from(0, 500), "c", 300, 5);
        for (String from : List.of("a east", "b east", "c east")) {
            assertThat(List.of("a east", "b east", "c east")).allMatch(to -> metres(problem, from, to) == 0);
        }
    }

    @Test
    void aPointOffTheMapHasNoRoadUntilItIsMoved() {
        Problem problem = with(new Town(folder).block("").bin("a", 300, 5).from(0, 500), "sea", 9000, 0);
        assertThat(metres(problem, "yard", "sea off the map")).isInfinite();
        Point moved = problem.points().get(1).toBuilder()
                .geoPosition(Town.at(600, -125))
                .approaches(List.of())
                .build();
        Problem mended = problem.toBuilder().points(List.of(moved)).build();
        assertThat(metres(mended, "yard", "sea east")).isEqualTo(1100);
        assertThat(mended.points().get(0).serviceTime()).isEqualTo(3);

        Point back = mended.points().get(0).toBuilder()
                .geoPosition(Town.at(600, 5))
                .approaches(List.of())
                .build();
        assertThat(mended.toBuilder()
                        .points(List.of(back))
                        .build()
                        .points()
                        .get(0)
                        .serviceTime())
                .isZero();
    }

    @Test
    void onANetworkWithoutStreetsAPlaceTakesTheNearestNodeThatATruckCanLeave() throws IOException {
        Path file = Files.writeString(folder.resolve("plain.json"), """
                {"format": "binroute-problem/1", "wasteTypes": ["mixed"], "distance": "network",
                 "network": {"nodes": {"a": [0, 10], "b": [0, 10.01], "trap": [0, 10.02]},
                   "links": [{"from": "a", "to": "b", "distance": 2}, {"from": "b", "to": "a", "distance": 3},
                             {"from": "b", "to": "trap", "distance": 1}]},
                 "depots": [{"id": "yard", "lat": 0.0001, "lon": 10}],
                 "vehicleTypes": [{"id": "truck", "depot": "yard", "capacity": [9]}],
                 "points": [{"id": "p", "waste": [1], "lat": 0, "lon": 10.019}, {"id": "sea", "waste": [1], "lat": 5, "lon": 10}]}
                """);
        Problem problem = ProblemFiles.read(file);
        assertThat(approaches(problem, "p")).containsExactly("b");
        assertThat(metres(problem, "yard", "b")).isEqualTo(2000);
        assertThat(metres(problem, "yard", "sea off the map")).isInfinite();
        RoadPaths.Leg leg = RoadPaths.of(problem)
                .orElseThrow()
                .leg(
                        problem.vehicleTypes().get(0),
                        RoadPaths.End.of(problem.points().get(0), null),
                        Town.end(problem, "yard"));
        assertThat(leg.line()).extracting(GeoPosition::lon).containsExactly(10.01, 10.0, 10.0);
    }
}
