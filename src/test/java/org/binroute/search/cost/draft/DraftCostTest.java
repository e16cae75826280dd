package org.binroute.search.cost.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;
import org.binroute.search.Fixture;
import org.binroute.search.solution.Route;
import org.binroute.search.util.IntList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Under the rules that a draft sees, its changes must be those of the solution. */
class DraftCostTest {
    private static final int POINTS = 40;

    enum Rules {
        LOADS,
        WINDOWS,
        WATER
    }

    @ParameterizedTest
    @EnumSource(Rules.class)
    void theChangesThatDraftsKeepAreWhatTheSolutionThenShows(Rules rules) {
        int overloaded = 0;
        int late = 0;
        int dry = 0;
        for (int seed = 0; seed < 20; seed++) {
            Fixture fixture = Fixture.empty(problem(seed, rules)).constructed();
            fixture.evaluator.penalties.relax();
            DraftCost cost = new DraftCost(fixture.solution, fixture.evaluator);
            // Packed loads and the loss from compacting early are each rounded by a step in a lane.
            double rounding = 1e-2 + 48 * fixture.instance.packed.pointsPerStep * fixture.evaluator.penalties.load;
            for (int step = 0; step < 40; step++) {
                double before = fixture.evaluator.value();
                double change = keepSomeMoves(fixture, cost);
                cost.write();

                if (fixture.routes().stream().anyMatch(route -> route.visits == 0)) {
                    fixture.solution.rollback();
                    continue;
                }
                assertThat(fixture.evaluator.value() - before).isCloseTo(change, within(rounding));
                overloaded += fixture.solution.totals.overloadedTrips;
                late += fixture.solution.totals.lateRoutes;
                dry += fixture.evaluator.water.missed();
                if (fixture.solution.totals.overload > 2) {
                    fixture.solution.rollback();
                } else {
                    fixture.evaluator.commit();
                }
            }
        }
        assertThat(overloaded).isGreaterThan(100);
        assertThat(rules == Rules.WATER ? dry : late).isGreaterThan(100);
    }

    @Test
    void theBestLegIsPricedAndUndoingLeavesTheDraftAsItWas() {
        Fixture fixture = Fixture.withRoutes(9, new int[] {4, 0, 4, 4, 0, 4}, new int[] {5, 2, 9, 2});
        int visit = fixture.nodes.next[fixture.routes().get(1).start];
        Route square = fixture.routes().get(0);
        DraftCost cost = new DraftCost(fixture.solution, fixture.evaluator);
        cost.begin();
        Draft draft = cost.drafts.of(square.start);

        // 5, 2 lies one step beside the leg from 4, 0 to 4, 4.
        cost.clearOffers(2);
        cost.offer(draft, visit);
        assertThat(cost.insertBest(visit)).isFalse();
        cost.clearOffers(2.5);
        cost.offer(draft, visit);
        assertThat(cost.insertBest(visit)).isTrue();
        assertThat(cost.change).isEqualTo(2);
        assertThat(cost.drafts.of(square.start).places[2]).isEqualTo(visit);

        cost.undo();
        assertThat(cost.change).isZero();
        assertThat(cost.drafts.of(square.start)).isSameAs(draft);
        assertThat(draft.legs).isEqualTo(4);
    }

    /** Keeps the first and the last of three moves, and returns what they add. */
    private static double keepSomeMoves(Fixture fixture, DraftCost cost) {
        double change = 0;
        cost.begin();
        for (int move = 0; move < 3; move++) {
            moveAVisit(fixture, cost);
            if (move == 1) {
                cost.undo();
            } else {
                change += cost.change;
                cost.keep();
            }
        }
        return change;
    }

    /** Takes a visit off its draft, and puts it on the best leg of any. */
    private static void moveAVisit(Fixture fixture, DraftCost cost) {
        Drafts drafts = cost.drafts;
        int visit = fixture.solution.coverage.anyRoutedVisit(fixture.random);
        int host = fixture.solution.coverage.anyRoutedVisit(fixture.random);
        cost.settle(cost.remove(drafts.of(drafts.openerOf[visit]), drafts.positionOf[visit], 1, new IntList(1)));
        Draft target = drafts.of(drafts.openerOf[host]);

        double bound = cost.bound(target, fixture.instance.packed.amounts[visit]);
        cost.clearOffers(Double.MAX_VALUE);
        cost.offer(target, visit);
        assertThat(cost.insertBest(visit)).isTrue();
        assertThat(cost.bestPrice).isGreaterThan(bound - 1e-2);
    }

    /** With windows each route is one trip; without, trucks compact, unload on the way and have short days. */
    private static Problem problem(int seed, Rules rules) {
        boolean windows = rules == Rules.WINDOWS;
        Random random = new Random(seed);
        Problem.Builder problem = Problem.builder("drafts")
                .addWasteType("paper")
                .addWasteType("glass")
                .addDepot(Depot.builder("yard").at(50, 50).build());
        VehicleType.Builder truck =
                VehicleType.builder("truck").depot("yard").count(POINTS).capacity(40, 25);
        if (!windows) {
            truck.compactionRatio(0.6, 0.8).compactionCost(3).maxDuration(600).costPerTime(0.5);
            problem.addSeparationSite(SeparationSite.builder("tip").at(20, 70).build());
        }
        if (rules == Rules.WATER) {
            truck.tank(6);
            problem.washing(new Washing(1, 3))
                    .addWaterStation(WaterStation.builder("tap").at(60, 30).build());
        }
        for (int i = 0; i < POINTS; i++) {
            Point.Builder point = Point.builder("p" + i)
                    .at(random.nextInt(100), random.nextInt(100))
                    .waste(1 + random.nextInt(12), 1 + random.nextInt(6))
                    .mustWash(rules == Rules.WATER && i % 2 == 0)
                    .serviceTime(5);
            int opens = 80 + random.nextInt(300);
            problem.addPoint((windows ? point.addTimeWindow(new TimeWindow(opens, opens + 60)) : point).build());
        }
        return problem.addVehicleType(truck.build()).build();
    }
}
