package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.cli.ReleasedFilesTest.succeed;
import static org.binroute.study.campaign.Samples.rows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.study.process.Subprocess;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's software opens what we write. {@code MilpTest} does this for the MILP, and {@code BenchTest} for latencies. */
class IndependentReadersTest {
    /** Debian's own, which sees the libraries that apt installs. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final String GPX_SCHEMA = "usr/share/pytrainer/schemas/Topografix_gpx11.xsd";
    private static final String AWKWARD = "=B&Q <\"Müller's\">, ]]> 🗑";

    @TempDir
    static Path folder;

    /** The README's town, and a week on streets in which a point and a street have an awkward name. */
    @BeforeAll
    static void write() throws IOException {
        Path town = folder.resolve("town.json");
        succeed("import", "instances/town/bins.csv", "--fleet", "instances/town/fleet.yaml", "--out", town);
        succeed("solve", town, "--iterations", 20, "--islands", 1, "--out", folder.resolve("town.plan.json"));
        Path stored = Samples.AA49389;
        String name = new ObjectMapper().writeValueAsString(AWKWARD);
        Files.writeString(
                folder.resolve("week.json"),
                Files.readString(stored.resolve("roads.json"))
                        .replace("\"School\"", name)
                        .replace("\"Low Road\"", name));
        Path plan = Files.copy(stored.resolve("roads.plan.json"), folder.resolve("week.plan.json"));
        for (String ending : List.of(".xlsx", ".csv", ".html", ".geojson", ".gpx")) {
            succeed("report", town, folder.resolve("town.plan.json"), "--out", folder.resolve("town" + ending));
        }
        for (String ending : List.of(".xlsx", ".csv", ".html", ".geojson", ".gpx", ".calendar.csv")) {
            succeed(
                    "report",
                    folder.resolve("week.json"),
                    plan,
                    "--today",
                    plan,
                    "--out",
                    folder.resolve("week" + ending));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"town", "week"})
    void aWorkbookHasTheStopsAndLinksOfTheCsvSheets(String name) throws Exception {
        JsonNode read = python(name + ".xlsx", name + ".csv");
        JsonNode book = read.get(name + ".xlsx");
        JsonNode rows = read.get(name + ".csv");
        List<String> links = rows.findValuesAsText("Navigate to").stream()
                .filter(link -> !link.isEmpty())
                .toList();

        assertThat(links).isNotEmpty().allMatch(link -> link.contains("&"));
        assertThat(texts(book.get("links"))).isEqualTo(links);
        assertThat(texts(book.get("texts")))
                .containsAll(rows.findValuesAsText("Id").stream()
                        .filter(id -> !id.isEmpty())
                        .toList());
        assertThat(texts(book.get("sheets"))).startsWith("Summary").anyMatch(sheet -> sheet.endsWith(" 1"));
        assertThat(book.get("formulas")).isEmpty();
    }

    @Test
    void anAwkwardNameArrivesAsText() throws Exception {
        JsonNode read = python("week.xlsx", "week.csv", "week.calendar.csv");

        assertThat(texts(read.at("/week.xlsx/texts"))).contains(AWKWARD);
        assertThat(read.get("week.csv").findValuesAsText("Name")).contains("'" + AWKWARD);
        assertThat(read.get("week.calendar.csv").findValuesAsText("Name")).contains("Mühle", "'" + AWKWARD);
        assertThat(gdal("week.geojson")).contains(AWKWARD);
        assertThat(gdal("week.gpx")).contains(AWKWARD);
    }

    @Test
    void problemsPlansPagesAndTheTemplateAreWellFormed() throws Exception {
        succeed("import", "--template", "--out", folder.resolve("fleet.yaml"));

        JsonNode read = python("town.json", "town.plan.json", "town.html", "week.html", "fleet.yaml");

        assertThat(read.at("/town.json/points")).hasSize(120);
        assertThat(read.at("/town.plan.json/routes")).isNotEmpty();
        assertThat(read.at("/town.html/title").asText()).isEqualTo("Collection plan");
        assertThat(read.at("/fleet.yaml/format").asText()).isEqualTo("binroute-fleet/1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bench --warm-up 0s --seeds 2 --islands 1,2",
                "tune --warm-up 0s --islands 1,2 --budget 40runs",
                "compare --seeds 2 --fleet 2"
            })
    void theFilesOfAStudyAreWellFormed(String line) throws Exception {
        Path results = folder.resolve(line.split(" ")[0]);
        succeed(Stream.concat(
                        Stream.of(line.split(" ")),
                        Stream.of(Samples.TINY, "--iterations", 5, "--threads", 1, "--out", results))
                .toArray());
        Object[] files;
        try (Stream<Path> all = Files.walk(results)) {
            files = all.filter(file -> file.toString().matches(".*\\.(csv|html|json)"))
                    .toArray();
        }

        assertThat(python(files)).hasSameSizeAs(files).hasSizeGreaterThan(4).noneMatch(JsonNode::isEmpty);
    }

    @Test
    void gdalFindsEveryBinOfTheTownWhereItStands() throws Exception {
        for (String file : List.of("town.geojson", "town.gpx")) {
            assertThat(gdal(file))
                    .contains("LINESTRING (2.2619 47.2978,")
                    .contains(rows(Path.of("instances/town/bins.csv")).stream()
                            .map(bin -> "POINT (" + Double.valueOf(bin.get("lon")) + " "
                                    + Double.valueOf(bin.get("lat")) + ")")
                            .toList());
        }
    }

    @Test
    void gpxFollowsItsSchema() throws Exception {
        Optional<Path> schema = Stream.of("/", "target/debian")
                .map(root -> Path.of(root, GPX_SCHEMA).toAbsolutePath())
                .filter(Files::exists)
                .findFirst();
        assumeTrue(schema.isPresent(), "the GPX schema is missing; Debian's package pytrainer has it");
        requireProgram("xmllint", "libxml2-utils");

        assertThat(run("xmllint", "--nonet", "--noout", "--schema", schema.get(), "town.gpx", "week.gpx")
                        .err())
                .isEqualTo("town.gpx validates\nweek.gpx validates\n");
    }

    private static String gdal(String file) throws Exception {
        requireProgram("ogrinfo", "gdal-bin");
        Cli run = run("ogrinfo", "-ro", "-al", file);
        assertThat(run.err()).isEmpty();
        return run.out();
    }

    private static JsonNode python(Object... files) throws Exception {
        String missing = "Debian's python3-openpyxl, python3-html5lib or python3-yaml is missing";
        assumeTrue(Files.isExecutable(Path.of(PYTHON)), missing);
        Path script = Path.of("src/test/resources/readers/read.py").toAbsolutePath();
        Cli run = Child.run(
                folder,
                Map.of(),
                Stream.concat(Stream.of(PYTHON, script), Stream.of(files)).toArray());
        assumeTrue(!run.err().contains("ModuleNotFoundError"), missing);
        assertThat(run.err()).isEmpty();
        return new ObjectMapper().readTree(run.out());
    }

    private static void requireProgram(String name, String debianPackage) {
        assumeTrue(Subprocess.onPath(name).isPresent(), name + " is missing; Debian's package is " + debianPackage);
    }

    private static Cli run(Object... command) throws Exception {
        Cli run = Child.run(folder, Map.of(), command);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}
