package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void aValidPlanIsSummedUpEvenWithPointsUnserved() throws IOException {
        Cli run = check("""
                {"cost": 2, "routes": [{"vehicleType": "truck", "stops": [{"id": "p1"}]}],
                 "unserved": [{"id": "p2", "reason": "duration"}]}""");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).isEqualToNormalizingNewlines("""
                The plan is valid.
                cost         2.00
                served       1 of 2 points
                trucks       1
                distance     2.00
                unserved     duration: p2
                """);
    }

    @Test
    void aFaultIsNamedAndExitsOne() throws IOException {
        Cli run = check("""
                {"cost": 120, "routes": [{"vehicleType": "truck", "stops": [{"id": "p1"}, {"id": "p2"}]}]}""");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("1 fault:", "route 1", "120", "100");
    }

    @Test
    void textFromAFileCannotSteerTheTerminal() throws IOException {
        Cli run = check(
                "{\"cost\": 0, \"routes\": [{\"vehicleType\": \"truck\", \"stops\": [{\"id\": \"\\u001b[2J\"}]}]}");

        assertThat(run.out()).contains("[2J").doesNotContain("\u001b");
    }

    @Test
    void aBrokenFileIsBadInputRatherThanAFault() throws IOException {
        Cli run = check("{\"cost\": 2,\n\"routes\": [");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("plan.json, line 2").hasLineCount(1);
    }

    private Cli check(String plan) throws IOException {
        return Cli.run("check", Samples.TOO_FAR, Files.writeString(folder.resolve("plan.json"), plan));
    }
}
