package org.binroute.report.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;

/** On a grid with rows of a hundred, p0, p4 and p400 form a triangle with p101 inside and p2 on its edge. */
class OverlapTest {
    private final Problem problem =
            Sample.grid(500).problem().toBuilder().days(List.of("Mon", "Tue")).build();

    @Test
    void countsThePointsInsideAnotherRouteOfTheSameDay() {
        Verdict verdict = verdict(route("Mon", "p0", "p4", "p400"), route("Mon", "p101", "p2", "p50"));

        assertThat(Overlap.of(problem, verdict)).isEqualTo(new Overlap(1, 6));
    }

    @Test
    void routesOfOtherDaysDoNotCount() {
        Verdict verdict = verdict(route("Mon", "p0", "p4", "p400"), route("Tue", "p101"));

        assertThat(Overlap.of(problem, verdict)).isEqualTo(new Overlap(0, 4));
    }

    @Test
    void theSpreadIsTheWidestWithinADay() {
        Verdict verdict = verdict(route("Mon", "p0"), route("Tue", "p19"), route("Mon", "p4"), route("Tue", "p20"));

        assertThat(DurationSpread.of(verdict)).isEqualTo(new DurationSpread(2, 42, 8));
    }

    private Verdict verdict(Route... routes) {
        return Checker.check(
                problem, Plan.builder("grid").routes(List.of(routes)).build());
    }

    private static Route route(String day, String... points) {
        return new Route(
                "truck", 0, Stream.of(points).<Stop>map(Stop.Visit::new).toList(), day);
    }
}
