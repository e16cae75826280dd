package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.binroute.io.text.AtomicFiles;
import org.binroute.study.process.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when a run is cut off from its files, or from its process. */
class LostOutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"solve, --out, plan.json", "solve, --report, plan.csv", "exact, --out, plan.json"})
    void aPlanSurvivesTheLossOfItsFolder(String command, String flag, String name) throws IOException {
        Path doomed = Files.createDirectory(folder.resolve("doomed"));
        StringWriter messages = new StringWriter();
        // The first message comes after the outputs have been accepted.
        PrintWriter err = new PrintWriter(messages) {
            @Override
            public void println(String line) {
                doomed.toFile().delete();
                super.println(line);
            }
        };
        String[] args = {command, Samples.TINY.toString(), "--time", "200ms", flag, doomed + "/" + name};
        ProcessClock.restart();

        int exitCode = Main.run(args, new PrintWriter(new StringWriter()), err);

        assertThat(exitCode).isEqualTo(2);
        assertThat(messages.toString()).contains(name + ": cannot be written", "The plan is kept in ");
        Path kept = Path.of(messages.toString().split("kept in ")[1].strip());
        assertThat(Cli.run("check", Samples.TINY, kept).out()).startsWith("The plan is valid.");
        Files.delete(kept);
    }

    @Test
    void aSignalDuringStartUpIsNotAnError() throws Exception {
        Cli run = Child.run(
                folder,
                Map.of(),
                Child.JAVA_HOME.resolve("bin/java"),
                "-cp",
                Child.CLASS_PATH,
                DuringShutdown.class.getName(),
                "solve",
                Samples.TINY);

        assertThat(run.err()).startsWith("Solving").doesNotContain("binroute:");
        assertThat(run.out()).isEqualToIgnoringNewLines("143");
    }

    @ParameterizedTest
    @ValueSource(strings = {"draft", "scratch"})
    void aSignalLeavesNoTemporaryFile(String kind) throws Exception {
        Path work = Files.createDirectory(folder.resolve("work"));
        try (Child child = new Child(
                folder,
                Map.of(),
                Child.JAVA_HOME.resolve("bin/java"),
                "-Djava.io.tmpdir=" + work,
                "-cp",
                Child.CLASS_PATH,
                SlowWriter.class.getName(),
                kind)) {
            child.awaitOnStandardError("writing");
            assertThat(work).isNotEmptyDirectory();
            ProcessHandle.of(child.pid()).orElseThrow().destroy();
            assertThat(child.finish().exitCode()).isEqualTo(ExitCodes.STOPPED);
        }
        assertThat(work).isEmptyDirectory();
    }

    /** Stays in the middle of a write until the process ends. */
    static final class SlowWriter {
        public static void main(String[] args) {
            if (args[0].equals("draft")) {
                AtomicFiles.write(Path.of(System.getProperty("java.io.tmpdir"), "plan.json"), out -> stall());
            } else {
                Scratch.with(directory -> Files.writeString(directory.resolve("plan.json"), "{") + stall());
            }
        }

        private static String stall() {
            System.err.println("writing");
            return new CompletableFuture<String>().join();
        }
    }

    /** Runs a command line while the JVM shuts down, as it does from the moment of a signal. */
    static final class DuringShutdown {
        public static void main(String[] args) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> System.out.println(
                            Main.run(args, new PrintWriter(System.out), new PrintWriter(System.err)))));
        }
    }
}
