package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Problem;
import org.binroute.roads.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
    private static final Path TOWN = Path.of("instances", "town");

    @TempDir
    Path folder;

    @Test
    void theStoredTownIsWhatItsFilesGive() {
        Path out = folder.resolve("town.json");
        Cli run = Cli.run("import", TOWN.resolve("bins.csv"), "--fleet", TOWN.resolve("fleet.yaml"), "--out", out);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("name: \"address\"", "great circles times 1.3", "points 120");
        assertThat(out).hasSameTextualContentAs(TOWN.resolve("problem.json"));
    }

    @Test
    void theStoredWeekAndItsRoundsAreWhatTheirFilesGive() {
        Path week = TOWN.resolve("week");
        Path problem = folder.resolve("problem.json");
        Path today = folder.resolve("today.json");
        Cli run = Cli.run(
                "import",
                week.resolve("rounds.csv"),
                "--fleet",
                week.resolve("fleet.yaml"),
                "--out",
                problem,
                "--today",
                today);
        assertThat(run.err()).isEmpty();
        assertThat(problem).hasSameTextualContentAs(week.resolve("problem.json"));
        Problem read = ProblemFiles.read(problem);
        assertThat(PlanFiles.read(today, read).routes())
                .isEqualTo(PlanFiles.read(week.resolve("today.json"), read).routes());
        assertThat(Cli.run("check", problem, today).exitCode()).isEqualTo(ExitCodes.DONE);
    }

    @Test
    void todaysRoundsAreWrittenEvenWhereTheyBreakARule() throws IOException {
        Path bins = Files.writeString(folder.resolve("bins.csv"), "id,lat,lon,round\na,48.21,16.3,A\nb,48.22,16.3,A");
        Path fleet = Files.writeString(
                folder.resolve("fleet.yaml"), "{bins: {amount: 4}, depots: {at: [48.2, 16.3]}, trucks: {capacity: 5}}");
        Path out = folder.resolve("out.json");
        Path today = folder.resolve("today.json");
        Cli run = Cli.run("import", bins, "--fleet", fleet, "--out", out, "--today", today);
        assertThat(run.exitCode()).isEqualTo(ExitCodes.DONE);
        assertThat(run.err()).contains("round \"A\" breaks a rule", "[capacity]");
        assertThat(today).content().contains("\"faults\"");
        assertThat(Cli.run("check", out, today).out()).contains("overflows at b");
        assertThat(Cli.run("solve", out, "--start", today, "--iterations", 5, "--islands", 1)
                        .exitCode())
                .isEqualTo(ExitCodes.DONE);
    }

    @Test
    void todaysRoundFacesTheWayThatItDrives() throws IOException {
        Path map = Files.writeString(folder.resolve("street.osm"), """
                <?xml version="1.0" encoding="UTF-8"?>
                <osm version="0.6">
                  <node id="1" lat="0" lon="10"/> <node id="2" lat="0" lon="10.02"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
                </osm>
                """);
        Path bins = Files.writeString(
                folder.resolve("bins.csv"), "id,lat,lon,order\na,0,10.005,3\nb,0,10.015,2\nc,0,10.01,1");
        Path fleet = Files.writeString(
                folder.resolve("fleet.yaml"), "{bins: {amount: 1}, depots: {at: [0, 10]}, trucks: {capacity: 5}}");
        Path out = folder.resolve("out.json");
        Path today = folder.resolve("today.json");
        Cli.run("import", bins, "--fleet", fleet, "--osm", map, "--out", out, "--today", today);
        assertThat(Cli.run("check", out, today).exitCode()).isEqualTo(ExitCodes.DONE);
        assertThat(today).content().containsSubsequence("c east", "a west");
    }

    @Test
    void oneImportAndOneSolveServeTheWholeTown() {
        Path problem = folder.resolve("town.json");
        Path plan = folder.resolve("plan.json");
        Cli.run("import", TOWN.resolve("bins.csv"), "--fleet", TOWN.resolve("fleet.yaml"), "--out", problem);
        Cli solved = Cli.run("solve", problem, "--iterations", 50, "--islands", 1, "--out", plan);
        assertThat(solved.exitCode()).as(solved.err()).isEqualTo(ExitCodes.DONE);
        assertThat(Cli.run("check", problem, plan).exitCode()).isEqualTo(ExitCodes.DONE);
    }

    @Test
    void oneCrewCollectsEveryHouseOfTheDistrict() {
        Path district = TOWN.resolve("streets");
        Path problem = folder.resolve("district.json");
        Cli run = Cli.run(
                "import",
                district.resolve("streets.csv"),
                "--fleet",
                district.resolve("fleet.yaml"),
                "--osm",
                district.resolve("map.osm"),
                "--out",
                problem);
        assertThat(run.err()).isEmpty();
        assertThat(ProblemFiles.read(problem).points().stream()
                        .mapToInt(point -> point.stretch().orElseThrow().houses())
                        .sum())
                .isEqualTo(584);
        Cli solved = Cli.run("solve", problem, "--iterations", 50, "--islands", 1);
        assertThat(solved.exitCode()).as(solved.err()).isEqualTo(ExitCodes.DONE);
    }

    @Test
    void measuresRoadsAndReportsPointsThatAreOffThem() throws IOException {
        Path map = Files.writeString(folder.resolve("street.osm"), """
                <?xml version="1.0" encoding="UTF-8"?>
                <osm version="0.6">
                  <node id="1" lat="0" lon="10"/> <node id="2" lat="0" lon="10.02"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
                </osm>
                """);
        Path bins =
                Files.writeString(folder.resolve("bins.csv"), "id,lat,lon\nkerb,0,10.01\nfield,0.002,10.015\nsea,1,11");
        Path fleet = Files.writeString(folder.resolve("fleet.yaml"), """
                {bins: {amount: 1}, travel: {roadTimeFactor: 2}, depots: {at: [0, 10]}, trucks: {capacity: 5}}
                """);
        Path out = folder.resolve("out.json");
        Cli run = Cli.run("import", bins, "--fleet", fleet, "--osm", map, "--out", out);
        assertThat(run.err()).contains("field (222 m)", "no plan can visit: sea");
        Problem problem = ProblemFiles.read(out);
        assertThat(Town.metres(problem, "depot-1", "kerb east")).isEqualTo(1112);
        // 1.112 km at 18 km/h, doubled.
        assertThat(Town.minutes(problem, "depot-1", "kerb east")).isEqualTo(7.41);
        assertThat(Town.metres(problem, "depot-1", "sea off the map")).isInfinite();
        assertThat(out).content().doesNotContain(folder.toString());
    }

    @Test
    void writesATemplateButNeverOverAFile() {
        Path fleet = folder.resolve("fleet.yaml");
        assertThat(Cli.run("import", "--template", "--out", fleet).exitCode()).isZero();
        assertThat(fleet).hasContent(Cli.run("import", "--template").out());
        assertThat(Cli.run("import", "--template", "--out", fleet).exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
    }

    @ParameterizedTest
    @CsvSource({
        "--column=colour=id, the roles are",
        "--column=name=street, no column \"street\"",
        "--column=accepts=id, does not apply here",
        "--where=id=none, no row has id=none",
        "--group-within=-1, takes 0 to",
        "--delimiter=ab, takes one character"
    })
    void badFlagsExitWithTwoAndWriteNothing(String flag, String message) {
        Path out = folder.resolve("town.json");
        Cli run =
                Cli.run("import", TOWN.resolve("bins.csv"), "--fleet", TOWN.resolve("fleet.yaml"), "--out", out, flag);
        assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(out).doesNotExist();
    }
}
