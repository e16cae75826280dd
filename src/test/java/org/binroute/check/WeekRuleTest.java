package org.binroute.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Directions, planner rules and the week, on a plan that is worked out on paper. */
class WeekRuleTest {
    private static final String PROBLEM = "week.json";
    private static final String PLAN = "week.plan.json";

    @TempDir
    Path folder;

    /** The truck drives 3 + 4 + 5 and serves for 1; the van drives 4, in 6 / 2, and serves for 3. */
    @Test
    void pricesEveryPart() {
        Verdict verdict = check(Samples.path(PROBLEM), Samples.path(PLAN));

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.costs()).isEqualTo(new Costs(16, 0, 0, 0, 0, 2 * (13 - 10), 7, 0.5 * (13 + 6), 0, 0));
        assertThat(verdict.totals()).isEqualTo(new Totals(16, 19, 2, 2, 0, 0, 0, 2));
        assertThat(verdict.routes().get(0).steps())
                .map(step -> step.approach().orElseThrow())
                .containsExactly("school east", "shop", "garage");
        assertThat(verdict.routes().get(1).steps())
                .map(step -> step.collected(0))
                .containsExactly(4.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "maxDistance": 12     | "maxDistance": 11   | route 1: drives 12, over the limit of 11 [max-distance]
            ["Mon", "Tue", "Thu"] | ["Tue"]             | route 1: truck does not work on Mon [working-day]
            "count": 1            | "count": 0          | plan: the number of routes for truck on Mon is 1, over the limit of 0 [fleet-size]
            "maxUnwashed": 1      | "maxUnwashed": 0    | plan: the number of unwashed points on Mon is 1, over the limit of 0 [max-unwashed]
            "frequency": 2        | "frequency": 3      | plan: school is visited on Mon, Wed, but its frequency is 3 [pattern]
            [["Mon"],             | [["Wed"],           | plan: shop is visited on Mon, which is not one of its patterns [pattern]
            "washFrequency": 1    | "washFrequency": 2  | plan: school is washed on 1 of its visits, but its washFrequency is 2 [wash-frequency]
            "skipCost": 7         | "priority": 7       | plan: farm is listed as skipped, but has no skipCost [not-optional]
            """)
    void refusesThePlanUnderAStricterProblem(String old, String replacement, String firstFault) {
        assertThat(check(Samples.edited(folder, PROBLEM, old, replacement), Samples.path(PLAN))
                        .faults())
                .first()
                .hasToString(firstFault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Wed"          | "Sun"         | route 2: names the day "Sun", but the problem has Mon, Tue, Wed, Thu [unknown-name]
            "day": "Wed",  | ''            | route 2: names no day, but the problem has Mon, Tue, Wed, Thu [unknown-name]
            "Wed"          | "Mon"         | route 2, stop 1: school is visited again on Mon [visit-once]
            "Wed"          | "Thu"         | plan: school is visited on Mon, Thu, which is not as evenly spread as the fleet's working days allow [pattern]
            "Wed"          | "Thu"         | plan: after 3 days, the paper at school comes to 6, over the limit of 4 [bin-capacity]
            "Wed"          | "Thu"         | route 2, stop 1: paper overflows at school: the load is 6, over the limit of 4 [capacity]
            "school west"  | "school east" | route 2, stop 1: there is no road from yard to school east [road]
            "school east"  | "shop"        | route 1, stop 1: school has no approach "shop"; it has "school east", "school west" [approach]
            "approach"     | "way"         | route 1, stop 1: school needs an approach; it has "school east", "school west" [approach]
            """)
    void refusesAnEditedPlan(String old, String replacement, String fault) {
        assertThat(check(Samples.path(PROBLEM), Samples.edited(folder, PLAN, old, replacement))
                        .faults())
                .map(Fault::toString)
                .contains(fault);
    }

    @Test
    void aBreakAfterAnOpenEndIsNotTaken() {
        String rest = "\"breaks\": [{\"start\": [0, 5], \"duration\": 9}], \"openEnd\"";
        Verdict verdict = check(
                Samples.edited(folder, PROBLEM, "\"openEnd\"", rest),
                Samples.edited(folder, PLAN, "west\"}", "west\"}, {\"break\": 0}"));

        assertThat(verdict.faults()).map(Fault::message).containsExactly("is out at 5 and does not take break 0");
    }

    private static Verdict check(Path problemFile, Path planFile) {
        Problem problem = ProblemFiles.read(problemFile);
        return Checker.check(problem, PlanFiles.read(planFile, problem));
    }
}
