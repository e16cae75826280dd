package org.binroute.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.binroute.study.campaign.InstanceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Every command line that the manual shows is parsed as it stands, and then run with a tiny budget. */
@DisabledOnOs(OS.WINDOWS)
class ManualCommandsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^(?:\\./)?binroute ([a-z-][^#\\n]*)");
    private static final Pattern BLOCK = Pattern.compile("(?s)```\\w*\\n(.*?)```");

    /** Stand-ins, under {@code src/test/resources}, for the files that the manual's reader brings. */
    private static final Map<String, String> READERS_FILES = Map.ofEntries(
            entry("monday.json", "released/aa49389/round.json"),
            entry("my-problems/monday.json", "released/aa49389/round.json"),
            entry("old.json", "released/aa49389/round.json"),
            entry("town.json", "released/aa49389/imported.json"),
            entry("progress.json", "manual/progress.json"),
            entry("bins.csv", "manual/bins.csv"),
            entry("fleet.yaml", "released/0.1.0/fleet.yaml"),
            entry("town.osm.pbf", "released/aa49389/map.osm"),
            entry("X-n101-k25.vrp", "formats/four.vrp"),
            entry("X-n101.vrp", "formats/four.vrp"),
            entry("X-n101.sol", "formats/four.sol"),
            entry("C101.txt", "formats/solomon.txt"),
            entry("pr01", "formats/periodic.txt"),
            entry("round.txt", "formats/round.txt"));

    /** What a page takes over from another. */
    private static final Map<String, List<String>> EARLIER_STEPS = Map.of(
            "report.md",
            List.of("solve instances/town/week/problem.json --out next.json"),
            "gate.md",
            List.of("bench monday.json --out results/before", "bench monday.json --out results/after"));

    @Test
    void theyAllRun(@TempDir Path folder) throws Exception {
        Path clone = Files.createDirectory(folder.resolve("clone"));
        for (String part : List.of("instances", "studies")) {
            Child.run(folder, Map.of(), "cp", "-R", Path.of(part).toAbsolutePath(), clone);
        }
        String java = Child.JAVA_HOME.resolve("bin/java") + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
        for (Path build : List.of(clone, Files.createDirectory(folder.resolve("before")))) {
            Path launcher = build.resolve("binroute");
            Files.writeString(launcher, "#!/bin/sh\nexec " + java + " " + Main.class.getName() + " \"$@\"\n");
            assertThat(launcher.toFile().setExecutable(true)).isTrue();
        }

        // A process of its own, since the commands write into the working folder.
        String driver = "cd clone && exec " + java + " '" + Reader.class.getName() + "' \"$0\"";
        Cli run = Child.run(
                folder,
                Map.of("CLASSPATH", Child.CLASS_PATH),
                "sh",
                "-c",
                driver,
                Path.of("").toAbsolutePath());

        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        assertThat(run.out().lines()).hasSizeGreaterThan(50).anyMatch(line -> line.startsWith("README.md: import"));
    }

    /** Follows each page from its top, in a folder without what the page before has left. */
    static final class Reader {
        public static void main(String[] args) throws IOException {
            Path checkout = Path.of(args[0]);
            List<Path> kept = list(Path.of(""));
            List<Path> pages = new ArrayList<>(list(checkout.resolve("docs")));
            pages.removeIf(page -> !page.toString().endsWith(".md"));
            pages.add(checkout.resolve("README.md"));
            for (Path page : pages) {
                for (String line : commandsOf(page)) {
                    System.out.println(page.getFileName() + ": " + line);
                    run(line, checkout.resolve("src/test/resources"));
                }
                for (Path made : list(Path.of(""))) {
                    if (!kept.contains(made)) {
                        Files.move(
                                made,
                                Files.createTempDirectory(Path.of(".."), "done").resolve("file"));
                    }
                }
            }
        }

        private static List<String> commandsOf(Path page) throws IOException {
            List<String> lines = new ArrayList<>(
                    EARLIER_STEPS.getOrDefault(page.getFileName().toString(), List.of()));
            BLOCK.matcher(Files.readString(page).replace("\\\n", ""))
                    .results()
                    .flatMap(block -> COMMAND.matcher(block.group(1)).results())
                    .forEach(command -> lines.add(command.group(1).strip()));
            return lines;
        }

        private static void run(String line, Path resources) throws IOException {
            String[] words = line.split(" +");
            if (!words[0].startsWith("-")) {
                Commands.parser(words[0]).parseArgs(Arrays.copyOfRange(words, 1, words.length));
            }
            if (line.contains("--osrm") || line.contains("--service") || words[0].equals("serve")) {
                // It names a server of the reader's, or would not end. OsrmRoadsTest and ServiceManualTest run these.
                return;
            }
            for (Map.Entry<String, String> file : READERS_FILES.entrySet()) {
                Path path = Path.of(file.getKey());
                boolean read = line.replaceAll("--out \\S+", "").contains(" " + path.getName(0));
                if (read && !Files.exists(path)) {
                    Files.createDirectories(path.toAbsolutePath().getParent());
                    Files.copy(resources.resolve(file.getValue()), path);
                }
            }
            Cli run = Cli.run((Object[]) quick(words[0], line, resources).split(" +"));
            // So short a search may leave points out.
            assertThat(run.exitCode()).as(run.out() + run.err()).isIn(ExitCodes.DONE, ExitCodes.POINTS_UNSERVED);
        }

        private static String quick(String command, String line, Path resources) throws IOException {
            String free = line.replaceAll(" --(time|seeds|budget) \\S+", "");
            if (List.of("bench", "gate").contains(command)) {
                // A study takes a small problem for each pattern, once that is known to match.
                Files.write(
                        Path.of("small.json"), Files.readAllBytes(resources.resolve("released/aa49389/round.json")));
                free = Pattern.compile("instances/\\S+")
                        .matcher(free)
                        .replaceAll(pattern ->
                                InstanceFiles.find(Path.of(""), pattern.group()).isEmpty() ? "$0" : "small.json");
            }
            if (Runtime.getRuntime().availableProcessors() < 2) {
                free = free.replace(" --check-forecast", "");
            }
            return free
                    + switch (command) {
                        case "solve" -> " --iterations 1";
                        case "exact" -> " --time 200ms";
                        case "compare" -> " --iterations 1 --seeds 1";
                        case "tune" -> " --iterations 1 --warm-up 0s --islands 1,2 --budget 30runs";
                        case "gate" -> line.contains("--seeds") ? " --iterations 1 --seeds 1" : "";
                        case "bench" ->
                            line.contains("--cores")
                                    ? " --time 100ms --seeds 1 --one-core-up-to 0"
                                    : " --iterations 1 --seeds 1 --warm-up 0s";
                        default -> "";
                    };
        }

        private static List<Path> list(Path folder) throws IOException {
            try (Stream<Path> files = Files.list(folder)) {
                return files.sorted().toList();
            }
        }
    }
}
