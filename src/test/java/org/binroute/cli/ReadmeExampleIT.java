package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.HdrHistogram.Histogram;
import org.jctools.queues.MpscArrayQueue;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's Java as a library user would: on the plain jar and what it inherits, with no JVM flags. */
class ReadmeExampleIT {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);

    @Test
    void theExampleCompilesAndSolves(@TempDir Path folder) throws Exception {
        Matcher block = JAVA_BLOCK.matcher(Files.readString(Path.of("README.md")));
        assertThat(block.find()).as("README.md has a Java example").isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import java.time.*;
                import java.util.concurrent.*;
                import org.binroute.*;
                import org.binroute.model.*;

                class Example { public static void main(String[] args) {
                %s}}
                """.formatted(block.group(1)));

        Cli run = Child.run(folder, Map.of(), Child.JAVA_HOME.resolve("bin/java"), "-cp", libraryPath(), source);

        assertThat(run.exitCode()).as(run.err()).isZero();
        // Yard, school, market, tip and back are the corners of a 3 by 4 rectangle.
        assertThat(run.out()).contains("better: 14.0").endsWith("cost: 14.0" + System.lineSeparator());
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
