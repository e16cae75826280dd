package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.Break;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;
import org.binroute.search.solution.Snapshot;
import org.junit.jupiter.api.Test;

/** Days that can be re-planned on paper. Point {@code pN} lies at N + 1 on a street, and the site at the depot. */
class DayUnderWayTest {
    private final Sketch sketch = new Sketch();

    DayUnderWayTest() {
        sketch.problem.addSeparationSite(SeparationSite.builder("site").at(0, 0).build());
    }

    @Test
    void aNewPointIsServedButNotOnTheWayThatIsPast() {
        Problem problem = street(4, Sketch.truck(9).count(1));
        Plan start = plan(route(0, "p1 p3 site"));

        Plan plan = replan(problem, start, 2.5);

        assertThat(ids(plan, 0)).startsWith("p1", "p3").contains("p0", "p2");
        assertThat(plan.cost()).isEqualTo(8);
    }

    @Test
    void aTruckThatLeavesAtThatVeryMomentKeepsItsNextStop() {
        Problem problem = street(3, Sketch.truck(9).count(1));
        Plan start = plan(route(5, "p2 p0 p1 site"));

        assertThat(replan(problem, start, 8).cost()).isEqualTo(8);
        assertThat(replan(problem, start, 7.9).cost()).isEqualTo(6);
    }

    @Test
    void beforeAllNoTruckLeavesEarlierAndAfterAllNothingChanges() {
        Problem problem = street(3, Sketch.truck(9).count(1));
        Plan start = plan(route(5, "p2 p0 p1 site"));

        Plan early = replan(problem, start, 4);

        assertThat(early.cost()).isEqualTo(6);
        assertThat(early.routes().get(0).departure()).isGreaterThanOrEqualTo(4);
        assertThat(replan(problem, start, 1e15).routes()).isEqualTo(start.routes());
    }

    @Test
    void aCompartmentThatWasCompactedEarlyCannotBeCompactedAgain() {
        Problem problem = street(5, Sketch.truck(4).count(1).compactionRatio(0.5));
        Stop early = new Stop.Visit("p0", false, List.of("waste"));
        Plan start = plan(new Route("truck", 0, List.of(early, new Stop.Visit("site"))));

        // Half a unit is aboard, so the other four do not fit, and the truck unloads first.
        assertThat(replan(problem, start, 0.5).cost()).isEqualTo(2 + 10);
        assertThat(replan(problem, plan(route(0, "p0 site")), 0.5).cost()).isEqualTo(10);
    }

    @Test
    void theRoomThatACompactionFreedStaysFree() {
        Problem problem = street(5, Sketch.truck(4).count(1).compactionRatio(0.5));
        Stop second = new Stop.Visit("p1", false, List.of("waste"));
        Plan start = plan(new Route("truck", 0, List.of(new Stop.Visit("p0"), second, new Stop.Visit("site"))));

        assertThat(replan(problem, start, 1.5).cost()).isEqualTo(10);
    }

    @Test
    void theWaterThatWasUsedIsGoneAndSoAreTheWashesThatWereSkipped() {
        sketch.problem
                .washing(new Washing(1, 1))
                .addWaterStation(
                        WaterStation.builder("tap").at(3, 0).refillCost(7).build());
        Problem problem = street(4, Sketch.truck(9).count(1).tank(2));
        Stop washed = new Stop.Visit("p1", true, List.of());
        Plan start = plan(new Route("truck", 0, List.of(new Stop.Visit("p0"), washed, new Stop.Visit("site"))));

        Plan plan = replan(problem, start, 1.5);

        assertThat(ids(plan, 0)).startsWith("p0", "p1").contains("tap");
        assertThat(plan.cost()).isEqualTo(8 + 7);
    }

    @Test
    void aRetiredTruckUnloadsAndASpareOneTakesOver() {
        Problem problem = street(3, Sketch.truck(9).count(2));
        Plan start = plan(route(0, "p0 p1 p2 site"));

        Plan plan = Runs.solve(problem, options(start, 0.5).retire(1));

        assertThat(ids(plan, 0)).containsExactly("p0", "site");
        assertThat(ids(plan, 1)).containsExactlyInAnyOrder("p1", "p2", "site");
        assertThat(plan.routes().get(1).departure()).isEqualTo(0.5);
    }

    @Test
    void aTruckThatIsRetiredAtHomeNeverLeaves() {
        Problem problem = street(2, Sketch.truck(1).count(2).maxPoints(1));
        Plan start = plan(route(0, "p0 site"), route(0, "p1 site"));

        Plan plan = Runs.solve(problem, Runs.options(200).start(start).retire(1));

        assertThat(plan.truckNumbers()).containsExactly(2);
        assertThat(plan.unserved()).extracting(Unserved::reason).containsExactly(Unserved.Reason.FLEET);
    }

    @Test
    void aCancelledPointIsDroppedUnlessItIsPast() {
        Problem problem = street(2, Sketch.truck(9));
        Plan start = plan(route(0, "p0 gone p1 site"));

        assertThat(ids(replan(problem, start, 0.5), 0)).containsExactly("p0", "p1", "site");
        assertRefuses(problem, options(start, 1), "route 1 of the start plan has already called at 'gone'");
        assertRefuses(problem, options(plan(route(0, "p0 site gone")), 9), "already called at 'gone'");
    }

    @Test
    void aBreakThatClosedJustBeforeTheTruckLeftIsNotDue() {
        Problem problem = street(2, Sketch.truck(9).count(1).addBreak(new Break(new TimeWindow(4, 5), 30)));

        assertThat(ids(replan(problem, plan(route(5.0001, "p0 site")), 5.5), 0)).containsExactly("p0", "p1", "site");
    }

