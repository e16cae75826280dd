package org.binroute.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An output replaces only a file of its own kind. In a command line, @ stands for the test's folder. */
class OutputFilesTest {
    private static final String SOLVE = "solve @problem.json --iterations 5 --threads 1 ";
    private static final String IMPORT = "import @bins.csv --fleet @fleet.yaml ";
    private static final String STUDY = " @tiny.json --iterations 5 --threads 1 --out @ ";
    private static final String BENCH = "bench" + STUDY + "--warm-up 0s --seeds 1";
    private static final String TUNE = "tune" + STUDY + "--warm-up 0s --islands 1,2 --budget 40runs";
    private static final String COMPARE = "compare" + STUDY + "--seeds 1 --fleet 2";

    @TempDir
    Path folder;

    @BeforeEach
    void copyInputs() throws IOException {
        for (String name : List.of("bins.csv", "fleet.yaml", "centre.geojson", "problem.json")) {
            Files.copy(Path.of("instances/town", name), folder.resolve(name));
        }
        Files.copy(Samples.TINY, folder.resolve("tiny.json"));
        Files.copy(Path.of("src/test/resources/formats/four.vrp"), folder.resolve("four.vrp"));
        Files.copy(Path.of("src/test/resources/formats/four.sol"), folder.resolve("four.sol"));
        Files.copy(Path.of("src/test/resources/report/week.json"), folder.resolve("week.json"));
        Files.copy(Path.of("src/test/resources/report/week.plan.json"), folder.resolve("week.plan.json"));
        Files.copy(Path.of("src/test/resources/import/elapsed-minutes.xlsx"), folder.resolve("bins.xlsx"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "week.json      | convert @week.json @week.plan.json --out @week.json",
                "week.plan.json | convert @week.json --out @week.plan.json",
                "tiny.json      | convert @four.vrp @four.sol --out @tiny.json",
                "centre.geojson | " + IMPORT + "--out @centre.geojson",
                "fleet.yaml     | " + IMPORT + "--out @fleet.yaml",
                "tiny.json      | " + IMPORT + "--out @new.json --today @tiny.json",
                "bins.csv       | " + SOLVE + "--report @bins.csv",
                "bins.xlsx      | " + SOLVE + "--report @bins.xlsx",
                "centre.geojson | " + SOLVE + "--report @centre.geojson",
                "tiny.json      | " + SOLVE + "--out @tiny.json",
                "four.vrp       | exact @tiny.json --lp @four.vrp",
                "week.plan.json | generate --points 10 --out @week.plan.json",
            })
    void aFileOfAnotherKindIsKept(String name, String line) throws IOException {
        assertKept(folder.resolve(name), line);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "o.json         | " + SOLVE + "--out @o.json",
                "o.html         | " + SOLVE + "--report @o.html",
                "o.csv          | " + SOLVE + "--report @o.csv",
                "o.xlsx         | " + SOLVE + "--report @o.xlsx",
                "o.gpx          | " + SOLVE + "--report @o.gpx",
                "o.geojson      | " + SOLVE + "--report @o.geojson",
                "o.json         | " + IMPORT + "--out @o.json",
                "o.csv          | report @week.json @week.plan.json --out @o.csv",
                "o.calendar.csv | report @week.json @week.plan.json --out @o.calendar.csv",
                "week.plan.html | report @week.json @week.plan.json",
                "o.sol          | convert @four.vrp @four.sol --out @o.sol",
                "o.lp           | exact @tiny.json --lp @o.lp",
                "o.json         | exact @tiny.json --out @o.json",
                "o.plan.json    | generate --points 10 --days 2 --out @o.json",
                "runs.csv       | " + BENCH,
                "summary.csv    | " + BENCH,
                "operators.csv  | " + BENCH,
                "latency.hlog   | " + BENCH,
                "report.html    | " + BENCH,
                "config.json    | " + TUNE,
                "race.csv       | " + TUNE,
                "verdict.txt    | " + TUNE,
                "runs.csv       | " + COMPARE,
                "summary.csv    | " + COMPARE,
            })
    void anOutputReplacesAnEmptyFileAndItselfButNoOther(String name, String line) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "{\"notes\": \"Route 66: cost 5\", \"routes\": []}\n");
        assertKept(file, line);

        Files.writeString(file, "");
        for (int time = 0; time < 2; time++) {
            Cli run = run(line);
            assertThat(run.exitCode()).as(run.err()).isIn(ExitCodes.DONE, ExitCodes.POINTS_UNSERVED);
            assertThat(file).isNotEmptyFile();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"cost\": 1, \"settings\": {\"format\": 2}, \"routes\": [], \"format\": \"binroute-plan/1\"}",
                "{\"routes\": [{\"vehicleType\": \"truck\", \"stops\": [{\"id\": \"p1\"}]}]}"
            })
    void aPlanIsKnownHoweverItWasSaved(String text) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), text, UTF_16);

        assertThat(run(SOLVE + "--out @plan.json").exitCode()).isZero();
        assertThat(plan).content().contains("Alderbrook");
    }

    @Test
    void aProblemAndAPlanAreConvertedInPlace() {
        assertThat(run("convert @week.json --out @week.json").err()).isEmpty();
        assertThat(run("convert @week.json @week.plan.json --out @week.plan.json")
                        .err())
                .isEmpty();
        assertThat(run("check @week.json @week.plan.json").out()).startsWith("The plan is valid.");
    }

    @Test
    void linksHideNeitherAFileNorASecondOutput() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("bins.csv"));
        Files.createSymbolicLink(folder.resolve("here"), folder);

        assertKept(folder.resolve("link.csv"), SOLVE + "--report @link.csv");
        assertThat(run(IMPORT + "--out @new.json --today @here/new.json").err()).contains("is named for two outputs");
    }

    @Test
    void aDeviceTakesAnyOutputs() {
        assertThat(run("exact @tiny.json --out /dev/null --lp /dev/null").exitCode())
                .isZero();
        assertThat(run("import --template --out /dev/null").exitCode()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--out @new.json --today /dev/full", "--out /dev/full --today @new.json"})
    void importWritesBothFilesOrNeither(String outputs) throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Files.writeString(folder.resolve("bins.csv"), "id,lat,lon,paper,round,order\na,47.3,2.26,100,1,1\n");
        List<Path> before = files();

        Cli run = run(IMPORT + outputs);

        assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(run.err()).contains("/dev/full: cannot be written");
        assertThat(files()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {IMPORT + "--out @o.json", "convert @four.vrp --out @o.json", "generate --points 9 --out @o.json"
            })
    void aProblemNamesNoFolderOfItsAuthor(String line) {
        assertThat(run(line).exitCode()).isZero();
        assertThat(folder.resolve("o.json"))
                .content()
                .doesNotContain(folder.getFileName().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--version", "import --template", "check @four.vrp @four.sol", SOLVE})
    void aFailedWriteToStandardOutputIsAFailure(String line) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        StringWriter err = new StringWriter();

        int exitCode = Main.run(words(line), new PrintWriter(new PrintStream(full)), new PrintWriter(err));

        assertThat(exitCode).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(err.toString()).contains("standard output cannot be written");
    }

    private void assertKept(Path file, String line) throws IOException {
        byte[] content = Files.readAllBytes(file);
        List<Path> before = files();

        Cli run = run(line);

        assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(run.err()).contains("binroute: " + file + ": cannot be written");
        assertThat(file).hasBinaryContent(content);
        assertThat(files()).isEqualTo(before);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private Cli run(String line) {
        return Cli.run((Object[]) words(line));
    }

    private String[] words(String line) {
        return Arrays.stream(line.split(" +"))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
    }
}
