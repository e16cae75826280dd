package org.binroute.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.HdrHistogram.Histogram;
import org.jctools.queues.MpscArrayQueue;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's Java as a library user would: on the plain jar and what it inherits, with no JVM flags. */
class ManualExamplesIT {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    void theReadmesExampleSolves() throws Exception {
        String out = run(examples("README.md").get(0), "");

        // Yard, school, market, tip and back are the corners of a 3 by 4 rectangle.
        assertThat(out).contains("better: 14.0").endsWith("cost: 14.0" + System.lineSeparator());
    }

    @Test
    void theLibrarysExamplesRun() throws Exception {
        Files.copy(Samples.AA49389.resolve("problem.json"), folder.resolve("monday.json"));
        Files.copy(Samples.AA49389.resolve("plan.json"), folder.resolve("last-monday-plan.json"));
        Files.copy(Path.of("instances/town/problem.json"), folder.resolve("town.json"));
        List<String> examples = examples("docs/library.md");

        String blocks = examples.stream()
                .map(example -> "{" + example.replaceAll("ofSeconds\\(\\d+\\)", "ofMillis(100)") + "}\n")
                .collect(joining());
        String out = run(
                blocks + "requests.shutdown(); System.out.print(requests.awaitTermination(1, TimeUnit.MINUTES));", """
                static Problem problem = ProblemFiles.read(Path.of("town.json")), problemWithNewPoints = problem;
                static Plan morning = new Solver(problem, SolverOptions.builder().iterations(1).build()).solve().plan();
                static ExecutorService requests = Executors.newSingleThreadExecutor();
                """);

        assertThat(examples).hasSizeGreaterThan(2);
        assertThat(out).isEqualTo("true");
        assertThat(Cli.run("check", folder.resolve("monday.json"), folder.resolve("plan.json"))
                        .out())
                .startsWith("The plan is valid.");
    }

    private static List<String> examples(String page) throws IOException {
        return JAVA_BLOCK
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** The fields are what the statements take for given. */
    private String run(String statements, String fields) throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import java.nio.file.*;
                import java.time.*;
                import java.util.*;
                import java.util.concurrent.*;
                import org.binroute.*;
                import org.binroute.check.*;
                import org.binroute.io.*;
                import org.binroute.model.*;

                class Example { %s public static void main(String[] args) throws Exception {
                %s}}
                """.formatted(fields, statements));
        Cli run = Child.run(folder, Map.of(), Child.JAVA_HOME.resolve("bin/java"), "-cp", libraryPath(), source);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out();
    }

    private static String libraryPath() throws URISyntaxException {
        List<String> jars = new ArrayList<>(List.of(System.getProperty("binroute.archive") + ".jar"));
        for (Class<?> type : List.of(JsonFactory.class, MpscArrayQueue.class, Histogram.class, Nullable.class)) {
            jars.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        return String.join(File.pathSeparator, jars);
    }
}
