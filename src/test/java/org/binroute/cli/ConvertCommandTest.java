package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.io.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private final Path four = Samples.path("four.vrp");

    @TempDir
    Path folder;

    @Test
    void convertsAProblemInANamedEncoding() throws IOException {
        String text = TextFiles.read(four).replace("four", "Київ");
        Path legacy = Files.writeString(folder.resolve("legacy.vrp"), text, Charset.forName("windows-1251"));
        Path out = folder.resolve("problem.json");

        assertThat(Cli.run("convert", legacy, "--out", out).err()).contains("--encoding");
        assertThat(Cli.run("convert", legacy, "--out", out, "--encoding", "windows-1251")
                        .exitCode())
                .isZero();
        assertThat(ProblemFiles.read(out).name()).isEqualTo("Київ");
    }

    @Test
    void convertsAPlanThereAndBack() {
        Path json = folder.resolve("plan.json");
        Path sol = folder.resolve("plan.sol");

        assertThat(Cli.run("convert", four, Samples.path("four.sol"), "--out", json)
                        .exitCode())
                .isZero();
        assertThat(Cli.run("convert", four, json, "--out", sol).exitCode()).isZero();
        assertThat(sol).hasSameTextualContentAs(Samples.path("four.sol"));
    }

    @Test
    void refusesAnInvalidPlanAndAFormatThatItDoesNotWrite() {
        Path wrong = Samples.edited(folder, "four.sol", "17", "16");
        Cli invalid = Cli.run("convert", four, wrong, "--out", folder.resolve("plan.json"));

        assertThat(invalid.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(invalid.err()).contains("claims to cost 16, but costs 17");
        assertThat(Cli.run("convert", four, "--out", folder.resolve("copy.vrp")).err())
                .contains("written as .json");
    }
}
