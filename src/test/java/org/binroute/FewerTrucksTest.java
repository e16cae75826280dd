package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.Move;
import org.junit.jupiter.api.Test;

/** Doing with a truck fewer, and the reason for points that a limit on moves leaves out. */
class FewerTrucksTest {
    private final Sketch sketch = new Sketch();

    @Test
    void theSmallestRoundIsSharedOutAndNoSpareTruckComesIn() {
        Problem problem = street(1, 1, 1, 1, 1, 1, 1, 1);
        Plan today = plan(route(null, "p0 p2 p4"), route(null, "p1 p7"), route(null, "p3 p5 p6"));

        Plan plan = fewer(problem, today);

        assertThat(plan.truckNumbers()).containsExactly(1, 3);
        assertThat(plan.unserved()).isEmpty();
        assertThat(moved(problem, today, plan)).isEqualTo(2);
    }

    @Test
    void otherPointsMakeRoomWhereTheyMust() {
        // The 2 fits on neither truck until a 1 has changed sides.
        Problem problem = street(2, 1, 1, 1, 1, 1, 1);
        Plan today = plan(route(null, "p0"), route(null, "p1 p2 p3"), route(null, "p4 p5 p6"));

        Plan plan = fewer(problem, today);

        assertThat(plan.routes()).hasSize(2);
        assertThat(plan.unserved()).isEmpty();
        assertThat(moved(problem, today, plan)).isEqualTo(2);
    }

    @Test
    void inAWeekPointsMoveToAnotherDayAndALockedCrewStays() {
        sketch.problem
                .days(List.of("Mon", "Tue"))
                .locks(List.of(Lock.together(List.of("p4")).withTruck("truck", 2)));
        Problem problem = street(1, 1, 1, 1, 1, 1);
        Plan today = plan(route("Mon", "p0 p1"), route("Mon", "p2 p3 p4 p5"));

        Plan plan = fewer(problem, today);

        assertThat(plan.truckNumbers()).containsExactly(2, 2);
        assertThat(plan.unserved()).isEmpty();
        assertThat(moved(problem, today, plan)).isEqualTo(2);
    }

    @Test
    void aFleetThatIsTooSmallLeavesPointsOut() {
        Problem problem = street(3, 3);
        Plan today = plan(route(null, "p0"), route(null, "p1"));

        assertThat(fewer(problem, today).unserved())
                .extracting(Unserved::reason)
                .containsExactly(Unserved.Reason.FLEET);
        assertThatThrownBy(
                        () -> Runs.solve(problem, Runs.options(0).start(today).fewerTrucks(2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("uses 2 trucks");
    }

    @Test
    void onlyThePointsThatMoreMovesWouldServeBlameTheLimit() {
        IntStream.rangeClosed(1, 5).forEach(x -> sketch.bin(x, 0));
        Problem problem = sketch.build(Sketch.truck(2).count(2));
        Plan overloaded = plan(route(null, "p0 p1 p2 p3 p4"));

        Plan plan = Runs.solve(problem, Runs.options(300).start(overloaded).maxMoves(1));

        assertThat(plan.unserved())
                .extracting(Unserved::reason)
                .containsExactlyInAnyOrder(Unserved.Reason.MAX_MOVES, Unserved.Reason.FLEET);
    }

    private Problem street(double... waste) {
        IntStream.range(0, waste.length).forEach(i -> sketch.bin(i + 1, 0).waste(waste[i]));
        return sketch.build(Sketch.truck(4).count(5));
    }

    private static Plan fewer(Problem problem, Plan today) {
        return Runs.solve(problem, Runs.options(2000).start(today).fewerTrucks(1));
    }

    private static int moved(Problem problem, Plan today, Plan plan) {
        Comparison comparison = Comparison.of(problem, today, Checker.check(problem, plan));
        return comparison.count(Move.Kind.TRUCK) + comparison.count(Move.Kind.DAY);
    }

    private static Route route(String day, String ids) {
        return new Route(
                "truck", 0, Stream.of(ids.split(" ")).<Stop>map(Stop.Visit::new).toList(), day);
    }

    private static Plan plan(Route... routes) {
        return Plan.builder("today").routes(List.of(routes)).build();
    }
}
