package org.binroute.io.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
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
            EOF           | TIME_WINDOW_SECTION  | line 20: TIME_WINDOW_SECTION is not supported
            EOF           | BACKHAUL_SECTION     | line 20: BACKHAUL_SECTION is not supported
            : CVRP        | : VRPTW              | line 3: TYPE VRPTW is not supported
            EUC_2D        | GEO                  | line 5: EDGE_WEIGHT_TYPE GEO is not supported
            EUC_2D        | EXPLICIT             | EDGE_WEIGHT_SECTION is missing
            -1            | 2 -1                 | line 19: DEPOT_SECTION with several depots is not supported
            CAPACITY : 10 | COMMENT : none       | CAPACITY is missing
            TYPE : CVRP   | CAPACITY : 3         | line 6: CAPACITY is given twice
            DIMENSION : 4 | DIMENSION : 5        | line 11: DIMENSION is 5, but NODE_COORD_SECTION has 4 nodes
            DIMENSION : 4 | DIMENSION : 20002    | line 4: the limit is 20000 points, but there are 20001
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
