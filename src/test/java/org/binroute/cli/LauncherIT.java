package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a fresh copy of the sources. One test tells the whole story, since each build takes seconds. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String BUILDING = "binroute: building...\n";

    @Test
    void buildsOnceForTwoStartsAndAgainAfterAChange(@TempDir Path folder) throws Exception {
        Path clone = Files.createDirectory(folder.resolve("fresh clone"));
        for (String part : new String[] {"binroute", "pom.xml", "LICENSE", ".mvn", "src"}) {
            Child.run(folder, Map.of(), "cp", "-R", Path.of(part).toAbsolutePath(), clone);
        }
        Path link = Files.createSymbolicLink(folder.resolve("link"), clone.resolve("binroute"));

        try (Child one = new Child(folder, Map.of(), link, "solve", Samples.TINY, "--iterations", 200);
                Child other = new Child(folder, Map.of(), link, "--version")) {
            Cli solved = one.finish();
            Cli version = other.finish();

            assertThat(solved.out()).as(solved.err()).startsWith("cost         14.00");
            assertThat(version.out()).as(version.err()).startsWith("binroute ");
            assertThat(solved.err() + version.err()).containsOnlyOnce(BUILDING);
        }
        assertThat(Child.run(folder, Map.of(), link, "--version").err()).isEmpty();

        // As a killed build leaves it, once another process has been given its id.
        Path lock = Files.createDirectory(clone.resolve("target/launcher/lock"));
        Files.writeString(lock.resolve("beat"), ProcessHandle.current().pid() + " 7\n");
        Files.writeString(clone.resolve("src/main/java/Broken.java"), "class {");
        Cli broken = Child.run(folder, Map.of(), link, "--version");

        assertThat(broken.exitCode()).isEqualTo(70);
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err())
                .containsSubsequence("waiting for another start", BUILDING, "Broken.java", "the build failed");
        assertThat(lock).doesNotExist();
    }
}
