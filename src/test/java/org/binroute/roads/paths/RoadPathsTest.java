package org.binroute.roads.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.binroute.roads.Town.end;
import static org.binroute.roads.Town.leg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.check.Checker;
import org.binroute.check.Step;
import org.binroute.io.ProblemFiles;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Ground;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Line;
import org.binroute.roads.Town;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadPathsTest {
    private static final int GRID = 6;
    private static final int BLOCK_METRES = 100;

    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void layOut() {
        town = new Town(folder);
    }

    /** A grid, so that many ways tie, with some streets missing, one-way, slow, part-time or for light trucks, and some bans. */
    private Problem grid(long seed) {
        Random random = new Random(seed);
        List<String> kinds = List.of(
                "",
                "",
                "",
                "",
                "oneway=yes",
                "highway=service",
                "maxweight=7.5",
                "hgv=no",
                "access:conditional=no @ (12:00-14:00)",
                "hgv:conditional=no @ (13:00-16:00)");
        for (int node = 0; node < GRID * GRID; node++) {
            town.node(node + 1, node % GRID * BLOCK_METRES, node / GRID * BLOCK_METRES, "");
            if (node % GRID > 0) {
                town.way(2 * node, kinds.get(random.nextInt(kinds.size())), node, node + 1);
            }
            if (node >= GRID) {
                town.way(2 * node + 1, kinds.get(random.nextInt(kinds.size())), node + 1 - GRID, node + 1);
            }
        }
        for (int ban = 0; ban < 4; ban++) {
            int node = GRID + random.nextInt(GRID * GRID - GRID - 1);
            town.restriction("restriction=no_right_turn", 2 * node, "node " + (node + 1), 2 * node + 1);
            town.restriction("restriction=no_u_turn", 2 * node + 1, "way " + (2 * node + 2), 2 * node + 3);
        }
        for (int bin = 0; bin < 14; bin++) {
            town.bin("b" + bin, random.nextInt(500), random.nextInt(500));
        }
        return town.from(250, 200, "trucks: [{id: big, capacity: 4}, {id: small, capacity: 3, weight: 7}]");
    }

    private static double length(List<GeoPosition> line) {
        return new Line(line).metres();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void everyLegIsDrawnAsItWasPricedAfterTheMapHasGone(long seed) throws IOException {
        Path file = folder.resolve("problem.json");
        ProblemFiles.write(grid(seed), file);
        Files.delete(town.map());
        Problem problem = ProblemFiles.read(file);
        RoadPaths paths = RoadPaths.of(problem).orElseThrow();
        for (VehicleType truck : problem.vehicleTypes()) {
            List<String> ids = Town.ids(problem, truck.id());
            for (String from : ids.subList(1, ids.size())) {
                for (String to : ids.subList(1, ids.size())) {
                    assertThat(length(paths.leg(truck, end(problem, from), end(problem, to))
                                    .line()))
                            .as("%s from %s to %s", truck.id(), from, to)
                            .isCloseTo(checkedMetres(problem, truck, from, to), within(0.1));
                }
            }
        }
    }

    private static double checkedMetres(Problem problem, VehicleType truck, String from, String to) {
        List<Stop> stops = Stream.of(from, to)
                .<Stop>map(id -> new Stop.Visit(id.split(" ")[0], false, List.of(), id))
                .toList();
        Plan plan = Plan.builder(problem.name())
                .addRoute(new Route(truck.id(), 0, stops))
                .build();
        List<Step> steps = Checker.check(problem, plan).routes().get(0).steps();
        return 1000 * (steps.get(1).distance() - steps.get(0).distance());
    }

    @Test
    void everyLegOfAStoredMatrixIsDrawnAsItWasPriced() {
        Problem problem = ProblemFiles.read(Town.STORED);
        for (String from : problem.matrix().orElseThrow().ids()) {
            for (String to : problem.matrix().orElseThrow().ids()) {
                double priced = Town.metres(problem, from, to);
                if (Double.isFinite(priced)) {
                    assertThat(length(leg(problem, from, to).line())).isCloseTo(priced, within(0.51));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aSolvedPlanTurnsRoundOnlyWhereStreetsMeetOrEnd(long seed) {
        Problem problem = grid(seed);
        Plan plan = new Solver(
                        problem,
                        SolverOptions.builder()
                                .iterations(200)
                                .islands(1)
                                .threads(1)
                                .build())
                .solve()
                .plan();
        assertThat(plan.unserved()).isEmpty();
        RoadPaths paths = RoadPaths.of(problem).orElseThrow();
        for (Route route : plan.routes()) {
            List<GeoPosition> line = line(problem, route, paths);
            for (int bend = 1; bend + 1 < line.size(); bend++) {
                GeoPosition at = line.get(bend);
                double turn =
                        Ground.turn(Ground.heading(line.get(bend - 1), at), Ground.heading(at, line.get(bend + 1)));
                if (Math.abs(turn) > 170) {
                    assertThat(IntStream.range(0, GRID * GRID))
                            .as("a corner of the grid at %s", at)
                            .anyMatch(node -> Ground.metres(at, corner(node)) < 0.1);
                }
            }
        }
    }

    private static GeoPosition corner(int node) {
        return Town.at(node % GRID * BLOCK_METRES, Math.floorDiv(node, GRID) * BLOCK_METRES);
    }

    /** The whole of a route, which must have no gaps, without repeated positions. */
    private static List<GeoPosition> line(Problem problem, Route route, RoadPaths paths) {
        VehicleType truck = problem.vehicleType(route.vehicleType()).orElseThrow();
        List<RoadPaths.End> ends = new ArrayList<>(List.of(end(problem, "yard"), end(problem, "yard")));
        for (Stop stop : route.stops()) {
            Stop.Visit visit = (Stop.Visit) stop;
            ends.add(ends.size() - 1, RoadPaths.End.of(problem.place(visit.id()).orElseThrow(), visit.approach()));
        }
        List<GeoPosition> line = new ArrayList<>(
                List.of(paths.kerb(truck, ends.get(0)).orElseThrow().spot()));
        for (int leg = 1; leg < ends.size(); leg++) {
            List<GeoPosition> part =
                    paths.leg(truck, ends.get(leg - 1), ends.get(leg)).line();
            assertThat(Ground.metres(part.get(0), line.get(line.size() - 1))).isLessThan(0.1);
            part.stream()
                    .filter(bend -> Ground.metres(bend, line.get(line.size() - 1)) > 0.05)
                    .forEachOrdered(line::add);
        }
        return line;
    }

    @Test
    void wordsTheTurnsByStreet() {
        town.block("").node(5, 1300, 0, "").way(5, "name=Mill Lane", 2, 5);
        Problem problem =
                town.bin("a", 700, 5).bin("b", 1100, 5).bin("c", 500, 995).from(0, 500);
        assertThat(leg(problem, "a east", "b west").turns())
                .extracting(turn -> Math.round(turn.metres()) + " m: " + turn.words())
                .containsExactly("300 m: Continue into Mill Lane", "300 m: Turn round in Mill Lane");
        assertThat(leg(problem, "b west", "c west").turns())
                .extracting(Turn::words)
                .containsExactly("Turn right into East Street", "Turn left into North Street");
    }

    @Test
    void countsTheExitsOfARoundabout() {
        town.node(1, 0, -20, "").node(2, 20, 0, "").node(3, 0, 20, "").node(4, -20, 0, "");
        town.node(5, 0, -300, "").node(6, 300, 0, "").node(7, 0, 300, "").node(8, -300, 0, "");
        town.way(1, "junction=roundabout", 1, 2, 3, 4, 1).way(2, "", 5, 1).way(3, "", 2, 6);
        town.way(4, "oneway=yes", 7, 3).way(5, "name=West Road", 4, 8);
        assertThat(leg(town.bin("a", -200, 5).from(0, -300), "yard", "a west").turns())
                .extracting(Turn::words)
                .containsExactly("At the roundabout take exit 2 into West Road");
    }

    @Test
    void givesTheStreetAndSideOfEachApproach() {
        Problem problem = town.block("").bin("a", 700, 5).from(0, 500);
        RoadPaths paths = RoadPaths.of(problem).orElseThrow();
        VehicleType truck = problem.vehicleTypes().get(0);
        assertThat(List.of("a east", "a west"))
                .map(id -> paths.kerb(truck, end(problem, id)).orElseThrow())
                .allMatch(kerb -> kerb.street().equals("South Street"))
                .extracting(RoadPaths.Kerb::side)
                .containsExactly(Hand.LEFT, Hand.RIGHT);
    }

    @Test
    void findsTheStreetsNearALineAndJoinsTheirParts() {
        town.block("").node(5, 1300, 0, "").way(5, "name=South Street", 2, 5);
        RoadPaths paths = RoadPaths.of(town.bin("a", 700, 5).from(0, 500)).orElseThrow();
        assertThat(paths.streetsNear(List.of(List.of(Town.at(600, 40), Town.at(950, 40))), 100))
                .extracting(street -> street.name() + " " + Math.round(length(street.line())))
                .containsExactly("South Street 1300", "East Street 1000");
    }

    @Test
    void drawsAProblemThatOnlyNamesItsMapWithFreeDirections() {
        town.block("").node(5, 1300, 0, "").way(5, "access=private", 2, 5);
        town.bin("a", 200, 10).bin("b", 800, 10).bin("works", 1200, 0).bin("sea", 9000, 0);
        Problem problem = town.from(0, 500, "trucks: {capacity: 9}", null).toBuilder()
                .roadMap(town.map().toString())
                .build();
        assertThat(length(leg(problem, "b", "a").line())).isCloseTo(600, within(0.5));
        assertThat(length(leg(problem, "yard", "works").line())).isCloseTo(1700, within(0.5));
        assertThat(leg(problem, "yard", "sea").line()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "name=High Street, 700, 200, highway=service, Bear right into an unnamed road",
        "name=High Street, 700, 200, '', Bear right into an unnamed road",
        "name=High Street, 500, 300, '', Continue into an unnamed road",
        "'', 700, 200, highway=service, Bear right into an unnamed road",
        "name=High Street|oneway=-1, 700, 200, highway=service, Continue into an unnamed road"
    })
    void wordsAForkIntoAnUnnamedLaneWhereTheStreetBendsAway(
            String street, int east, int north, String lane, String words) {
        town.node(1, 0, 0, "").node(2, 500, 0, "").node(3, east, north, "").node(4, 900, 0, "");
        town.way(1, street.replace("|oneway=-1", ""), 1, 2).way(2, street, 2, 3).way(3, lane, 2, 4);
        assertThat(leg(town.bin("a", 800, 5).from(0, 0), "yard", "a east").turns())
                .extracting(Turn::words)
                .containsExactly(words);
    }

    @Test
    void aStopOnACornerLosesNoTurn() {
        town.node(1, 0, 0, "").node(2, 500, 0, "").node(3, 900, 0, "").node(4, 500, 300, "");
        town.way(1, "name=Low Road", 1, 2, 3).way(2, "name=High Road|highway=primary", 2, 4);
        Problem problem = town.bin("a", 500, -5).bin("b", 505, 200).from(0, 0);
        assertThat(leg(problem, "yard", "a north").turns())
                .extracting(Turn::words)
                .containsExactly("Turn left into High Road");
        assertThat(leg(problem, "a north", "b north").turns()).isEmpty();
        assertThat(leg(problem, "a south", "yard").turns())
                .extracting(Turn::words)
                .containsExactly("Turn right into Low Road");
    }

    @Test
    void saysSoWhenTheStoredRoadsAreDamaged() {
        Problem problem = ProblemFiles.read(Town.STORED);
        String text = problem.roadNetwork().get(0);
        for (String damaged : List.of(text.substring(0, 40), "not base64", text.replace(text.charAt(30), '+'))) {
            Problem edited = problem.toBuilder().roadNetwork(List.of(damaged)).build();
            assertThatThrownBy(() -> RoadPaths.of(edited))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("roadNetwork is damaged");
        }
    }
}
