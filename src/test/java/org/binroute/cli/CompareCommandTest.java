package org.binroute.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Fuel;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.study.compare.Street;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final String QUICK = "--iterations 300 --threads 1 --seeds 2 ";

    @TempDir
    Path folder;

    private Path street;

    @BeforeEach
    void writeProblem() {
        street = folder.resolve("street.json");
        ProblemFiles.write(Street.problem(), street);
    }

    @Test
    void tabulatesVariantsAgainstTheBase() throws IOException {
        Cli run = compare(street, QUICK + "--compactor none --tank x2 --unwashed 50% --variant tank=30,compactor=none");

        assertThat(run.exitCode()).as(run.err()).isZero();
        // Without a compactor, p1 needs a trip of its own, which drives 20 more.
        assertThat(column("cost"))
                .isEqualTo(Map.of(
                        "base", "68.0000",
                        "compactor none", "87.0000",
                        "tank x2", "61.0000",
                        "unwashed 50%", "61.0000",
                        "tank 30, compactor none", "80.0000"));
        assertThat(column("unloadings_change")).containsEntry("compactor none", "1.0000");
        assertThat(column("compactions_change")).containsEntry("compactor none", "-1.0000");
        assertThat(column("refills_change")).containsEntry("tank x2", "-1.0000");
        assertThat(column("unwashed")).containsEntry("unwashed 50%", "1.0000");
        assertThat(run.out()).containsPattern("tank x2 +61.00 +0.00 +-10.29 +-10.29 +-10.29 +60.00 +0.00");
        assertThat(folder.resolve("out/report.html")).content().contains("<svg", "<td>tank x2</td>");
    }

    @Test
    void opensWithItsResultAndShowsTheBaseValues() throws IOException {
        Cli run = compare(street, QUICK + "--capacity x1.5 --tank 30 --shift 45");
        String result = "that serves as many points is 'tank 30', which costs 10.29% less than the base.";

        assertThat(column("cost")).containsEntry("capacity x1.5", "67.0000");
        assertThat(run.out())
                .startsWith(
                        "The cheapest variant " + result + " Fewer points are served than in the base with 'shift 45'.")
                .containsPattern("tank 30 +tank of truck +20 +30");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .containsSubsequence("10.29% less than the base", "<table", "<td>tank of truck</td>");
    }

    @Test
    void givesHoursFuelAndCo2ForADayAndAYear() throws IOException {
        Problem plain = Street.problem();
        VehicleType diesel = plain.vehicleTypes().get(0).toBuilder()
                .fuel(new Fuel("l", 0.5, 0, 2.5))
                .build();
        ProblemFiles.write(
                plain.toBuilder()
                        .timeUnit("min")
                        .cyclesPerYear(250.0)
                        .vehicleTypes(List.of(diesel))
                        .build(),
                street);

        Cli run = compare(street, QUICK + "--compactor none --range 50 --vary fuel.co2PerUnit=0.5,x2@truck");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(column("cost")).containsEntry("base", "68.0000");
        assertThat(column("hours")).containsEntry("base", "1.0000");
        assertThat(column("fuel_l")).containsEntry("base", "30.0000").containsEntry("compactor none", "40.0000");
        assertThat(column("co2_kg"))
                .containsEntry("fuel.co2PerUnit 0.5", "15.0000")
                .containsEntry("fuel.co2PerUnit x2@truck", "150.0000");
        assertThat(column("year_co2_kg_change")).containsEntry("compactor none", "6250.0000");
        assertThat(column("unserved")).containsEntry("maxDistance 50", "1.0000");
        assertThat(run.out())
                .containsPattern("maxDistance of truck +unlimited +50")
                .containsPattern("compactor none +21750 +\\+4750 +20000 +\\+5000");
    }

    @Test
    void startsFromTodaysRoundsAndQuotesNoSavingForLessWork() throws IOException {
        Path today = Files.writeString(folder.resolve("today.json"), """
                {"routes": [{"vehicleType": "truck", "stops": [{"id": "p3"}, {"id": "p1"}, {"id": "p2"}, {"id": "s2"}]}]}
                """);

        Cli run = compare(street, QUICK + "--shift 45 --sites s1 --today " + today);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out().substring(run.out().indexOf("Against today")))
                .containsPattern("today +0.0 +\\S+ +1.0 +\\S+ +240.0")
                .containsPattern("base +0.0 +0.0 +1.0 +0.0 +68.0 +-71.67")
                .containsPattern("shift 45 +1.0 +\\+1.0 +1.0[^0-9\\n]+\\n")
                .contains("break its rules");
    }

    @Test
    void aWeekCountsTheTrucksOfItsBusiestDay() throws IOException {
        Cli run = compare(Path.of("src/test/resources/cases/week/heavy-monday.json"), QUICK + "--capacity x2");

        assertThat(column("trucks")).isEqualTo(Map.of("base", "2.0000", "capacity x2", "1.0000"));
        assertThat(column("cost")).containsEntry("base", "40.0000");
        assertThat(run.out()).contains("Figures are for the whole cycle of days");
    }

    @Test
    void aSkippedPointIsPartOfTheCostAndNoShortfall() throws IOException {
        Cli run = compare(Path.of("src/test/resources/cases/week/not-worth-it.json"), QUICK + "--capacity x2");

        assertThat(column("skipped")).containsEntry("base", "1.0000");
        assertThat(column("unserved")).containsEntry("base", "0.0000");
        assertThat(run.out())
                .startsWith("The variant 'capacity x2' costs the same as the base.")
                .contains("Skipped");
    }

    @Test
    void aVariantThatLeavesPointsOutDoesNotLookCheap() throws IOException {
        Cli run = compare(street, QUICK + "--shift 45");

        assertThat(run.out())
                .contains("leaves 1 point unserved, more than the base")
                .containsPattern("shift 45( +-){7} +1.0");
        assertThat(column("cost_change_percent")).containsEntry("shift 45", "");
        assertThat(folder.resolve("out/report.html")).content().contains("more than the base");
    }

    @Test
    void aVariantThatServesMoreDoesNotLookDear() {
        Cli run = compare(street, QUICK + "--base shift=45 --shift given");

        assertThat(run.out())
                .contains("serves every point, which is better than the base")
                .containsPattern("shift given +68.00 +0.00 +- ");
    }

    @Test
    void relaxingNeverCostsMoreHoweverShortTheSearch() throws IOException {
        compare(
                Path.of("instances/A2-n50-1.json"),
                "--iterations 3 --threads 1 --seeds 2 --base shift=x2 --tank 450,800 --unwashed 50% --must-wash none"
                        + " --fleet +1 --shift x1.2");

        List<CSVRecord> runs = rows("runs.csv");
        assertThat(runs).hasSize(2 * 7).allMatch(row -> row.get("unserved").equals("0"));
        for (int base = 0; base < runs.size(); base += 7) {
            List<Double> costs = runs.subList(base, base + 7).stream()
                    .map(row -> Double.valueOf(row.get("cost")))
                    .toList();
            assertThat(costs).allMatch(cost -> cost <= costs.get(0));
            assertThat(costs.get(2)).isLessThanOrEqualTo(costs.get(1));
        }
    }

    @Test
    void triesTheUsualVariantsThatApply() throws IOException {
        compare(street, "--iterations 10 --threads 1 --seeds 1");

        assertThat(column("cost")).containsKeys("sites far", "fleet +1").doesNotContainKey("fleet -1");
    }

    @Test
    void readsAFileAndResumes() throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), """
                format: binroute-comparison/1
                instances: street.json
                seeds: 1
                iterations: 300
                threads: 1
                base: {compactor: none}
                vary: {tank: [30]}
                variants:
                  - {label: "=new <trucks>", compactor: given, tank: 30}
                """);

        Cli first = compare(file, "--jobs 2");
        Cli second = compare(file, "--jobs 2");

        assertThat(column("cost"))
                .isEqualTo(Map.of("base", "87.0000", "tank 30", "80.0000", "'=new <trucks>", "61.0000"));
        assertThat(second.out()).isEqualTo(first.out());
        assertThat(second.err()).contains("already on disk").doesNotContain("seed 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vary: {tank: [30, lots]}           | study.yaml, line 2: tank: cannot apply 'tank lots' to street
            vary: {fuel.perTime: 2}            | truck has no single fuel.perTime to change
            today: street.json                 | street.json, line 2: format: expected "binroute-plan/1"
            vary: {tanks: 30}                  | line 2: vary: unknown field "tanks"
            vary: {tank: [30, 30]}             | two scenarios are called 'tank 30'
            variants: [{label: idle}]          | line 2: variants: expected at least one of
            base: {sites: s9}                  | line 2: sites: cannot apply 'sites s9'
            format: binroute-campaign/1        | line 2: format: this command reads the format binroute-comparison/1
            command: other {problem} {plan}    | line 2: command: an outside solver cannot resume
            """)
    void refusesABadFileBeforeSolving(String line, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "instances: street.json\n" + line);

        Cli run = compare(file, "--seeds 1");

        assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Cli compare(Path input, String options) {
        return Cli.run(Stream.concat(
                        Stream.of("compare", input, "--out", folder.resolve("out")), Stream.of(options.split(" ")))
                .toArray());
    }

    private Map<String, String> column(String name) throws IOException {
        return rows("summary.csv").stream().collect(toMap(row -> row.get("scenario"), row -> row.get(name)));
    }

    private List<CSVRecord> rows(String file) throws IOException {
        String text = Files.readString(folder.resolve("out").resolve(file));
        try (CSVParser parser =
                CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }
}
