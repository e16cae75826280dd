package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged archive, unpacked outside the checkout and started through a relative link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String ARCHIVE = System.getProperty("binroute.archive");

    @TempDir
    static Path root;

    private static Path home;
    private static Path launcher;
    private static Map<String, String> environment;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws Exception {
        home = Files.createDirectory(root.resolve("installed"));
        environment = Map.of("XDG_CACHE_HOME", root.resolve("cache").toString());
        Child.run(root, environment, "tar", "xzf", ARCHIVE + ".tar.gz", "--strip-components=1", "-C", home);
        launcher = Files.createSymbolicLink(root.resolve("link"), Path.of("installed/binroute"));

        Cli first = Child.run(root, environment, launcher, "--version");
        assertThat(first.out()).matches("binroute \\d+\\.\\d+\\.\\d+\\S* \\(\\S+\\)\n");
    }

    @Test
    void solvesAndChecksWithoutAWordFromTheJvm() throws Exception {
        Cli solve = Child.run(folder, environment, launcher, "solve", Samples.TINY, "--time", "1s", "--out", "p.json");
        Cli check = Child.run(folder, environment, launcher, "check", Samples.TINY, "p.json");

        assertThat(solve.exitCode()).isZero();
        assertThat(solve.err()).startsWith("Solving last-unloading");
        assertThat(check).isEqualTo(new Cli(0, "The plan is valid.\n" + solve.out(), ""));
    }

    @ParameterizedTest
    @CsvSource({"500ms, true", "6.5s, true", "7, true", "7.5s, false", "10s, false", "40000ms, false", "2m, false"})
    void onlyAShortSolveGoesWithoutTheOptimisingCompilerAndVectors(String time, boolean isShort) throws Exception {
        Cli solve = Child.run(folder, environment, launcher, "solve", Samples.TINY, "--time", time, "--iterations", 0);

        assertThat(solve.err())
                .contains(isShort ? "Kernel: scalar (Java runs with its quick compiler" : "Kernel: Vector API");
    }

    @Test
    void aPlainSolveStartsFromStoredClassesAndLoadsNothingOptional() throws Exception {
        Map<String, String> logging = Map.of(
                "XDG_CACHE_HOME",
                root.resolve("cache").toString(),
                "BINROUTE_JAVA_OPTS",
                "-Xshare:on -Xlog:class+load:file=classes.log");
        Child.run(folder, logging, launcher, "solve", Samples.FIFTY, "--iterations", 10);

        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("org.binroute.Solver source: shared objects file")
                .doesNotContain("jdk.incubator.vector.VectorSpecies ", "picocli.CommandLine ", "lib/extra");
    }

    @Test
    void benchRunsColdThroughTheLauncherAndSimulatesTheCoresThatItLacks() throws Exception {
        int missing = Runtime.getRuntime().availableProcessors() + 1;
        Cli bench = Child.run(
                folder,
                environment,
                launcher,
                "bench",
                Samples.FIFTY,
                "--time",
                "700ms",
                "--cores",
                missing,
                "--seeds",
                1,
                "--one-core-up-to",
                0);

        assertThat(bench.exitCode()).as(bench.err()).isZero();
        assertThat(bench.out())
                .contains("(simulated)", "memory bandwidth")
                .doesNotContain("Warning", "without the launcher");
    }

    @Test
    void reportsFindTheirLibraries() throws Exception {
        Cli run = Child.run(
                folder,
                environment,
                launcher,
                "solve",
                Samples.TINY,
                "--iterations",
                10,
                "--report",
                "p.html",
                "--report",
                "p.xlsx");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve("p.html")).content().contains("Leaflet");
        assertThat(folder.resolve("p.xlsx")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LC_CTYPE=UTF-8"})
    void aFileNameNeedNotBeAsciiWhateverTheLocale(String locale) throws Exception {
        Cli run = shell(
                "unset LANG LC_ALL LC_CTYPE; name=$'m\\303\\274ll.json'; " + locale + " solve --out $name && rm $name");

        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    @Test
    void badInputExitsTwoWithOneLine() throws Exception {
        Cli run = Child.run(folder, environment, launcher, "solve", "none.json");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("binroute: none.json").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BINROUTE_JAVA_OPTS", "JAVA_TOOL_OPTIONS"})
    void aBadJvmFlagIsNotHushedUp(String variable) throws Exception {
        Cli run = shell(variable + "=-XX:+NoSuchFlag solve 2>&1 | cat");

        assertThat(run.out()).contains("Unrecognized VM option 'NoSuchFlag'");
    }

    @Test
    void aCollectorOfTheUsersReplacesOurs() throws Exception {
        Cli run = shell("BINROUTE_JAVA_OPTS='-XX:+UseParallelGC -Xmx200m' solve");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).startsWith("Solving");
    }

    @Test
    void aJavaShimThatStopsWorkingIsHeard() throws Exception {
        Path shim = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(shim, "#!/bin/sh\necho 'no version is set' >&2\nexit 126\n");
        assertThat(shim.toFile().setExecutable(true)).isTrue();

        Cli run = shell("set -o pipefail; JAVA_HOME=$PWD solve 2>&1 | cat");

        assertThat(run).isEqualTo(new Cli(126, "no version is set\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout >>log", "/dev/stderr 2>>log", "/dev/fd/3 3>>log", "link >>log"})
    void aPlanIsAddedToALog(String redirection) throws Exception {
        Cli run = shell("ln -s /dev/stdout link; echo earlier >log; solve --out " + redirection);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve("log"))
                .content()
                .startsWith("earlier\n")
                .contains("binroute-plan/1")
                .doesNotContain("cost         14.00");
        assertThat(run.out() + run.err()).contains("cost         14.00");
    }

    @Test
    void noLinkOfTheManualIsDead() throws IOException {
        assertThat(home.resolve("docs/cli.md")).isNotEmptyFile();
        assertThat(MarkdownLinks.deadUnder(home)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalWritesTheBestPlanSoFar(String signal) throws Exception {
        // A build that runs in the background ignores SIGINT, and so would its children.
        String listening = "$SIG{INT} = 'DEFAULT'; exec @ARGV";
        try (Child solve = new Child(
                folder,
                environment,
                "perl",
                "-e",
                listening,
                launcher,
                "solve",
                Samples.FIFTY,
                "--time",
                "1h",
                "--out",
                "p.json",
                "--report",
                "p.html")) {
            solve.awaitOnStandardError("cost");
            Child.run(folder, environment, "bash", "-c", "kill -" + signal + " " + solve.pid());
            Cli run = solve.finish();

            assertThat(run.exitCode()).as(run.err()).isZero();
            assertThat(run.err()).contains("Stopped early");
            assertThat(Cli.run("check", Samples.FIFTY, folder.resolve("p.json")).out())
                    .endsWith(run.out());
            assertThat(folder.resolve("p.html")).isNotEmptyFile();
        }
    }

    @Test
    void holdsOneLoggerAndNothingOfSpark() throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("lib/extra"))) {
            List<String> names = jars.map(jar -> jar.getFileName().toString()).toList();

            assertThat(names).noneMatch(name -> name.matches("(spark|scala|hadoop|log4j|logback).*"));
            assertThat(names.stream().filter(name -> name.contains("slf4j")).map(name -> name.replaceAll("-\\d.*", "")))
                    .containsExactlyInAnyOrder("slf4j-api", "slf4j-nop");
        }
    }

    @Test
    void theZipHoldsTheWindowsScriptAndTheSparkJar() throws IOException {
        try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
            assertThat(zip.stream().map(ZipEntry::getName).map(name -> name.substring(name.indexOf('/') + 1)))
                    .contains("binroute.cmd", "binroute-spark.jar", "lib/core/binroute.jar", "LICENSE");
        }
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        String notices = Files.readString(Path.of("docs", "third-party.md"));
        try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            assertThat(names).anyMatch(name -> name.endsWith("/licenses/EPSG.txt"));
            assertThat(names)
                    .filteredOn(name -> name.matches(".*/lib/.*-\\d.*\\.jar"))
                    .isNotEmpty()
                    .allSatisfy(
                            name -> assertThat(notices).contains("`" + name.replaceAll(".*/|-\\d[^/]*$", "") + "`"));
        }
    }

    /** Runs a script in which {@code solve} solves a tiny problem. */
    private Cli shell(String script) throws Exception {
        String solve = "solve() { \"$0\" solve '" + Samples.TINY + "' --iterations 50 \"$@\"; }; ";
        return Child.run(folder, environment, "bash", "-c", solve + script, launcher);
    }
}
