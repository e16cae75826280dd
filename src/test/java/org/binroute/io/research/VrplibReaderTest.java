package org.binroute.io.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Rounding;
import org.binroute.io.Samples;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrplibReaderTest {
    @TempDir
    Path folder;

    @Test
    void readsCoordinatesAndDemands() {
        Problem problem = ProblemFiles.read(Samples.path("four.vrp"));

        assertThat(problem.distanceRule()).isEqualTo(DistanceRule.EUCLIDEAN_ROUNDED);
        assertThat(problem.vehicleType("truck").orElseThrow().capacity()).containsExactly(10);
        assertThat(problem.points()).extracting(Point::id).containsExactly("2", "3", "4");
        assertThat(problem.points()).extracting(point -> point.waste(0)).containsExactly(6.0, 4.0, 7.0);
        assertThat(problem.points().get(1).position()).contains(new Position(3, 5.5));
    }

    @Test
    void takesLooseLayoutAndNodesInAnyOrder() {
        Path file = Samples.saved(folder, "loose.txt", """
                name: four
                Dimension 4
                CAPACITY:10
                edge_weight_type :\teuc_2d

                DEMAND_SECTION: 4 7 3
                4 2 6 1 0
                NODE_COORD_SECTION
                2 3
                4 1 0 0 4 -2 0 3 3 55e-1
                """);

        assertThat(ProblemFiles.read(file))
                .usingRecursiveComparison()
                .isEqualTo(ProblemFiles.read(Samples.path("four.vrp")));
    }

    @Test
    void honoursFleetDurationAndServiceTime() {
        Problem problem = ProblemFiles.read(
                Samples.edited(folder, "four.vrp", "TYPE : CVRP", "VEHICLES : 2\nDISTANCE : 50\nSERVICE_TIME : 3"));

        assertThat(problem.vehicleTypes().get(0).count()).isEqualTo(2);
        assertThat(problem.vehicleTypes().get(0).maxDuration()).isEqualTo(50);
        assertThat(problem.points()).extracting(Point::serviceTime).containsOnly(3.0);
    }

    @Test
    void vehiclesThatAreAlikeBecomeOneType() {
        Problem problem = ProblemFiles.read(Samples.path("fleet.vrp"));

        assertThat(problem.depots()).extracting(Depot::id).containsExactly("1", "2");
        assertThat(problem.vehicleTypes())
                .extracting(
                        VehicleType::id,
                        VehicleType::count,
                        VehicleType::depot,
                        VehicleType::capacity,
                        VehicleType::fixedCost,
                        VehicleType::costPerDistance,
                        VehicleType::maxDuration,
                        VehicleType::maxDistance,
                        VehicleType::shift)
                .containsExactly(
                        tuple("t1", 2, "1", new double[] {10, 3}, 7.0, 1.0, 90.0, 60.0, new TimeWindow(0, 100)),
                        tuple("t2", 1, "2", new double[] {20, 6}, 7.0, 1.5, 90.0, 80.0, new TimeWindow(5, 200)));
    }

    @Test
    void readsWhatEachClientNeeds() {
        assertThat(ProblemFiles.read(Samples.path("fleet.vrp")).points())
                .extracting(
                        Point::id,
                        Point::waste,
                        Point::serviceTime,
                        Point::timeWindows,
                        point -> point.allowedVehicleTypes().orElseThrow(),
                        Point::skipCost)
                .containsExactly(
                        tuple(
                                "3",
                                new double[] {4, 1},
                                2.0,
                                List.of(new TimeWindow(10, 20)),
                                List.of("t1", "t2"),
                                OptionalDouble.empty()),
                        tuple(
                                "4",
                                new double[] {15, 0},
                                3.5,
                                List.of(new TimeWindow(0, 50)),
                                List.of("t2"),
                                OptionalDouble.of(30)));
    }

    @Test
    void aFleetWithoutLimitStandsAtEveryDepot() {
        Problem problem = ProblemFiles.read(
                Samples.edited(folder, "four.vrp", "2 6\n3 4\n4 7\nDEPOT_SECTION", "2 6\n3 0\n4 7\nDEPOT_SECTION 3"));

        assertThat(problem.vehicleTypes())
                .extracting(VehicleType::depot, VehicleType::count)
                .containsExactly(tuple("3", Integer.MAX_VALUE), tuple("1", Integer.MAX_VALUE));
    }

    @Test
    void aTourIsOneTruckThatHoldsEveryStop() {
        Problem problem = ProblemFiles.read(Samples.saved(folder, "three.tsp", """
                TYPE: TSP (with a remark)
                DIMENSION: 3
                EDGE_WEIGHT_TYPE: EUC_2D
                NODE_COORD_SECTION
                1 0 0
                2 3.0e+00 0
                3 3 4
                """));

        assertThat(problem.distanceRule()).isEqualTo(DistanceRule.EUCLIDEAN_ROUNDED);
        assertThat(problem.vehicleTypes())
                .extracting(VehicleType::count, type -> type.capacity(0))
                .containsExactly(tuple(1, 2.0));
        assertThat(problem.points()).extracting(point -> point.waste(0)).containsExactly(1.0, 1.0);
    }

    @Test
    void anOpenRouteEndsAtItsLastStop() {
        Problem problem = ProblemFiles.read(Samples.edited(folder, "four.vrp", ": CVRP", ": OVRP"));

        assertThat(problem.vehicleTypes().get(0).openEnd()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "CVRP,    EUC_2D,   EUCLIDEAN_ROUNDED, 1",
        "VRPTW,   EUC_2D,   EUCLIDEAN_TENTHS,  1",
        "MDVRPTW, EUC_2D,   EUCLIDEAN,         1",
        "HFVRP,   EUC_2D,   EUCLIDEAN,         1",
        "VRPTW,   EXACT_2D, EUCLIDEAN,         0"
    })
    void roundsAsIsUsualForTheTypeAndSaysSo(String type, String weights, DistanceRule rule, int remarks) {
        Path file = Samples.edited(
                folder, "fleet.vrp", "MDVRPTW\nEDGE_WEIGHT_TYPE: EUC_2D", type + "\nEDGE_WEIGHT_TYPE: " + weights);
        List<String> assumptions = new ArrayList<>();

        assertThat(ProblemFiles.read(file, null, null, assumptions).distanceRule())
                .isEqualTo(rule);
        assertThat(assumptions).hasSize(remarks).allMatch(sentence -> sentence.contains("--rounding"));
    }

    @ParameterizedTest
    @CsvSource({"5.5, 1", "5.0, 0"})
    void saysThatLegsAreWholeOnlyIfCoordinatesAreNot(String y, int remarks) {
        List<String> assumptions = new ArrayList<>();
        ProblemFiles.read(Samples.edited(folder, "four.vrp", "5.5", y), null, null, assumptions);

        assertThat(assumptions).hasSize(remarks).allMatch(sentence -> sentence.contains("nearest integer"));
    }

    @ParameterizedTest
    @CsvSource({"HFVRP, 100, 0.07, 1, 1", "HFVRP, 2, 7, 2, 0", "MDVRPTW, 100, 7, 100, 0"})
    void aMixedFleetMayGiveItsCostsInHundredths(String type, String given, double fixed, double unit, int remarks) {
        String text = TextFiles.read(Samples.path("fleet.vrp"))
                .replace("MDVRPTW", type)
                .replace("2 1.5", "2 " + given);
        List<String> assumptions = new ArrayList<>();

        Problem problem = ProblemFiles.read(Samples.saved(folder, "costs.vrp", text), null, Rounding.NONE, assumptions);

        assertThat(problem.vehicleTypes().get(1).fixedCost()).isEqualTo(fixed);
        assertThat(problem.vehicleTypes().get(1).costPerDistance()).isEqualTo(unit);
        assertThat(assumptions).hasSize(remarks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VEHICLES: 3             | VEHICLES: 4     | VEHICLES is 4, but CAPACITY_SECTION has 3 vehicles
            VEHICLES: 3             | COMMENT: none   | VEHICLES is missing
            VEHICLES_FIXED_COST: 7  | CAPACITY: 7 7   | CAPACITY_SECTION and CAPACITY are both given
            VEHICLES_FIXED_COST: 7  | DISTANCE: 7     | VEHICLES_MAX_DURATION and DISTANCE are both given
            VEHICLES_FIXED_COST: 7  | SERVICE_TIME: 7 | SERVICE_TIME_SECTION and SERVICE_TIME are both given
            4 15 0                  | 4 15            | line 17: expected 3 values (node, a demand for each capacity)
            3 10 20                 | 3 20 10         | line 26: the window 20 to 10 must run forwards
            SECTION/1 0/2 0/3 2     | SECTION/1 0/2 9/3 2 | line 20: node 2 is a depot, and must have no service time
            1 1/2 2/3 1             | 1 1/2 3/3 1     | node 3 is not a depot
            2 3 4/3 3               | 2 2 4/3 3       | node 2 is a depot, not a client
            2 3 4/3 3               | 2 3 4           | VEHICLES is 3, but VEHICLES_ALLOWED_CLIENTS_SECTION has 2
            VEHICLES_DEPOT_SECTION/1 1/2 2/3 1 | COMMENT: none | VEHICLES_DEPOT_SECTION must say where each vehicle
            """)
    void refusesAFleetThatDoesNotAddUp(String old, String replacement, String message) {
        Path file = Samples.edited(folder, "fleet.vrp", old.replace('/', '\n'), replacement.replace('/', '\n'));

        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageContaining(message);
    }

    /** The distance between nodes a and b, with a the smaller, is written ab. */
    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 99 12 13 14 12/99 23 24 13 23 99/34 14 24 34 99",
        "UPPER_ROW, 12 13/14 23 24 34",
        "LOWER_ROW, 12/13 23 14 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13/23 0 14/24/34 0",
        "UPPER_COL, 12 13 23 14 24 34",
        "LOWER_COL, 12 13 14 23 24/34",
        "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
        "LOWER_DIAG_COL, 0 12 13 14 0 23 24/0 34 0"
    })
    void readsEveryMatrixLayoutWrappedAnywhere(String layout, String values) {
        assertThat(cells(layout, values)).containsExactly(0, 12, 13, 14, 12, 0, 23, 24, 13, 23, 0, 34, 14, 24, 34, 0);
    }

    @Test
    void aFullMatrixMayBeAsymmetric() {
        assertThat(cells("FULL_MATRIX", "0 1 2 3/4 0 5 6/7 8 0 9/10 11 12 0"))
                .containsExactly(0, 1, 2, 3, 4, 0, 5, 6, 7, 8, 0, 9, 10, 11, 12, 0);
    }

    @Test
    void countsTheValuesOfAMatrix() {
        assertThatThrownBy(() -> cells("LOWER_ROW", "1 2 3 4 5"))
                .hasMessageContaining("ends after 5 values, but a LOWER_ROW of DIMENSION 4 has 6");
        assertThatThrownBy(() -> cells("LOWER_ROW", "1 2 3 4 5 6/7")).hasMessageContaining("too many values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EOF           | RELEASE_TIME_SECTION | line 20: RELEASE_TIME_SECTION is not supported
            EOF           | BACKHAUL_SECTION     | line 20: BACKHAUL_SECTION is not supported
            : CVRP        | : PDPTW              | line 3: TYPE PDPTW is not supported
            : CVRP        | : VRPTW              | line 3: TYPE is VRPTW, but TIME_WINDOW_SECTION is missing
            EUC_2D        | GEO                  | line 5: EDGE_WEIGHT_TYPE GEO is not supported
            EUC_2D        | EXPLICIT             | EDGE_WEIGHT_SECTION is missing
            -1            | 2 -1                 | line 14: node 2 is a depot, and must have no demand
            CAPACITY : 10 | COMMENT : none       | CAPACITY is missing
            TYPE : CVRP   | CAPACITY : 3         | line 6: CAPACITY is given twice
            DIMENSION : 4 | DIMENSION : 5        | line 11: DIMENSION is 5, but NODE_COORD_SECTION has 4 nodes
            DIMENSION : 4 | DIMENSION : 100002   | line 4: the limit is 100000 points, but there are 100001
            3 3 5.5       | 3 3                  | line 10: expected 3 values (node, x, y), but found 2
            3 3 5.5       | 2 3 5.5              | line 10: node 2 is in NODE_COORD_SECTION twice
            3 3 5.5       | 3 3 5,5              | line 10: y must be a number, but is "5,5"; write decimals with a point
            4 7           | 4 -7                 | line 16: demand must not be negative
            4 7           | 5 7                  | line 16: nodes count from 1 to the DIMENSION 4, but found 5
            """)
    void refusesByName(String old, String replacement, String message) {
        Path file = Samples.edited(folder, "four.vrp", old, replacement);

        assertThatThrownBy(() -> ProblemFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    private double[] cells(String layout, String values) {
        String explicit =
                "EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout + "\nEDGE_WEIGHT_SECTION\n" + values.replace('/', '\n');
        Matrix matrix = ProblemFiles.read(Samples.edited(folder, "four.vrp", "EUC_2D", explicit))
                .matrix()
                .orElseThrow();
        return IntStream.range(0, 16)
                .mapToDouble(cell -> matrix.distance(cell / 4, cell % 4))
                .toArray();
    }
}
