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
import org.binroute.search.Fixture;
import org.binroute.search.solution.Route;
import org.binroute.search.util.IntList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under the rules that a draft sees, its changes must be those of the solution. */
class DraftCostTest {
    private static final int POINTS = 40;

    @ParameterizedTest(name = "windows: {0}")
    @ValueSource(booleans = {false, true})
    void aChangeOnDraftsIsWhatTheSolutionThenShows(boolean windows) {
        int overloaded = 0;
        int late = 0;
        for (int seed = 0; seed < 20; seed++) {
            Fixture fixture = Fixture.empty(problem(seed, windows)).constructed();
            fixture.evaluator.penalties.relax();
            DraftCost cost = new DraftCost(fixture.solution, fixture.evaluator);
            // Packed loads and the loss from compacting early are each rounded by a step in a lane.
            double rounding = 1e-2 + 16 * fixture.instance.packed.pointsPerStep * fixture.evaluator.penalties.load;
            for (int step = 0; step < 40; step++) {
                double before = fixture.evaluator.value();
                cost.begin();
                moveAVisit(fixture, cost);
                double change = cost.change;
                cost.undo();

                assertThat(fixture.evaluator.value() - before).isCloseTo(change, within(rounding * (windows ? 1 : 3)));
                overloaded += fixture.solution.totals.overloadedTrips;
                late += fixture.solution.totals.lateRoutes;
                if (fixture.solution.totals.overload > 2
                        || fixture.routes().stream().anyMatch(route -> route.visits == 0)) {
                    fixture.solution.rollback();
                } else {
                    fixture.evaluator.commit();
                }
            }
        }
        assertThat(overloaded).isGreaterThan(100);
        assertThat(late).isGreaterThan(100);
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
        assertThat(cost.price(draft, visit, 100)).isEqualTo(2);
        assertThat(cost.leg).isOne();
        cost.insert(draft, visit, cost.leg);
        assertThat(cost.change).isEqualTo(2);
        assertThat(cost.drafts.of(square.start).legs).isEqualTo(5);

        cost.undo();
        assertThat(cost.change).isZero();
        assertThat(cost.drafts.of(square.start)).isSameAs(draft);
        assertThat(draft.legs).isEqualTo(4);
    }

    /** Takes a visit off its draft, puts it on the best leg of any trip, and makes the same change in the solution. */
    private static void moveAVisit(Fixture fixture, DraftCost cost) {
        int visit = fixture.solution.coverage.anyRoutedVisit(fixture.random);
        int host = fixture.solution.coverage.anyRoutedVisit(fixture.random);
        IntList removed = new IntList(1);
        Draft source = cost.drafts.of(fixture.nodes.trip[visit]);
        cost.settle(cost.remove(source, source.positionOf(visit), 1, removed));
        Draft target = cost.drafts.of(fixture.nodes.trip[host]);

        double before = cost.change;
        double bound = cost.bound(target, visit);
        double price = cost.price(target, visit, Double.MAX_VALUE);
        cost.insert(target, visit, cost.leg);
        assertThat(price).isCloseTo(cost.change - before, within(1e-2)).isGreaterThan(bound - 1e-2);
        cost.drafts.write(removed);
    }

    /** With windows each route is one trip; without, trucks compact, unload on the way and have short days. */
    private static Problem problem(int seed, boolean windows) {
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
        for (int i = 0; i < POINTS; i++) {
            Point.Builder point = Point.builder("p" + i)
                    .at(random.nextInt(100), random.nextInt(100))
                    .waste(1 + random.nextInt(12), 1 + random.nextInt(6))
                    .serviceTime(5);
            int opens = 80 + random.nextInt(300);
            problem.addPoint((windows ? point.addTimeWindow(new TimeWindow(opens, opens + 60)) : point).build());
        }
        return problem.addVehicleType(truck.build()).build();
    }
}
