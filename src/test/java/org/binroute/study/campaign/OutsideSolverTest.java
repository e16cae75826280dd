package org.binroute.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.binroute.model.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in solvers are shell scripts")
class OutsideSolverTest {
    @TempDir
    Path directory;

    @Test
    void getsItsArgumentsAndHasItsPlanPriced() throws IOException {
        Outcome outcome = perform(
                "test -s \"$1\" && test \"$3 $4 $5 $6 $7\" = '0.25 7 3 90 3' && printf 'Route #1: 1\\nRoute #2: 2\\nCost 16\\n' > \"$2\"",
                "{problem} {sol} {seconds} {seed} {threads} {iterations} {islands}");

        assertThat(outcome).isInstanceOfSatisfying(Outcome.Solved.class, solved -> {
            assertThat(solved.measurement().cost()).isEqualTo(2 * 3 + 2 * 5);
            assertThat(solved.measurement().profile()).isNull();
        });
    }

    @Test
    void aRunKnowsThePrioritiesThatItLeftOutAndCountsNoSkippedPoint() throws IOException {
        Path problem = Files.writeString(directory.resolve("p.json"), """
                {"format": "binroute-problem/1", "name": "p", "wasteTypes": ["glass"],
                 "depots": [{"id": "d", "x": 0, "y": 0}],
                 "vehicleTypes": [{"id": "truck", "depot": "d", "capacity": [1], "count": 1}],
                 "points": [{"id": "a", "x": 3, "y": 0, "waste": [1]},
                            {"id": "b", "x": 4, "y": 0, "waste": [1], "priority": 2},
                            {"id": "c", "x": 9, "y": 0, "waste": [1], "skipCost": 5}]}
                """);
        Path plan = Files.writeString(directory.resolve("p.plan.json"), """
                {"format": "binroute-plan/1", "problem": "p", "cost": 11,
                 "routes": [{"vehicleType": "truck", "stops": [{"id": "a"}]}],
                 "unserved": [{"id": "b", "reason": "fleet"}, {"id": "c", "reason": "skipped"}]}
                """);
        Variant variant = Variant.named("copy").withAll(Map.of("time", "1m", "command", "cp '" + plan + "' {plan}"));
        Run run = new Run(Instance.read(problem), variant, 1);

        Measurement measured = ((Outcome.Solved) Worker.perform(run, Duration.ZERO)).measurement();
        Path stored = Files.writeString(
                directory.resolve("run.json"), StoredRun.of(run, measured).toJson());

        assertThat(StoredRun.read(stored).orElseThrow().measurement().objective())
                .isEqualTo(Objective.of(new int[] {2}, new int[] {1}, 11));
    }

    @Test
    void failsWithAPlanThatSkipsAPoint() throws IOException {
        assertThat(failure("printf 'Route #1: 1\\nCost 6\\n' > \"$1\"", "{sol}"))
                .contains("breaks a rule");
    }

    @Test
    void failsWithAPlanThatUnderstatesItsCost() throws IOException {
        String plan = "{\"format\": \"binroute-plan/1\", \"problem\": \"two words\", \"cost\": 11, \"routes\": "
                + "[{\"vehicleType\": \"truck\", \"stops\": [{\"id\": \"a\"}, {\"id\": \"b\"}]}]}";

        assertThat(failure("echo '" + plan + "' > \"$1\"", "{plan}")).contains("breaks a rule", "11", "12");
    }

    @Test
    void failsWithItsLastWordsWhenItLeavesNoPlan() throws IOException {
        assertThat(failure("echo no licence >&2; exit 4", "{plan}")).contains("exited with 4", "no licence");
    }

    @Test
    void isStoppedLongAfterItsTime() throws IOException {
        assertThat(failure("sleep 60", "{plan}")).isEqualTo("it was stopped after 2.5 s");
    }

    @Test
    void aTemplateKeepsQuotedWordsAndFilledNamesWhole() {
        CommandTemplate template = CommandTemplate.parse("'my solver' --in=\"a b\"/{problem} '' ${HOME} {plan}");

        assertThat(template.fill(Map.of("problem", "x; y $1 {plan}", "plan", "p")))
                .containsExactly("my solver", "--in=a b/x; y $1 {plan}", "", "${HOME}", "p");
    }

    @Test
    void aTemplateIsCheckedBeforeAnythingRuns() {
        assertThatThrownBy(() -> CommandTemplate.parse("hgs {problem}")).hasMessageContaining("{plan} or {sol}");
        assertThatThrownBy(() -> CommandTemplate.parse("hgs {sol} {secs}")).hasMessageContaining("unknown {secs}");
        assertThatThrownBy(() -> CommandTemplate.parse("hgs '{sol}")).hasMessageContaining("not closed");
    }

    private String failure(String script, String arguments) throws IOException {
        return ((Outcome.Failed) perform(script, arguments)).reason();
    }

    private Outcome perform(String script, String arguments) throws IOException {
        Path file = Files.writeString(directory.resolve("solver.sh"), script);
        Variant variant = Variant.named("outside")
                .withAll(Map.of(
                        "time",
                        "250ms",
                        "iterations",
                        "90",
                        "threads",
                        "3",
                        "command",
                        "sh '" + file + "' " + arguments));
        return Worker.perform(
                new Run(Instance.read(Samples.triangle(directory, "two words")), variant, 7), Duration.ZERO);
    }
}
