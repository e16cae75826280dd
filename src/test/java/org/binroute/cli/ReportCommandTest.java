package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void refusesAPlanThatBreaksARule() throws IOException {
        String uncompacted = Files.readString(PLAN).replace(", \"compact\": [\"paper\"]", "");
        Cli result = Cli.run("report", PROBLEM, Files.writeString(folder.resolve("bad.json"), uncompacted));

        assertThat(result.exitCode()).isEqualTo(ExitCodes.FAULTS_FOUND);
        assertThat(result.err()).contains("bad.json: no report", "route 1, stop 2: paper overflows");
        assertThat(folder.toFile().list()).containsExactly("bad.json");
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
