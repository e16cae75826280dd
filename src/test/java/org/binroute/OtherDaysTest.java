package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.Replans.broken;
import static org.binroute.Replans.ids;
import static org.binroute.Replans.on;
import static org.binroute.Replans.options;
import static org.binroute.Replans.plan;
import static org.binroute.Replans.route;

import java.util.List;
import java.util.stream.IntStream;
import org.binroute.check.Rule;
import org.binroute.model.AsOf;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;

/** What re-planning one day does to the rest of a week, on the street of {@link DayUnderWayTest}. */
class OtherDaysTest {
    private final Sketch sketch = new Sketch();

    OtherDaysTest() {
        sketch.problem.addSeparationSite(SeparationSite.builder("site").at(0, 0).build());
    }

    @Test
    void aPointThatMondayCannotServeGetsALaterDay() {
        sketch.problem.days(List.of("Mon", "Tue"));
        IntStream.rangeClosed(1, 3).forEach(x -> sketch.bin(x, 0));
        Problem problem = sketch.build(Sketch.truck(9).count(1));
        Plan start = plan(on("Mon", route(0, "p0 p1 site")), on("Tue", route(0, "p2 site")));

        Plan kept = Runs.solve(problem, options(start, 0.5).day("Mon"));
        Plan broken = Runs.solve(problem, options(start, 0.5).retire(1));

        assertThat(kept.routes()).isEqualTo(start.routes());
        assertThat(broken.asOf()).contains(new AsOf(0.5, "Mon"));
        assertThat(ids(broken, 1)).containsExactlyInAnyOrder("p1", "p2", "site");
        assertThat(Runs.solve(problem, options(broken, 0.5).day("Tue")).routes())
                .noneMatch(Route::retired);
    }

    @Test
    void aPointThatIsServedOutOfTurnGetsTheDaysThatSuitThatVisit() {
        sketch.problem.days(List.of("Mon", "Tue", "Wed", "Thu"));
        sketch.bin(1, 0);
        sketch.bin(2, 0).frequency(2);
        sketch.bin(3, 0).patterns(List.of(List.of("Tue")));
        Problem problem = sketch.build(Sketch.truck(9).count(1));
        Plan start =
                plan(on("Mon", route(0, "p0 site")), on("Tue", route(0, "p1 p2 site")), on("Thu", route(0, "p1 site")));

        Plan moved =
                Runs.solve(problem, options(start, 9).progress(Progress.of(1).withAt("p1")));
        Plan further =
                Runs.solve(problem, options(start, 9).progress(Progress.of(1).withAt("p2")));

        assertThat(daysOf(moved, "p1")).containsExactly("Mon", "Wed");
        assertThat(broken(problem, moved)).isEmpty();
        assertThat(daysOf(further, "p2")).containsExactly("Mon", "Tue");
        assertThat(broken(problem, further)).containsExactly(Rule.PATTERN);
        assertThat(daysOf(Runs.solve(problem, options(further, 0.5).day("Tue")), "p2"))
                .containsExactly("Tue");
    }

    @Test
    void aPointThatWasLeftOutAndIsServedAllTheSameGetsItsOtherVisit() {
        sketch.problem.days(List.of("Mon", "Tue"));
        sketch.bin(1, 0);
        sketch.bin(2, 0).frequency(2);
        sketch.bin(3, 0);
        Problem problem = sketch.build(Sketch.truck(9).count(1).maxPoints(1));
        Plan start = plan(on("Mon", route(0, "p0 site")), on("Tue", route(0, "p2 site")));
        Progress other = Progress.of(1).withDone(List.of("p0", "p1"));

        assertThat(daysOf(Runs.solve(problem, options(start, 9).progress(other)), "p1"))
                .containsExactly("Mon", "Tue");
    }

    @Test
    void whatAnEarlierDayHasBrokenIsMendedOnThatDay() {
        sketch.problem.days(List.of("Mon", "Tue"));
        IntStream.rangeClosed(1, 2).forEach(x -> sketch.bin(x, 0).frequency(2));
        Problem problem = sketch.build(Sketch.truck(9).count(2).maxPoints(1));
        Route first = on("Tue", route(0, "p0 site"));
        Route second = on("Tue", route(0, "p1 site"));

        Plan plan = Runs.solve(
                problem,
                options(plan(on("Mon", route(0, "p0 p1 site")), first, second), 9)
                        .day("Tue"));

        assertThat(plan.routes()).hasSize(4).contains(first, second);
        assertThat(plan.unserved()).isEmpty();
    }

    @Test
    void aTruckThatWasRetiredBeforeItsShiftWorksTheNextDay() {
        sketch.problem.days(List.of("Mon", "Tue"));
        IntStream.rangeClosed(1, 2).forEach(x -> sketch.bin(x, 0));
        Problem problem = sketch.build(Sketch.truck(9).count(1).shift(new TimeWindow(5, 99)));
        Plan start = plan(on("Mon", route(5, "p0 site")), on("Tue", route(5, "p1 site")));

        Plan monday = Runs.solve(problem, options(start, 1).retire(1));
        Plan tuesday = Runs.solve(problem, options(monday, 1).day("Tue"));

        assertThat(tuesday.routes()).hasSize(1);
        assertThat(tuesday.unserved()).isEmpty();
    }

    @Test
    void aPointThatMustChangeTrucksGoesToItsCrewOfOtherDays() {
        sketch.problem.days(List.of("Mon", "Tue")).crewChangeCost(50);
        sketch.bin(1, 0).patterns(List.of(List.of("Mon")));
        sketch.bin(2, 0).frequency(2);
        Problem problem = sketch.build(Sketch.truck(9).names(List.of("Ann", "Bo", "Cy")));
        Plan start = plan(
                on("Mon", route(0, "p0 p1 site")), on("Tue", route(0, "p1 site").withTruck(3)));

        Plan plan = Runs.solve(problem, options(start, 0.5).retire(1));

        assertThat(plan.truckNumbers()).containsExactly(1, 3, 3);
    }

    private static List<String> daysOf(Plan plan, String point) {
        return IntStream.range(0, plan.routes().size())
                .filter(r -> ids(plan, r).contains(point))
                .mapToObj(r -> plan.routes().get(r).day())
                .toList();
    }
}
