package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve} with {@code --from}, {@code --retire}, {@code --max-moves} and {@code --areas}. */
class ReplanCommandTest {
    private static final String PROBLEM = """
            {"format": "binroute-problem/1", "name": "street", "wasteTypes": ["waste"], "timeUnit": "min",
             "depots": [{"id": "depot", "x": 0, "y": 0}],
             "vehicleTypes": [{"id": "truck", "count": 2, "capacity": [3], "shift": [420, 900]}],
             "points": [{"id": "a", "x": 30, "y": 0, "waste": [1]}, {"id": "b", "x": 60, "y": 0, "waste": [1]},
                        {"id": "c", "x": 90, "y": 0, "waste": [1]}]}
            """;

    @TempDir
    Path folder;

    private Path problem;
    private Path start;
    private Path out;

    @BeforeEach
    void writeFiles() throws IOException {
        problem = Files.writeString(folder.resolve("street.json"), PROBLEM);
        start = Files.writeString(folder.resolve("today.json"), """
                {"format": "binroute-plan/1", "problem": "street", "cost": 180,
                 "routes": [{"vehicleType": "truck", "stops": [{"id": "a"}, {"id": "b"}, {"id": "c"}]}]}
                """);
        out = folder.resolve("plan.json");
    }

    @ParameterizedTest
    @CsvSource({"7:15, 435", "07:45:30, 465.5", "440.5, 440.5"})
    void aSpareTruckLeavesAtTheClockTime(String typed, double minutes) {
        Cli run = solve("--from", typed, "--retire", 1);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(plan().routes().get(1).departure()).isEqualTo(minutes);
    }

    @Test
    void thePlanRecordsTheFlags() throws IOException {
        solve("--from", "7:15", "--retire", 1, "--max-moves", 2, "--areas");

        assertThat(Files.readString(out).replaceAll("\\s", ""))
                .containsPattern("\"from\":435(\\.0)?,\"retire\":\\[1],\"maxMoves\":2,\"areas\":true");
    }

    @Test
    void aTrucksNumberSurvivesThePlanFile() {
        Cli run = solve("--retire", 1);

        assertThat(plan().truckNumbers()).containsExactly(2);
        assertThat(run.out()).contains("3 to another truck");
    }

    @Test
    void aProgressFileStrandsATruckAndTheOtherCrewGetsItsSlip() throws IOException {
        Path progress = Files.writeString(folder.resolve("news.json"), """
                {"trucks": [{"crew": "truck 1", "at": "a", "stranded": true}]}
                """);

        Cli run = solve("--from", "9:00", "--progress", progress);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("stranded");
        assertThat(plan().routes().get(0).stranded()).isTrue();
        assertThat(run.out()).contains("truck 2", "Take over from truck 1");
    }

    @Test
    void aDayThatIsOverNeedsNoSearch() {
        assertThat(solve("--from", "23:00").err()).doesNotContain("Warning");
    }

    @Test
    void saysWhenTheLimitLeavesPointsOut() throws IOException {
        Cli retired = solve("--from", "7:15", "--retire", 1, "--max-moves", 1);
        Files.writeString(problem, PROBLEM.replace("[3]", "[2]"));
        Cli overloaded = solve("--max-moves", 0);

        assertThat(retired.err()).contains("--max-moves 1 leaves 1 point unserved", "retired truck");
        assertThat(retired.out()).contains("unserved     max-moves: ");
        assertThat(overloaded.exitCode()).isEqualTo(3);
        assertThat(overloaded.err()).contains("--max-moves 0 leaves 1 point", "breaks a rule", "[capacity]");
        assertThat(solve("--max-moves", 1).err()).doesNotContain("Warning");
    }

    @Test
    void aRefusalNamesTheFilesAndTheCause() {
        Cli run = solve("--retire", 4);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("street.json", "today.json", "cannot retire route 4");
        assertThat(out).doesNotExist();
    }

    @Test
    void aBrokenTrucksLocksHoldUntilTheyAreLifted() throws IOException {
        String locks = "\"locks\": [{\"points\": [\"c\"], \"vehicleType\": \"truck\", \"truck\": 1}], \"depots\"";
        Files.writeString(problem, PROBLEM.replace("\"depots\"", locks));
        Path unlocked = folder.resolve("unlocked.json");

        Cli held = solve("--from", "7:15", "--retire", 1);
        Cli lifted = solve("--from", "7:15", "--retire", 1, "--unlock", unlocked);

        assertThat(held.out()).contains("unserved     lock: c");
        assertThat(held.err()).contains("Locks leave 1 point unserved. Add --unlock FILE");
        assertThat(lifted.exitCode()).as(lifted.err()).isZero();
        assertThat(Cli.run("check", unlocked, out).exitCode()).isZero();
        assertThat(solve("--retire", 1, "--unlock", problem).err()).contains("an input of this run");
        assertThat(solve("--unlock", unlocked).err()).contains("needs a truck that is retired");
    }

    @Test
    void aPointThatIsDoneBeforeItOpensIsNamed() throws IOException {
        Files.writeString(problem, PROBLEM.replace("\"x\": 60,", "\"timeWindows\": [[700, 800]], \"x\": 60,"));
        Path progress = Files.writeString(folder.resolve("news.json"), """
                {"trucks": [{"route": 1, "done": ["a", "b", "c"]}]}
                """);

        Cli run = solve("--from", "9:00", "--progress", progress);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).contains("before it opens: b.");
    }

    @Test
    void aTimeMustBeOneThatTheProblemCanRead() throws IOException {
        assertThat(solve("--from", "7.30").err()).contains("looks like a clock time; write 7:30");
        solve("--from", "7:15");
        start = out;
        assertThat(solve("--from", "7:10").err()).contains("records the day up to 07:15,");
        assertThat(solve("--from", "noon").err()).contains("--from takes a time such as 12:00");
        assertThat(solve("--from", "12:60").exitCode()).isEqualTo(2);
        assertThat(Cli.run("solve", problem, "--from", "12:00").err()).contains("needs a start plan");

        Files.writeString(problem, PROBLEM.replace("\"timeUnit\": \"min\",", ""));

        assertThat(solve("--from", "12:00").err()).contains("timeUnit");
    }

    private Cli solve(Object... flags) {
        Stream<Object> usual = Stream.of("solve", problem, "--start", start, "--out", out, "--iterations", 200);
        return Cli.run(Stream.concat(usual, Stream.of(flags)).toArray());
    }

    private Plan plan() {
        return PlanFiles.read(out, ProblemFiles.read(problem));
    }
}
