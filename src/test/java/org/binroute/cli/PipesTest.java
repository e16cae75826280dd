package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every input may come through a pipe, which can be read only once. */
class PipesTest {
    private static final Path STORED = Samples.AA49389;

    @TempDir
    Path folder;

    /** In a line, ? is the input, @ the folder of the other inputs, and ! the test's own. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            round.json  |             | solve ? --iterations 5 --threads 1
            round.sol   |             | solve @round.json --start ? --iterations 5 --threads 1
            config.json |             | solve @round.json --config ? --iterations 5
            round.json  |             | exact ?
            plan.json   |             | check @problem.json ?
            plan.json   | o.json      | convert @problem.json ? --out !o.json
            plan.json   | o.html      | report @problem.json ? --out !o.html
            bins.csv    | o.json      | import ? --fleet @fleet.yaml --out !o.json
            fleet.yaml  | o.json      | import @bins.csv --fleet ? --out !o.json
            """)
    void standardInputGivesWhatTheFileGives(String input, String output, String line) throws IOException {
        String expected = result(Cli.run(words(line, STORED.resolve(input).toString())), output);

        for (String name : new String[] {"-", "/dev/stdin"}) {
            assertThat(result(piped(input, words(line, name)), output)).isEqualTo(expected);
        }
    }

    @Test
    void aStudyReadsItsProblemOnce() throws IOException {
        Cli run = piped("round.json", words("bench ? --iterations 5 --threads 1 --warm-up 0s --out !", "-"));

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve("runs.csv")).content().contains("14.0000");
    }

    @Test
    void aPipedPlanHasNoFolderForItsReport() throws IOException {
        assertThat(piped("plan.json", words("report @problem.json ?", "-")).err())
                .contains("is a pipe, so name the report with --out");
    }

    @Test
    void realPipesWorkInBothDirections() throws Exception {
        String script = """
                set -o pipefail
                binroute() { "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 org.binroute.cli.Main "$@"; }
                cat "$0" | binroute solve /dev/stdin --iterations 5 --out - | binroute check <(cat "$0") -
                """;

        Cli run = Child.run(folder, Map.of("CLASSPATH", Child.CLASS_PATH), "bash", "-c", script, Samples.TINY);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).startsWith("The plan is valid.");
    }

    private String result(Cli run, String output) throws IOException {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return output == null ? run.out() : Files.readString(folder.resolve(output));
    }

    private Object[] words(String line, String input) {
        String[] words = line.split(" ");
        for (int i = 0; i < words.length; i++) {
            words[i] = words[i].replace("@", STORED + "/")
                    .replace("!", folder + "/")
                    .replace("?", input);
        }
        return words;
    }

    private static Cli piped(String input, Object[] words) throws IOException {
        InputStream before = System.in;
        try (InputStream in = Files.newInputStream(STORED.resolve(input))) {
            System.setIn(in);
            return Cli.run(words);
        } finally {
            System.setIn(before);
        }
    }
}
