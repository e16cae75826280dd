package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.binroute.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    static List<String> commands() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/binroute/cli"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith("Command.java"))
                    .map(name -> name.replace("Command.java", "").toLowerCase(Locale.ROOT))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandIsListedAndHasHelp(String name) {
        Cli help = Cli.run(name, "--help");

        assertThat(Cli.run("--help").out()).contains("\n  " + name + " ");
        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).startsWith("Usage: binroute " + name);
        assertThat(Cli.run("help", name)).isEqualTo(help);
    }

    @Test
    void noArgumentsIsBadUsage() {
        assertThat(Cli.run()).isEqualTo(new Cli(2, "", Cli.run("--help").out()));
    }

    @Test
    void anUnknownCommandNamesTheNearest() {
        Cli run = Cli.run("slove");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("\"slove\"", "\"solve\"").hasLineCount(1);
    }

    @Test
    void badInputOnAnotherThreadIsStillBadInput() {
        Cli run = explain(new CompletionException(new InputException("a.json, line 3: no")));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).isEqualToIgnoringNewLines("binroute: a.json, line 3: no");
    }

    @Test
    void aFaultOfOursIsToldWithoutAStackTrace() {
        Cli run = explain(new IllegalStateException("island 1 failed", new ArithmeticException("/ by zero")));

        assertThat(run.exitCode()).isEqualTo(70);
        assertThat(run.err()).contains("internal error", "/ by zero").hasLineCount(2);
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() {
        assertThat(explain(new IllegalStateException(new OutOfMemoryError())).err())
                .contains("BINROUTE_JAVA_OPTS=-Xmx");
    }

    private static Cli explain(Throwable failure) {
        StringWriter err = new StringWriter();
        return new Cli(Failures.explain(failure, new PrintWriter(err)), "", err.toString());
    }
}
