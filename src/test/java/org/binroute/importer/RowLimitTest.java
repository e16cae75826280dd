package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.binroute.importer.format.Tables;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowLimitTest {
    private static final int ROWS = Table.MAX_ROWS + 100;

    /** Prints why each file is refused. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                Tables.read(Path.of(file), TableOptions.NONE, Notes.NONE);
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void namesTheLimitInAHeapThatCannotHoldThatManyRows(@TempDir Path folder) throws IOException, InterruptedException {
        Trial trial = new Trial(folder);
        String csv = "lat,lon,name\n" + "48.2,16.3,\"Mill \"\"Lane\"\"\"\n".repeat(ROWS);
        Path gzip = folder.resolve("bins.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
            out.write(csv.getBytes(StandardCharsets.UTF_16));
        }
        List<Path> files = List.of(
                gzip,
                trial.write("bins.csv", csv),
                trial.zip("csv.zip", Map.of("bins.csv", csv)),
                trial.zip("json.zip", Map.of("bins.json", "{\"data\":[" + "{\"lat\":48.2},".repeat(ROWS) + "{}]}")),
                trial.zip(
                        "bins.kmz", Map.of("doc.kml", "<kml>" + "<Placemark><name>a</name></Placemark>".repeat(ROWS))),
                trial.write(
                        "rounds.json",
                        "[" + ("{\"stops\":[" + "{\"lat\":48.2},".repeat(100) + "]},").repeat(ROWS / 100)),
                trial.write("wide.csv", "a,".repeat(20 * ROWS)),
                trial.write("bins.osm", "<osm>" + "<node><tag k='amenity' v='recycling'/></node>".repeat(ROWS)),
                trial.zip(
                        "bins.xlsx",
                        Trial.workbook("<worksheet><sheetData>" + "<row><c><v>1</v></c></row>".repeat(ROWS))));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                RowLimitTest.class.getName()));
        files.forEach(file -> command.add(file.toString()));
        Process reader = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .filteredOn(line -> line.contains("the limit is 200000 rows"))
                .hasSameSizeAs(files);
        assertThat(reader.waitFor()).isZero();
    }

    @Test
    void countsNeitherEmptyRowsNorTheLinesOfACell(@TempDir Path folder) {
        assertThat(new Trial(folder)
                        .csv("lat,lon,text", "48.2,16.3,\"" + "a\n".repeat(ROWS) + '"', ",,\n".repeat(ROWS))
                        .points())
                .hasSize(1);
    }
}
