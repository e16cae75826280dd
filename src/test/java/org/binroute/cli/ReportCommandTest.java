package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
    private static final Path PROBLEM = Path.of("src/test/resources/report/streets.json");
    private static final Path PLAN = Path.of("src/test/resources/report/streets.plan.json");

    @TempDir
    Path folder;

    @Test
    void writesAPageBesideThePlanWithItsConvergence() throws IOException {
        Cli result = Cli.run("report", PROBLEM, Files.copy(PLAN, folder.resolve("monday.json")));

        assertThat(result.exitCode()).isEqualTo(ExitCodes.DONE);
        assertThat(result.out()).contains("monday.html");
        assertThat(folder.resolve("monday.html")).content().contains("{\"seconds\":0.2,\"cost\":230,\"unserved\":1}");
    }

    @Test
    void writesEveryFileAskedFor() {
        Cli result =
                Cli.run("report", PROBLEM, PLAN, "--out", folder.resolve("a.csv"), "--out", folder.resolve("a.gpx"));

        assertThat(result.exitCode()).isEqualTo(ExitCodes.DONE);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "a.gpx");
    }

    @Test
    void marksTheFaultsOfAnEditedPlan() throws IOException {
        String uncompacted = Files.readString(PLAN).replace(", \"compact\": [\"paper\"]", "");
        Cli result = Cli.run("report", PROBLEM, Files.writeString(folder.resolve("bad.json"), uncompacted));

        assertThat(result.exitCode()).isEqualTo(ExitCodes.FAULTS_FOUND);
        assertThat(result.err()).contains("bad.json: the plan has", "route 1, stop 2: paper overflows");
        assertThat(result.err()).doesNotContain("claims to cost");
        assertThat(folder.resolve("bad.html")).content().contains("paper overflows");
    }

    @Test
    void setsThePlanBesideTodaysRoundsEvenIfTheyBreakARule() throws IOException {
        String uncompacted = Files.readString(PLAN).replace(", \"compact\": [\"paper\"]", "");
        Path today = Files.writeString(folder.resolve("today.json"), uncompacted);
        Cli result = Cli.run("report", PROBLEM, PLAN, "--today", today, "--out", folder.resolve("a.html"));

        assertThat(result.exitCode()).isEqualTo(ExitCodes.DONE);
        assertThat(folder.resolve("a.html"))
                .content()
                .contains("paper overflows")
                .doesNotContain("claims to cost");
    }

    @Test
    void theTileServerIsTheUsersChoice() {
        Path page = folder.resolve("a.html");
        Cli.run("report", PROBLEM, PLAN, "--out", page, "--tiles", "https://{s}.example.org/{z}/{x}/{-y}.png?key=1");
        assertThat(page)
                .content()
                .contains("connect-src https://a.example.org;")
                .doesNotContain("tile.openstreetmap");

        Cli.run("report", PROBLEM, PLAN, "--out", page, "--tiles", "none");
        assertThat(page).content().doesNotContain("connect-src", "tile.openstreetmap");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "maps.example.org/{z}/{x}/{y}.png",
                "https://maps.example.org/tiles",
                "https://maps.example.org/{z}/{x}/{y}.png?key={key}",
                "https://maps.example.org\";/{z}/{x}/{y}.png"
            })
    void refusesATileAddressOfAnotherForm(String address) {
        Cli result = Cli.run("report", PROBLEM, PLAN, "--out", folder.resolve("a.html"), "--tiles", address);

        assertThat(result.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(result.err()).contains("the tile address must look like", address);
    }

    @Test
    void oneBadNameStopsEveryFile() {
        Cli result =
                Cli.run("report", PROBLEM, PLAN, "--out", folder.resolve("a.csv"), "--out", folder.resolve("a.pdf"));

        assertThat(result.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(result.err()).contains("a.pdf", ".xlsx");
        assertThat(folder).isEmptyDirectory();
    }
}
