package org.binroute.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Lock;
import org.binroute.model.Problem;
import org.binroute.model.Washing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The crew leaves at 400 and is at p1 until 701, past its latest lunch at 690. Its shift ends at 840. */
class UnderWayTest {
    private static final Problem LATE = ProblemFiles.read(Path.of("src/test/resources/cases/under-way/late-crew.json"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            680 | ''       | p1 lunch p2 p3 p4 tip          | 1 | break      | ''
            695 | ''       | p1 lunch p2 p3 p4 tip          | 1 | ''         | break
            710 | ''       | p1 p2 p3 p4 tip                | 2 | break      | ''
            710 | ''       | p1 p2 lunch p3 p4 tip          | 2 | ''         | break
            710 | ''       | p1 p2+90 lunch p3 p4 tip       | 2 | shift      | break
            880 | ''       | p1 p2+90 p3 p4 tip             | 5 | ''         | shift break
            400 | ''       | p1-70 lunch p2 p3 p4 tip       | 1 | ''         | ''
            710 | retired  | p1 p2 tip                      | 2 | ''         | break
            710 | retired  | p1 p2 lunch p3 tip             | 2 | retired    | break
            710 | stranded | p1 p2                          | 2 | ''         | break
            710 | stranded | p1 p2 tip                      | 2 | stranded   | break
            710 | ''       | p1 p2                          | 2 | return-empty | break
            703 | ''       | p1 tip yard lunch p2 tip       | 3 | ''         | break
            702 | ''       | p1 tip yard lunch p2 tip       | 2 | unknown-name | break
            """)
    void thePastIsListedAndIsNoFault(int asOf, String flag, String stops, int past, String faults, String listed) {
        Verdict verdict = check(LATE, asOf, flag, stops);

        assertThat(verdict.routes().get(0).pastStops()).isEqualTo(past);
        assertThat(rules(verdict.faults())).isEqualTo(faults);
        assertThat(rules(verdict.pastFaults())).isEqualTo(listed);
    }

    @Test
    void aStrandedTruckDoesNotDriveHome() {
        assertThat(check(LATE, 710, "stranded", "p1 p2").cost()).isEqualTo(Math.sqrt(2) + 1);
    }

    @Test
    void aLockIsExcusedOnlyOnceThePastHasBrokenIt() {
        Problem locked = LATE.toBuilder()
                .locks(List.of(Lock.together(List.of("p2", "p1")).withOrder(Lock.Order.KEPT)))
                .build();

        assertThat(rules(check(locked, 695, "", "p1 lunch p2 tip").faults())).isEqualTo("lock");
        assertThat(rules(check(locked, 710, "", "p1 lunch p2 tip").faults())).isEmpty();
        assertThat(rules(check(locked, 710, "", "p1 lunch p2 tip").pastFaults()))
                .isEqualTo("break lock");
    }

    @Test
    void theStopsAheadStillKeepABrokenLockAmongThemselves() {
        Problem locked = LATE.toBuilder()
                .locks(List.of(Lock.together(List.of("p2", "p1", "p3", "p4")).withOrder(Lock.Order.KEPT)))
                .build();

        assertThat(rules(check(locked, 710, "", "p1 lunch p2 p3 p4 tip").faults()))
                .isEmpty();
        assertThat(rules(check(locked, 710, "", "p1 lunch p2 p4 p3 tip").faults()))
                .isEqualTo("lock");
    }

    @Test
    void missedWashesAreExcusedWhileNoMoreAreMissed() {
        Problem washed = LATE.toBuilder().washing(new Washing(0, 0)).build();

        assertThat(rules(check(washed, 695, "", "p1 lunch p2 tip").faults())).isEqualTo("max-unwashed");
        assertThat(rules(check(washed, 710, "", "p1 lunch p2 tip").faults())).isEmpty();
    }

    private static String rules(List<Fault> faults) {
        return faults.stream()
                .filter(fault -> fault.rule() != Rule.VISIT_ONCE)
                .map(fault -> fault.rule().label())
                .collect(Collectors.joining(" "));
    }

    private static Verdict check(Problem problem, int asOf, String flag, String stops) {
        String plan = "{'asOf': %d, 'routes': [{'vehicleType': 't', 'departure': 400, %s 'stops': [%s]}]}"
                .formatted(
                        asOf,
                        flag.isEmpty() ? "" : "'" + flag + "': true,",
                        Stream.of(stops.split(" ")).map(UnderWayTest::stop).collect(Collectors.joining(", ")));
        byte[] json = plan.replace('\'', '"').getBytes(UTF_8);
        return Checker.check(problem, PlanFiles.read(new ByteArrayInputStream(json), "plan", problem));
    }

    /** As in "p2+90", which is p2 with a delay. */
    private static String stop(String word) {
        String[] parts = word.split("\\+|(?=-)", 2);
        return word.equals("lunch")
                ? "{'break': 0}"
                : "{'id': '" + parts[0] + "', 'delay': " + (parts.length > 1 ? parts[1] : "0") + "}";
    }
}
