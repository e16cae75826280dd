package org.binroute.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.binroute.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Crews, locks and hours by day on a network, with a plan that is worked out on paper. */
class CrewRuleTest {
    private static final String PROBLEM = "crews.json";
    private static final String PLAN = "crews.plan.json";

    @TempDir
    Path folder;

    /** Each day drives 1 + 2 + 2 + 1, in 8 minutes. Two trucks are owned, and share the high street. */
    @Test
    void pricesCrewChangesAndOwnershipApartFromRunning() {
        Verdict verdict = check(Samples.path(PROBLEM), Samples.path(PLAN));

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.costs()).isEqualTo(new Costs(12, 0, 0, 0, 0, 0, 0, 0, 7, 100));
        assertThat(verdict.costs().running()).isEqualTo(12);
        assertThat(verdict.crewKeptShare()).hasValue(0);

        Verdict oneCrew = check(Samples.path(PROBLEM), Samples.edited(folder, PLAN, "\"truck\": 2", "\"truck\": 1"));
        assertThat(oneCrew.cost()).isEqualTo(12 + 50);
        assertThat(oneCrew.crewKeptShare()).hasValue(1);
    }

    @Test
    void fuelIsKnownOnlyIfEveryTruckHasItsFactors() {
        Problem problem = ProblemFiles.read(Samples.path(PROBLEM));
        Footprint cycle = Footprint.of(problem, check(Samples.path(PROBLEM), Samples.path(PLAN)));
        Path withVan = Samples.edited(folder, PLAN, "\"truck\", \"day\": \"Tue\"", "\"van\", \"day\": \"Tue\"");

        assertThat(cycle.perYear(problem))
                .contains(new Footprint(
                        1200, 1200, OptionalDouble.of(16 / 60.0 * 100), Map.of("l", 1000.0), OptionalDouble.of(2000)));
        assertThat(cycle.perYear(problem.toBuilder().cyclesPerYear(null).build()))
                .isEmpty();
        assertThat(Footprint.of(problem, check(Samples.path(PROBLEM), withVan)).co2())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "truck": 1          | "truck": 2            | route 1, stop 2: inn is locked to South [lock]
            "truck", "truck": 1 | "van"                 | route 1, stop 2: inn is locked to a truck of the type van [lock]
            ["inn", "a"]        | ["a", "inn"]          | route 1, stop 2: inn is locked to come after a [lock]
            ["inn", "a"]        | ["high street", "a"]  | route 1, stop 3: a is locked to come directly after high street [lock]
            "order": "direct"   | "closed": true        | route 1, stop 1: high street is not part of the closed round of inn [lock]
            "day": "Mon"        | "day": "Tue"          | route 1, stop 2: inn is locked to Tue [lock]
            ["North", "South"]  | ["North"]             | route 2: truck has no truck 2 [truck]
            "Mon": [[0, 60]],   | ''                    | route 1, stop 2: inn is closed on Mon [time-window]
            """)
    void refusesThePlanUnderAStricterProblem(String old, String replacement, String firstFault) {
        assertThat(check(Samples.edited(folder, PROBLEM, old, replacement), Samples.path(PLAN))
                        .faults())
                .first()
                .hasToString(firstFault);
    }

    @Test
    void aTruckDrivesOneRouteADay() {
        Path twice = Samples.edited(folder, PLAN, "\"Tue\", \"truck\": 2", "\"Mon\", \"truck\": 1");

        assertThat(check(Samples.path(PROBLEM), twice).faults())
                .map(Fault::toString)
                .contains("route 2: North already drives route 1 [truck]");
    }

    @Test
    void aFaultHasItsPlaceAndAmountAndThePlanIsStillPriced() {
        Path problem = Samples.edited(folder, PROBLEM, "[[0, 60]]", "[[0, 0.5]]");

        Verdict verdict = check(problem, Samples.path(PLAN));

        assertThat(verdict.faults())
                .containsExactly(
                        new Fault(Rule.TIME_WINDOW, 1, 2, "inn", 2.5, "reaches inn at 3, after it closes at 0.5"));
        assertThat(verdict.cost()).isEqualTo(119);
        assertThat(verdict.routes().get(0).steps()).map(Step::stop).containsExactly(1, 2, 3, 0);
    }

    private static Verdict check(Path problemFile, Path planFile) {
        Problem problem = ProblemFiles.read(problemFile);
        return Checker.check(problem, PlanFiles.read(planFile, problem));
    }
}