    @Test
    void aRouteWithoutStopsHasNotLeft() {
        Problem problem = street(1, Sketch.truck(9).count(1));

        assertThat(replan(problem, plan(new Route("truck", 0, List.of())), 3).unserved())
                .isEmpty();
    }

    @Test
    void aHundredNamedTrucksMayBeUnderWay() {
        VehicleType.Builder[] fleet = IntStream.range(0, 100)
                .mapToObj(i -> Sketch.truck(9).id("t" + i).count(1))
                .toArray(VehicleType.Builder[]::new);
        Problem problem = street(101, fleet);
        Plan start = plan(IntStream.range(0, 100)
                .mapToObj(i -> new Route("t" + i, 0, route(0, "p" + i + " site").stops()))
                .toArray(Route[]::new));

        assertThat(ids(replan(problem, start, 0.5), 99)).containsExactly("p99", "p100", "site");
    }

    @Test
    void moreTrucksUnderWayAreRefused() {
        Problem problem = street(101, Sketch.truck(9).count(101));
        Plan start = plan(IntStream.range(0, 101)
                .mapToObj(i -> route(0, "p" + i + " site"))
                .toArray(Route[]::new));

        assertRefuses(problem, options(start, 0.5), "at most 100 trucks under way");
    }

    @Test
    void aLateStopIsMendedWhileItLiesAheadAndRefusedOnceItIsPast() {
        sketch.bin(1, 0);
        sketch.bin(2, 0).addTimeWindow(new TimeWindow(0, 3));
        sketch.bin(3, 0);
        Problem problem = sketch.build(Sketch.truck(9).count(1));
        Plan start = plan(route(0, "p0 p2 p1 site"));

        assertThat(ids(replan(problem, start, 0.5), 0)).containsExactly("p0", "p1", "p2", "site");
        assertRefuses(problem, options(start, 3.5), "route 1, stop 3: reaches p1 at 4");
    }

    @Test
    void aPastThatHasBrokenALimitOfItsRouteIsRefused() {
        IntStream.rangeClosed(1, 3).forEach(x -> sketch.bin(x, 0));
        SolverOptions.Builder options = options(plan(route(0, "p0 p1 p2 site")), 2.5);

        assertRefuses(sketch.build(Sketch.truck(9).shift(new TimeWindow(1, 99))), options, "[shift]");
        assertRefuses(sketch.build(Sketch.truck(9).maxPoints(1)), options, "[max-points]");
        assertRefuses(sketch.build(Sketch.truck(9).maxDailyLoad(2)), options, "[max-daily-load]");
        assertRefuses(sketch.build(Sketch.truck(9).maxDistance(2)), options, "[max-distance]");
        assertRefuses(sketch.build(Sketch.truck(9).maxDuration(2)), options, "[max-duration]");
        assertRefuses(sketch.build(Sketch.truck(9).maxDuration(5)), options, "no way was found");
        assertRefuses(sketch.build(Sketch.truck(9).count(0)), options, "but the problem has 0");
        assertRefuses(sketch.build(Sketch.truck(9).id("van")), options, "the vehicle type 'truck'");
    }

    @Test
    void thereIsNoPlanSoFarWhileATruckHasNoWayHome() {
        Problem problem = street(3, Sketch.truck(9).maxDuration(5));
        SearchTask task =
                new SearchTask(new Tables(problem), options(plan(route(0, "p2 site")), 1).build());

        assertThat(task.planSoFar(Snapshot.empty(task.searched.instance))).isEmpty();
    }

    @Test
    void aWeekAndAnUnknownRouteAreRefused() {
        Problem problem = street(1, Sketch.truck(9));
        Plan start = plan(route(0, "p0 site"));
        Plan monday = plan(new Route("truck", 0, start.routes().get(0).stops(), "Mon"));

        assertRefuses(problem, options(start, 1).retire(2), "cannot retire route 2: the start plan has routes 1 to 1");
        assertRefuses(problem, options(monday, 1), "is for the day 'Mon'");
        assertRefuses(problem.toBuilder().days(List.of("Mon", "Tue")).build(), options(monday, 1), "has 2 days");
        assertThat(replan(problem.toBuilder().days(List.of("Mon")).build(), monday, 0.5))
                .extracting(Plan::routes)
                .isEqualTo(monday.routes());
    }

    private Problem street(int points, VehicleType.Builder... fleet) {
        IntStream.rangeClosed(1, points).forEach(x -> sketch.bin(x, 0));
        return sketch.build(fleet);
    }

    private static Route route(double departure, String ids) {
        return new Route(
                "truck",
                departure,
                Stream.of(ids.split(" ")).<Stop>map(Stop.Visit::new).toList());
    }

    private static Plan plan(Route... routes) {
        return Plan.builder("sketch").routes(List.of(routes)).build();
    }

    private static SolverOptions.Builder options(Plan start, double from) {
        return Runs.options(300).start(start).from(from);
    }

    private static Plan replan(Problem problem, Plan start, double from) {
        return Runs.solve(problem, options(start, from));
    }

    private static List<String> ids(Plan plan, int route) {
        return plan.routes().get(route).stops().stream()
                .map(stop -> ((Stop.Visit) stop).id())
                .toList();
    }

    private static void assertRefuses(Problem problem, SolverOptions.Builder options, String cause) {
        assertThatThrownBy(() -> Runs.solve(problem, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
