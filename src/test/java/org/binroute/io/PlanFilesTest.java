package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFilesTest {
    private final Problem everything = Samples.everything();
    private final Problem four = ProblemFiles.read(Samples.path("four.vrp"));

    @TempDir
    Path folder;

    @Test
    void writesTimesLoadsWaterAndCostsAsWorkedOut() {
        Path file = folder.resolve("plan.json");
        PlanFiles.write(everything, Samples.planForEverything(), file);

        assertThat(TextFiles.read(file)).isEqualTo(TextFiles.read(Samples.path("everything.plan.json")));
    }

    @Test
    void carriesExtras() {
        Map<String, Object> extras = Map.of(
                "seed",
                Long.MAX_VALUE,
                "optimal",
                true,
                "bound",
                1.5,
                "settings",
                Map.of("preset", "paper"),
                "convergence",
                List.of(List.of(0.25, 300L)));
        Path file = folder.resolve("plan.json");
        PlanFiles.write(everything, Samples.planForEverything(), extras, file);

        assertThat(PlanFiles.readExtras(file)).isEqualTo(extras);
        assertThat(PlanFiles.read(file, everything)).isEqualTo(Samples.planForEverything());
        assertThatThrownBy(() -> PlanFiles.write(everything, Samples.planForEverything(), Map.of("cost", 1), file))
                .hasMessageContaining("\"cost\" is a field of the plan itself");
    }

    @Test
    void fillsInDepartureNameAndCost() {
        Path file = Samples.saved(
                folder, "plan.json", "{\"routes\": [{\"vehicleType\": \"truck\", \"stops\": [{\"id\": \"kiln\"}]}]}");
        Plan plan = PlanFiles.read(file, everything);

        assertThat(plan.problem()).isEqualTo("Müllrunde");
        assertThat(plan.routes().get(0).departure()).isEqualTo(10);
        assertThat(plan.cost()).isEqualTo(100 + 2 * 20 + 0.5 * 10);
    }

    @Test
    void neverWritesAnInvalidPlan() {
        Path file = folder.resolve("plan.json");
        Plan wrong = Samples.planForEverything().toBuilder().cost(1).build();

        assertThatThrownBy(() -> PlanFiles.write(everything, wrong, file)).hasMessageContaining("[cost]");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan/1         | problem/1    | 2: format: expected "binroute-plan/1", but this file is "binroute-problem/1"
            "wash": true   | "wash": 1    | 15: routes[0].stops[0].wash: expected true or false, but found 1
            "break": 0     | "rest": 0    | 17: routes[0].stops[2]: "id" is missing
            "break": 0     | "break": 0, "id": "tap" | 17: routes[0].stops[2]: a stop has "id" or "break", not both
            "routes"       | "tours"      | 26: "routes" is missing
            "unserved": [] | "unserved": [{"id": "p", "reason": "window"}] | 25: unserved[0].reason: unknown reason "window"; the nearest known one is "time-window"
            """)
    void namesTheFaultInAJsonPlan(String old, String replacement, String message) {
        Path file = Samples.edited(folder, "everything.plan.json", old, replacement);

        assertThatThrownBy(() -> PlanFiles.read(file, everything)).hasMessage(file + ", line " + message);
    }

    @Test
    void customerOneOfASolFileIsNodeTwo() {
        Plan plan = PlanFiles.read(Samples.path("four.sol"), four);
        Path copy = folder.resolve("copy.SOL");
        PlanFiles.write(four, plan, copy);

        assertThat(plan.routes().get(0).stops()).containsExactly(new Stop.Visit("2"), new Stop.Visit("3"));
        assertThat(TextFiles.read(copy)).isEqualTo(TextFiles.read(Samples.path("four.sol")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "route 1 : 1 2\nRoute #2:\n\nROUTE #3:3\nCost: 17.0\nTime 3.2",
                "# ours\nRoute #1: 1 2\nRoute #2: 3"
            })
    void readsSolFilesAsOtherSolversWriteThem(String text) {
        assertThat(PlanFiles.read(Samples.saved(folder, "other.sol", text), four))
                .isEqualTo(PlanFiles.read(Samples.path("four.sol"), four));
    }

    @Test
    void aSolFileKeepsUnservedPoints() {
        Plan full = PlanFiles.read(Samples.path("four.sol"), four);
        Plan part = full.toBuilder()
                .routes(full.routes().subList(0, 1))
                .addUnserved(new Unserved("4", Unserved.Reason.FLEET))
                .cost(13)
                .build();
        PlanFiles.write(four, part, folder.resolve("part.sol"));

        assertThat(PlanFiles.read(folder.resolve("part.sol"), four)).isEqualTo(part);
    }

    @Test
    void aStaleSolFileIsLeftToTheChecker() {
        Plan plan = PlanFiles.read(Samples.edited(folder, "four.sol", ": 3", ": 3 4"), four);

        assertThat(Checker.check(four, plan).faults()).extracting(Fault::rule).containsExactly(Rule.UNKNOWN_NAME);
    }

    @Test
    void refusesWhatASolFileCannotHoldOrIsNoPlan() {
        assertThatThrownBy(() -> PlanFiles.requireWritable(everything, folder.resolve("plan.sol")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot hold vehicle types");
        assertThatThrownBy(() -> PlanFiles.read(Samples.saved(folder, "note.sol", "Dear driver"), four))
                .hasMessageContaining("is not a plan");
        assertThatThrownBy(() -> PlanFiles.read(Samples.edited(folder, "four.sol", ": 3", ": 0 3 0"), four))
                .hasMessageContaining("line 2: customers count from 1");
    }
}
