package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.LegTable;
import org.binroute.model.Matrix;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedTableTest {
    private static final int SIZE = JsonMatrixWriter.LARGEST_PLAIN + 1;

    @TempDir
    Path folder;

    @Property(tries = 200, seed = "1")
    void anyWholeTableComesBackExactly(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size)
            throws IOException, DataFormatException {
        Random random = new Random(seed);
        int[] edges = {LegTable.NO_ROAD, 0, 65_534, 65_535, Integer.MAX_VALUE};
        LegTable.Builder builder = LegTable.builder(size, 60);
        double[] expected = new double[size * size];
        for (int from = 0; from < size; from++) {
            int[] row = random.ints(size, 0, 50)
                    .map(n -> n < edges.length ? edges[n] : n * n)
                    .toArray();
            builder.addRow(row);
            for (int to = 0; to < size; to++) {
                expected[from * size + to] = row[to] < 0 ? Double.POSITIVE_INFINITY : row[to] / 60.0;
            }
        }
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        TablePacker.pack(builder.build(), stream);
        byte[] bytes = stream.toByteArray();
        int cut = random.nextInt(bytes.length);
        List<byte[]> pieces = List.of(Arrays.copyOf(bytes, cut), Arrays.copyOfRange(bytes, cut, bytes.length));

        assertThat(cells(TableUnpacker.unpack(pieces, size, 60))).isEqualTo(expected);
        assertThatThrownBy(() -> TableUnpacker.unpack(pieces.subList(0, 1), size, 60))
                .isInstanceOf(DataFormatException.class);
    }

    /** Bytes that were packed by another program from the description in the manual, so that the format cannot drift. */
    @Test
    void readsTheDocumentedExample() throws DataFormatException {
        byte[] bytes = Base64.getDecoder().decode("eJxjYGBi4FrFyCXMwL2N8TITAAzTAmw=");

        assertThat(cells(TableUnpacker.unpack(List.of(bytes), 3, 10)))
                .containsExactly(0, 0.5, 9, 0.5, 0, 8.5, Double.POSITIVE_INFINITY, 8.5, 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1000, 1000", "60, 60", "600, 600", "7, 0"})
    void aProblemKeepsEveryCellWhetherOrNotItsTablesPack(double scale, int divisor) throws IOException {
        Problem problem = onALine(scale);
        Path packed = folder.resolve("packed.json");
        Path plain = folder.resolve("plain.json");
        ProblemFiles.write(problem, packed);
        ProblemFiles.writePlain(ProblemFiles.read(packed), plain);
        LegTable table = ProblemFiles.read(plain).matrix().orElseThrow().distances();

        assertThat(table.divisor()).isEqualTo(divisor);
        assertThat(cells(table)).isEqualTo(cells(SIZE, (from, to) -> Math.abs(from - to) / scale));
        assertThat(TextFiles.read(plain)).doesNotContain("packed");
        assertThat(Files.size(packed) < Files.size(plain) / 10).isEqualTo(divisor > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "size": 301  | "size": 302   | matrix.distances: the packed table is damaged
            "size": 301  | "size": 300   | matrix.distances: the packed table is damaged
            "size": 301  | "size": 11001 | matrix.distances.size: must be between 1 and 11000
            "divisor": 1 | "divisor": 0  | matrix.distances.divisor: must be between 1 and
            "eA          | "!A           | this line is not Base64
            "eA          | "fA           | matrix.distances: the packed table is damaged
            "0", "1",    | "0",          | matrix.distances: has 90601 cells, but 300 ids need 300 rows of 300
            """)
    void refusesADamagedTable(String old, String replacement, String message) {
        Path file = folder.resolve("line.json");
        ProblemFiles.write(onALine(1), file);
        Samples.saved(folder, "line.json", TextFiles.read(file).replace(old, replacement));

        assertThatThrownBy(() -> ProblemFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Problem onALine(double scale) {
        List<String> ids = IntStream.range(0, SIZE).mapToObj(String::valueOf).toList();
        return Problem.builder("line")
                .wasteTypes("paper")
                .distanceRule(DistanceRule.MATRIX)
                .matrix(Matrix.of(ids, LegTable.of(SIZE, (from, to) -> Math.abs(from - to) / scale), null))
                .addDepot(Depot.builder("0").build())
                .addVehicleType(VehicleType.builder("truck").capacity(1).build())
                .build();
    }

    private static double[] cells(LegTable table) {
        return cells(table.size(), table::at);
    }

    private static double[] cells(int size, LegTable.Cells cells) {
        return IntStream.range(0, size * size)
                .mapToDouble(cell -> cells.at(cell / size, cell % size))
                .toArray();
    }
}
