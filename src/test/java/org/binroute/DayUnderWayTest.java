package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.binroute.Replans.assertRefuses;
import static org.binroute.Replans.broken;
import static org.binroute.Replans.ids;
import static org.binroute.Replans.options;
import static org.binroute.Replans.past;
import static org.binroute.Replans.plan;
import static org.binroute.Replans.replan;
import static org.binroute.Replans.route;
import static org.binroute.Replans.steps;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.binroute.check.Rule;
import org.binroute.model.Break;
import org.binroute.model.DistanceRule;
import org.binroute.model.Limits;
import org.binroute.model.Lock;
import org.binroute.model.Network;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Progress.State;
import org.binroute.model.Route;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;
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
    void aCitysFleetMayBeUnderWay() {
        Problem problem = street(251, Sketch.truck(9).count(250));
        Plan start = plan(IntStream.range(0, 250)
                .mapToObj(i -> route(0, "p" + i + " site"))
                .toArray(Route[]::new));

        assertThat(ids(replan(problem, start, 0.5), 249)).containsExactly("p249", "p250", "site");
    }

    @Test
    void moreTrucksThanAProblemMayHaveTypesAreRefused() {
        int trucks = Limits.MAX_VEHICLE_TYPES + 1;
        Problem problem = street(trucks, Sketch.truck(9).count(trucks));
        Plan start = plan(IntStream.range(0, trucks)
                .mapToObj(i -> route(0, "p" + i + " site"))
                .toArray(Route[]::new));

        assertRefuses(problem, options(start, 0.5), "at most 1000 trucks under way");
    }

    @Test
    void aLateStopIsMendedWhileItLiesAheadAndListedOnceItIsPast() {
        sketch.bin(1, 0);
        sketch.bin(2, 0).addTimeWindow(new TimeWindow(0, 3));
        sketch.bin(3, 0);
        Problem problem = sketch.build(Sketch.truck(9).count(1));
        Plan start = plan(route(0, "p0 p2 p1 site"));

        assertThat(ids(replan(problem, start, 0.5), 0)).containsExactly("p0", "p1", "p2", "site");
        assertThat(broken(problem, replan(problem, start, 3.5))).containsExactly(Rule.TIME_WINDOW);
    }

    @Test
    void aTruckThatIsPastALimitOfItsRouteGoesHome() {
        IntStream.rangeClosed(1, 4).forEach(x -> sketch.bin(x, 0));
        Plan start = plan(route(0, "p0 p1 p2 p3 site"));
        Map.of(
                        Rule.MAX_POINTS, Sketch.truck(9).maxPoints(1),
                        Rule.MAX_DAILY_LOAD, Sketch.truck(9).maxDailyLoad(2),
                        Rule.MAX_DISTANCE, Sketch.truck(9).maxDistance(2),
                        Rule.MAX_DURATION, Sketch.truck(9).maxDuration(5),
                        Rule.SHIFT, Sketch.truck(9).shift(new TimeWindow(0, 2)))
                .forEach((rule, truck) -> {
                    Problem problem = sketch.build(truck.count(1));
                    Plan plan = replan(problem, start, 2.5);

                    assertThat(ids(plan, 0)).containsExactly("p0", "p1", "p2", "site");
                    assertThat(broken(problem, plan)).containsExactly(rule);
                });
        assertRefuses(sketch.build(Sketch.truck(9).count(0)), options(start, 2.5), "but the problem has 0");
        assertRefuses(sketch.build(Sketch.truck(9).id("van")), options(start, 2.5), "the vehicle type 'truck'");
    }

    @Test
    void aTruckThatIsExcusedOnItsWayHomeTakesNoPointFromASpareOne() {
        Problem problem = street(4, Sketch.truck(9).count(2).maxPoints(2).fixedCost(1));

        Plan plan = replan(problem, plan(route(0, "p0 p1 p2 site")), 4);

        assertThat(ids(plan, 1)).containsExactly("p3", "site");
    }

    @Test
    void aTruckThatHasLeftBeforeItsShiftOrIsOverloadedGoesOn() {
        Plan start = plan(route(0, "p0 p1 p2 p3 site"));
        Problem early = street(4, Sketch.truck(9).count(1).shift(new TimeWindow(1, 99)));
        Problem small = sketch.build(Sketch.truck(2).count(1));

        assertThat(ids(replan(early, start, 2.5), 0)).containsExactly("p0", "p1", "p2", "p3", "site");
        assertThat(ids(replan(small, start, 2.5), 0)).containsExactly("p0", "p1", "p2", "site", "p3", "site");
    }

    @Test
    void aCrewThatHasMissedItsLunchTakesItAtOnce() {
        Problem problem = street(4, Sketch.truck(9).count(1).addBreak(new Break(new TimeWindow(1, 1.5), 30)));

        Plan plan = replan(problem, plan(route(0, "p0 p1 p2 p3 site")), 2.5);

        assertThat(plan.routes().get(0).stops().indexOf(new Stop.Rest(0))).isEqualTo(3);
        assertThat(plan.unserved()).isEmpty();
        assertThat(broken(problem, plan)).containsExactly(Rule.BREAK);
    }

    @Test
    void aBreakThatWouldCloseDuringThePresentStopComesBeforeIt() {
        Problem problem = street(4, Sketch.truck(9).count(1).addBreak(new Break(new TimeWindow(2, 2.75), 30)));

        Plan plan = replan(problem, plan(route(0, "p0 p1 p2 p3 site")), 2.5);

        assertThat(plan.routes().get(0).stops().indexOf(new Stop.Rest(0))).isEqualTo(2);
        assertThat(plan.unserved()).isEmpty();
        assertThat(broken(problem, plan)).isEmpty();
    }

    @Test
    void aBreakdownIsRememberedWhetherTheTruckHasLeftOrNot() {
        Problem problem = street(4, Sketch.truck(9).count(2));
        Plan start = plan(route(0, "p0 p1 site"), route(50, "p2 p3 site"));

        Plan first = Runs.solve(problem, options(start, 0.5).retire(1).retire(2));
        Plan second = replan(problem, first, 20);

        assertThat(second.routes()).allMatch(Route::retired).hasSize(2);
        assertThat(second.unserved()).extracting(Unserved::id).containsExactlyInAnyOrder("p1", "p2", "p3");
        assertThat(Runs.solve(problem, Runs.options(50).start(second))).isEqualTo(second);
        assertRefuses(problem, options(second, 19), "records the day up to 20");
    }

    @Test
    void aTruckThatIsHomeTakesOverFromOneThatIsStranded() {
        Problem problem = street(6, Sketch.truck(9).count(2));
        Plan start = plan(route(0, "p0 site"), route(0, "p1 p2 p3 p4 p5 site"));

        Plan plan =
                Runs.solve(problem, options(start, 3.5).progress(Progress.of(2).withState(State.STRANDED)));

        assertThat(ids(plan, 1)).containsExactly("p1", "p2", "p3");
        assertThat(plan.routes().get(1).stranded()).isTrue();
        assertThat(ids(plan, 0)).startsWith("p0", "site", "depot").contains("p4", "p5");
        assertThat(steps(problem, plan).get(2).end()).isCloseTo(3.5, within(0.01));
    }

    @Test
    void aLoadedTruckIsStrandedOnceEverySiteHasClosed() {
        sketch.problem.separationSites(List.of(SeparationSite.builder("site")
                .at(0, 0)
                .addTimeWindow(new TimeWindow(0, 5))
                .build()));
        Problem problem = street(2, Sketch.truck(9).count(1));

        Plan plan = Runs.solve(
                problem,
                options(plan(route(0, "p0 p1 site")), 6).progress(Progress.of(1).withAt("p0")));

        assertThat(plan.routes().get(0).stranded()).isTrue();
        assertThat(ids(plan, 0)).containsExactly("p0");
    }

    @Test
    void aDelayPutsTheTruckWhereThePlanHadItSoMuchEarlier() {
        Problem problem = street(6, Sketch.truck(9).count(1));
        Plan start = plan(route(0, "p0 p1 p2 p3 p4 p5 site"));

        Plan late =
                Runs.solve(problem, options(start, 4.5).progress(Progress.of(1).withDelay(3)));
        Plan early =
                Runs.solve(problem, options(start, 2.5).progress(Progress.of(1).withDelay(-2)));

        assertThat(past(problem, late)).containsExactly("p0", "p1");
        assertThat(steps(problem, late).get(1).arrival()).isEqualTo(2 + 3);
        assertThat(past(problem, early)).containsExactly("p0", "p1", "p2", "p3", "p4");
        assertThat(steps(problem, early).get(4).arrival()).isCloseTo(5 - 2, within(0.01));
    }

    @Test
    void aTruckThatIsAheadWaitsForAStopToOpen() {
        sketch.bin(1, 0);
        sketch.bin(2, 0).addTimeWindow(new TimeWindow(5, 99));
        sketch.bin(3, 0);
        Problem problem = sketch.build(Sketch.truck(9).count(1));
        Plan start = plan(route(0, "p0 p1 p2 site"));

        Plan plan =
                Runs.solve(problem, options(start, 4).progress(Progress.of(1).withDelay(-1.5)));

        assertThat(past(problem, plan)).containsExactly("p0", "p1");
    }

    @Test
    void aStopThatHasNotOpenedStaysAheadOfATruckThatIsPastIt() {
        sketch.bin(1, 0);
        sketch.bin(2, 0).addTimeWindow(new TimeWindow(50, 99));
        sketch.bin(3, 0);
        Problem problem = sketch.build(Sketch.truck(9).count(1));
        Plan start = plan(route(0, "p0 p1 p2 site"));
        Progress truck = Progress.of(1);

        Map.of(
                        truck.withAt("p2"), List.of("p0", "p2"),
                        truck.withDone(List.of("p0", "p1", "p2")), List.of("p0", "p2"),
                        truck.withDone(List.of("p0", "p1")), List.of("p0"),
                        truck.withAt("depot"), List.of("p0", "p2", "site", "depot"))
                .forEach((news, past) -> {
                    Plan plan = Runs.solve(problem, options(start, 4).progress(news));

                    assertThat(past(problem, plan)).isEqualTo(past);
                    assertThat(plan.unserved()).isEmpty();
                });
    }

    @Test
    void aMissedPointMayStayInTheNewsOnceAnotherTruckHasIt() {
        Problem problem = street(2, Sketch.truck(9).count(2));
        Progress news = Progress.of(1).withAt("p1").withMissed(List.of("p0")).withState(State.RETIRED);
        Plan first =
                Runs.solve(problem, options(plan(route(0, "p0 p1 site")), 2).progress(news));

        assertThat(ids(Runs.solve(problem, options(first, 2.5).progress(news)), 1))
                .containsExactly("p0", "site");
    }

    @Test
    void aTruckThatIsLateToLeaveDoesNotLeaveSooner() {
        Problem problem = street(1, Sketch.truck(9).count(1));

        Plan plan = Runs.solve(
                problem,
                options(plan(route(2, "p0 site")), 4).progress(Progress.of(1).withDelay(30)));

        assertThat(plan.routes().get(0).departure()).isEqualTo(32);
    }

    @Test
    void whatIsDoneIsPastAndWhatIsMissedIsServedLater() {
        Problem problem = street(6, Sketch.truck(9).count(2));
        Plan start = plan(route(0, "p0 p1 site p2 p3 p4 site"), route(90, "p5 site"));
        Progress truck = Progress.of(1);

        Plan missed = Runs.solve(
                problem, options(start, 20).progress(truck.withAt("p3").withMissed(List.of("p1"))));
        Plan done = Runs.solve(problem, options(start, 20).progress(truck.withDone(List.of("p0", "p1", "p2", "p5"))));
        Plan home = Runs.solve(
                problem,
                options(start, 20).progress(truck.withDone(List.of("p1")).withAt("depot")));

        assertThat(past(problem, missed)).containsExactly("p0", "site", "p2", "p3");
        assertThat(past(problem, done)).containsExactly("p0", "p1", "site", "p2", "p5");
        assertThat(past(problem, home)).startsWith("p1").doesNotContain("p0", "p2");
        assertThat(List.of(missed, done, home)).allMatch(plan -> plan.unserved().isEmpty());
    }

    @Test
    void progressThatContradictsItselfIsRefused() {
        Problem problem = street(2, Sketch.truck(9));
        Plan start = plan(route(0, "p0 site"), route(0, "p1 site"));
        Progress first = Progress.of(1).withDone(List.of("p0"));

        assertRefuses(
                problem,
                options(start, 1).progress(first).progress(Progress.of(2).withAt("p0")),
                "also by route");
        assertRefuses(problem, options(start, 1).progress(first.withMissed(List.of("p0"))), "also missed");
        assertRefuses(problem, options(start, 1).progress(first.withMissed(List.of("p1"))), "none of its points");
        assertRefuses(problem, options(start, 1).progress(first.withAt("p9")), "'p9', which the problem lacks");
        assertRefuses(problem, Runs.options(0).start(start).progress(first), "needs the time of day");
    }

    @Test
    void aLockThatIsBegunStaysWithItsTruck() {
        sketch.problem.locks(List.of(Lock.together(List.of("p0", "p3", "p1")).withOrder(Lock.Order.DIRECT)));
        Problem problem = street(4, Sketch.truck(9).count(2));
        Plan start = plan(route(0, "p0 p3 p1 p2 site"));

        assertThat(ids(replan(problem, start, 0.5), 0)).startsWith("p0", "p3", "p1");
        assertThat(Runs.solve(problem, options(start, 0.5).retire(1)).unserved())
                .containsExactlyInAnyOrder(
                        new Unserved("p1", Unserved.Reason.LOCK), new Unserved("p3", Unserved.Reason.LOCK));
        Problem unlocked = new Editor(problem).withoutLocksOf(start, Set.of(1)).problem();
        assertThat(Runs.solve(unlocked, options(start, 0.5).retire(1)).unserved())
                .isEmpty();
    }

    @Test
    void aStopThatThePlanLacksIsReachedByAnApproachThatHasARoad() {
        Network roads = Network.builder()
                .link(null, "depot", "site", 1)
                .link(null, "site", "depot", 1)
                .link(null, "depot", "p0", 1)
                .link(null, "p0", "near", 1)
                .link(null, "near", "site", 1)
                .build();
        Network wider = roads.toBuilder()
                .link(null, "p0", "lane", 1)
                .link(null, "lane", "site", 1)
                .build();
        sketch.problem.distanceRule(DistanceRule.NETWORK).network(wider).networkProfiles(Map.of("large", roads));
        sketch.bin(1, 0);
        sketch.bin(2, 0).approaches(List.of("lane", "near"));
        Problem problem = sketch.build(Sketch.truck(9).count(1).profile("large"));

        Plan plan = Runs.solve(
                problem,
                options(plan(route(0, "p0 site")), 2).progress(Progress.of(1).withDone(List.of("p0", "p1"))));

        assertThat(broken(problem, plan)).isEmpty();
        assertThat(plan.cost()).isEqualTo(4);
    }

    @Test
    void aTruckMayBeHomeByAWayThatTheRoadsLack() {
        Network oneWay = Network.builder().link(null, "depot", "p0", 1).build();
        sketch.problem
                .separationSites(List.of())
                .distanceRule(DistanceRule.NETWORK)
                .network(oneWay);
        Problem problem = street(1, Sketch.truck(9).count(1));

        assertThat(broken(problem, replan(problem, plan(route(0, "p0")), 5))).containsExactly(Rule.ROAD);
    }

    @Test
    void aTruckGoesOnFromTheEndOfTheStreetThatItServes() {
        Network.Builder ring = Network.builder();
        int[] nodes = {ring.node("depot"), ring.addNode(null), ring.addNode(null)};
        for (int i = 0; i < nodes.length; i++) {
            ring.addLink("p" + i, nodes[i], nodes[(i + 1) % nodes.length], 10, Network.DERIVED, Network.DERIVED);
            sketch.bin(0, 0);
        }
        sketch.problem
                .separationSites(List.of())
                .distanceRule(DistanceRule.NETWORK)
                .network(ring.build());

        Plan plan = replan(sketch.build(Sketch.truck(9).count(1).maxDistance(30)), plan(route(0, "p0 p2")), 5);

        assertThat(ids(plan, 0)).containsExactly("p0", "p1", "p2");
    }

    @Test
    void anUnknownDayOrRouteIsRefused() {
        Problem problem = street(1, Sketch.truck(9));
        Plan start = plan(route(0, "p0 site"));
        Plan monday = plan(new Route("truck", 0, start.routes().get(0).stops(), "Mon"));

        assertRefuses(problem, options(start, 1).retire(2), "cannot retire route 2: the start plan has routes 1 to 1");
        assertRefuses(problem, options(monday, 1), "is for the day 'Mon'");
        assertRefuses(problem.toBuilder().days(List.of("Mon", "Tue")).build(), options(monday, 1), "has 2 days");
        assertRefuses(problem, options(start, 1).day("Mon"), "has no day 'Mon'");
        assertThat(replan(problem.toBuilder().days(List.of("Mon")).build(), monday, 0.5))
                .extracting(Plan::routes)
                .isEqualTo(monday.routes());
    }

    private Problem street(int points, VehicleType.Builder... fleet) {
        IntStream.rangeClosed(1, points).forEach(x -> sketch.bin(x, 0));
        return sketch.build(fleet);
    }
}
