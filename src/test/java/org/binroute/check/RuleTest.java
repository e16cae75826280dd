package org.binroute.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks one rule at a time, by one edit to a valid plan or to its problem. */
class RuleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "count": 1          | "count": 0            | plan: the number of routes for truck is 1, over the limit of 0 [fleet-size]
            [10, 10]            | [9.99999, 10]         | route 1, stop 4: paper overflows at school: the load is 10, over the limit of 9.99999 [capacity]
            [10, 10]            | [7, 10]               | route 1, stop 1: paper overflows at café: the load is 8, over the limit of 7 [capacity]
            "id": "kiln",       | "id": "kiln", "accepts": ["paper"], | route 1: returns to the depot with 3 of glass [return-empty]
            "tank": 10          | "tank": 9             | route 1, stop 1: washing café takes 10 of water, but the tank holds 9 [water]
            "id": "park",       | "id": "park", "mustWash": true, | route 1, stop 5: park must be washed [must-wash]
            "maxUnwashed": 1    | "maxUnwashed": 0      | plan: the number of unwashed points is 1, over the limit of 0 [max-unwashed]
            "maxDuration": 100  | "maxDuration": 58     | route 1: takes 59, over the limit of 58 [max-duration]
            [40, 60]            | [25, 34]              | route 1, stop 4: reaches school at 35, after it closes at 34 [time-window]
            [10, 200]           | [11, 200]             | route 1: leaves at 10, before its shift starts at 11 [shift]
            [10, 200]           | [10, 68]              | route 1: is back at 69, after its shift ends at 68 [shift]
            [30, 40]            | [20, 24]              | route 1, stop 3: break 0 starts at 25, after its latest start 24 [break]
            "duration": 5}      | "duration": 5}, {"start": [0, 68], "duration": 1} | route 1: is out at 68 and does not take break 1 [break]
            "payload": 13       | "payload": 12         | route 1, stop 4: the load at school weighs 13, over the limit of 12 [payload]
            ["truck"]           | ["van"]               | route 1, stop 4: truck may not serve school [allowed-vehicle]
            "maxPoints": 3      | "maxPoints": 2        | route 1: the number of points is 3, over the limit of 2 [max-points]
            "maxDailyLoad": 17  | "maxDailyLoad": 16    | route 1: collects 17, over the limit of 16 [max-daily-load]
            "fixedCost": 100    | "fixedCost": 100.02   | plan: claims to cost 276.5, but costs 276.52 [cost]
            """)
    void refusesThePlanUnderAStricterProblem(String old, String replacement, String firstFault) {
        assertThat(faultsOfEditedProblem(old, replacement)).first().hasToString(firstFault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [10, 10]            | [9.9999991, 3]
            "maxDuration": 100  | "maxDuration": 59
            [10, 200]           | [10, 69]
            [30, 40]            | [25, 25]
            [40, 60]            | [40, 40]
            "fixedCost": 100    | "fixedCost": 100.009
            "duration": 5}      | "duration": 5}, {"start": [0, 69], "duration": 1}, {"start": [0, 9], "duration": 1}
            """)
    void acceptsLimitsThatAreJustMet(String old, String replacement) {
        assertThat(faultsOfEditedProblem(old, replacement)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "truck"        | "lorry"        | route 1: the problem has no vehicle type "lorry" [unknown-name]
            "park"         | "pond"         | route 1, stop 5: the problem has no point, site or station "pond" [unknown-name]
            "park"         | "pond"         | plan: park is neither visited nor listed as unserved [visit-once]
            "park"         | "yard"         | route 1, stop 5: yard is a depot, and routes do not list their depot [unknown-name]
            "park"         | "school"       | route 1, stop 5: school is visited again [visit-once]
            ["paper"]      | ["tin"]        | route 1, stop 1: the problem has no waste type "tin" to compact [unknown-name]
            "break": 0     | "break": 1     | route 1, stop 3: truck has no break 1 [unknown-name]
            "id": "park"   | "break": 0     | route 1, stop 5: break 0 is taken twice [break]
            "id": "park"   | "id": "park", "compact": ["paper"] | route 1, stop 5: paper is compacted again at park before it is unloaded [compaction]
            "id": "tap"    | "id": "tap", "compact": ["glass"]  | route 1, stop 2: compacts at tap, which is not a collection point [compaction]
            "id": "park"   | "id": "park", "wash": true         | route 1, stop 5: washing park takes 10 of water, but the tank holds 0 [water]
            "unserved": [] | "unserved": [{"id": "park", "reason": "fleet"}] | plan: park is listed as unserved, but already appears in the plan [visit-once]
            "unserved": [] | "unserved": [{"id": "tap", "reason": "fleet"}]  | plan: the problem has no point "tap" to leave unserved [unknown-name]
            """)
    void refusesAnEditedPlan(String old, String replacement, String fault) {
        assertThat(faultsOfEditedPlan(old, replacement)).map(Fault::toString).contains(fault);
    }

    @Test
    void unloadingAllowsOnlyTheEmptiedCompartmentToBeCompactedAgain() {
        String twice =
                "{\"id\": \"park\", \"compact\": [\"glass\"]}, {\"id\": \"mill\"}, {\"id\": \"park\", \"compact\": [\"paper\", \"glass\"]";

        assertThat(faultsOfEditedPlan("{\"id\": \"park\"", twice))
                .filteredOn(fault -> fault.rule() == Rule.COMPACTION)
                .extracting(Fault::message)
                .containsExactly("glass is compacted again at park before it is unloaded");
    }

    private List<Fault> faultsOfEditedProblem(String old, String replacement) {
        Problem problem = ProblemFiles.read(Samples.edited(folder, "everything.json", old, replacement));
        return Checker.check(problem, Samples.planForEverything()).faults();
    }

    private List<Fault> faultsOfEditedPlan(String old, String replacement) {
        Problem problem = Samples.everything();
        Plan plan = PlanFiles.read(Samples.edited(folder, "everything.plan.json", old, replacement), problem);
        return Checker.check(problem, plan).faults();
    }
}
