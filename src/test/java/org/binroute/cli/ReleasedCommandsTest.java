package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.SolverOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

/** Every command, flag and setting of release 0.1.0 is still taken. */
class ReleasedCommandsTest {
    /** A line is a command and its flags; "=" marks those that take a value. */
    static List<String> commands() throws IOException {
        return Files.readAllLines(Samples.RELEASED.resolve("flags.txt"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandKeepsItsFlags(String line) {
        String[] words = line.split(" ", -1);
        List<String> flags = new ArrayList<>();
        for (OptionSpec option : Commands.parser(words[0]).getCommandSpec().options()) {
            for (String name : option.names()) {
                flags.add(option.arity().max() > 0 ? name + "=" : name);
            }
        }

        assertThat(flags).contains(Arrays.copyOfRange(words, 1, words.length));
    }

    @ParameterizedTest
    @CsvSource({"--version, binroute", "-V, binroute", "--help, Usage:", "-h, Usage:", "help, Usage:"})
    void theProgramKeepsItsOwnFlags(String flag, String firstWord) {
        assertThat(Cli.run(flag).out()).startsWith(firstWord + " ");
    }

    @ParameterizedTest
    @CsvSource({
        "migration-interval, 100 1000000000",
        "topology, none ring shuffle",
        "start-temperature, 0 1.6 100",
        "end-temperature, 0 0.045 100",
        "removal-size, 1 100",
        "neighbours, 2 64",
        "population, 1 64"
    })
    void aSettingKeepsItsValues(String name, String values) {
        for (String value : values.split(" ", -1)) {
            assertThat(SolverOptions.builder().set(name, value).build().settings())
                    .containsEntry(name, value);
            for (String preset : List.of("default", "paper")) {
                Cli run = solve(preset, name + "=" + value);

                assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCodes.DONE);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "crossover",
                "cooling",
                "penalties",
                "descent",
                "savings",
                "swap-star",
                "relinking",
                "trip-shakes",
                "service-shakes",
                "reorder-shakes",
                "reorder-moves"
            })
    void aSwitchKeepsBothPositions(String name) {
        aSettingKeepsItsValues(name, "on off");
    }

    @Test
    void aSettingThatThePresetDoesNotReadGetsAWarning() {
        Cli idle = solve("paper", "population=2");

        assertThat(idle.err())
                .containsOnlyOnce("Warning: the setting population has no effect under the paper preset.");
        assertThat(idle.out()).startsWith("cost ").doesNotContain("Warning");
        assertThat(solve("paper", "topology=ring").err()).doesNotContain("Warning");
    }

    private static Cli solve(String preset, String setting) {
        return Cli.run("solve", Samples.TINY, "--iterations", 5, "--threads", 1, "--preset", preset, "--set", setting);
    }
}
