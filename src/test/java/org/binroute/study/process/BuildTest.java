package org.binroute.study.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    @TempDir
    Path directory;

    @Test
    void knowsABuildByTheClassesThatSolve() throws IOException {
        String first = digestAfterWriting("search/Hvns.class", "one");

        assertThat(digestAfterWriting("build.properties", "commit=other")).isEqualTo(first);
        assertThat(digestAfterWriting("study/Bench.class", "edited")).isEqualTo(first);
        assertThat(digestAfterWriting("search/Hvns.class", "two")).isNotEqualTo(first);
    }

    @Test
    void aLauncherStandsForItsJarAndItsFlags() throws IOException {
        Path script = Files.writeString(directory.resolve("binroute"), "flags");
        digestAfterWriting("build.properties", "commit=abc-dirty");
        Build first = Build.ofFiles(List.of(script));
        digestAfterWriting("Solver.class", "edited");
        Build edited = Build.ofFiles(List.of(script));
        Files.writeString(script, "other flags");

        assertThat(List.of(first, edited, Build.ofFiles(List.of(script))))
                .doesNotHaveDuplicates()
                .allMatch(build -> build.commit().equals("abc-dirty"));
    }

    /** Also packs the classes where a launcher expects its jar. */
    private String digestAfterWriting(String name, String content) throws IOException {
        Path classes = directory.resolve("classes");
        Path file = classes.resolve("org/binroute").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
        Path jar = Files.createDirectories(directory.resolve("lib/core")).resolve("binroute.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
        assertThat(Build.digestOfCode(jar)).isEqualTo(Build.digestOfCode(classes));
        return Build.digestOfCode(jar);
    }
}
