package org.binroute.search.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.binroute.check.Checker;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.search.Fixture;
import org.binroute.search.Hvns;
import org.binroute.search.Plans;
import org.binroute.search.RuleMix;
import org.binroute.search.SearchProblem;
import org.binroute.search.Settings;
import org.binroute.search.data.Eligibility;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DividedPlanTest {
    /** Parts of every size are taken out, searched and handed back, under every rule that lets a plan be divided. */
    @ParameterizedTest
    @EnumSource(names = {"STREETS", "PLANNER", "WEEK", "CREWS"})
    void theWholeStaysValidAndCostsWhatItsPartsSay(RuleMix mix) {
        int improved = 0;
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = manyTrucks(mix.draw(seed, 60));
            SearchProblem tables = new SearchProblem(problem);
            Hvns[] searches = {started(tables, 1), started(tables, 2)};
            DividedPlan plan = new DividedPlan(tables.instance, tables.eligibility, searches[0].bestAsPart(), 2);
            Objective first = plan.objective(true);
            Rng random = new Rng(seed);
            for (int epoch = 0; epoch < 8; epoch++) {
                int member = epoch % 2;
                if (plan.heldBy(member) != null) {
                    plan = plan.returning(member, searches[member].leave(epoch));
                }
                plan = plan.lending(member, random);
                searches[member].enter(plan.heldBy(member), 2);
                for (int i = 0; i < 100; i++) {
                    searches[member].iterate();
                }
                assertIsValid(tables, plan);
            }
            assertThat(first.isBetterThan(
                            plan.objective(true).withCost(plan.objective(true).cost() - 1e-6)))
                    .isFalse();
            improved += plan.objective(true).isBetterThan(first) ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(8);
    }

    @Test
    void aPlanThatLeavesOutTooManyWashesIsInvalidThoughEachRouteIsSound() {
        Fixture fixture = Fixture.withRoutes(9, new int[] {1, 0}, new int[] {2, 0});
        fixture.incumbent.update();
        Part whole = new Confinement(fixture.solution, fixture.evaluator, fixture.incumbent).leave(true, 0);
        Part inDebt = new Part(whole.routes, whole.unserved, whole.spareTrucks, new int[] {-1}, 0);
        Eligibility eligibility = fixture.solution.eligibility;

        assertThat(new DividedPlan(fixture.instance, eligibility, whole, 2).isValid())
                .isTrue();
        assertThat(new DividedPlan(fixture.instance, eligibility, inDebt, 2)
                        .lending(0, fixture.random)
                        .isValid())
                .isFalse();
    }

    @Test
    void aPartThatHasLostAVisitOfAPointWithOthersElsewhereGoesBackAsItCame() {
        Problem.Builder problem =
                Fixture.grid(Fixture.truck("truck").capacity(1)).days(List.of("Mon", "Tue"));
        problem.addPoint(Point.builder("daily").at(1, 0).waste(1).frequency(2).build());
        Fixture fixture = Fixture.empty(problem.build()).constructed();
        fixture.incumbent.update();
        Confinement confinement = new Confinement(fixture.solution, fixture.evaluator, fixture.incumbent);
        Part whole = confinement.leave(true, 0);
        Part oneDay = new Part(whole.routes.subList(0, 1), whole.unserved, whole.spareTrucks, whole.spareSkips, 0);
        confinement.enter(new Loan(oneDay, new Border(fixture.instance, whole.routes.subList(1, 2))));

        fixture.solution.closeAll();
        fixture.evaluator.commit();

        assertThat(fixture.solution.coverage.anchors.lost).isOne();
        assertThat(confinement.leave(false, 1)).isSameAs(oneDay);
    }

    private static void assertIsValid(SearchProblem tables, DividedPlan divided) {
        Problem problem = tables.instance.problem;
        Plan plan = Plans.toPlan(tables, divided.snapshot());
        assertThat(Checker.check(problem, plan).faults()).isEmpty();
        assertThat(divided.objective(false).unserved())
                .isEqualTo(Objective.of(problem, plan).unserved());
        // A wash that only the water leaves out keeps its time in the search's sums.
        assertThat(plan.cost()).isLessThan(divided.objective(false).cost() + 1e-6);
    }

    private static Problem manyTrucks(Problem problem) {
        List<VehicleType> types = problem.vehicleTypes().stream()
                .map(type ->
                        type.toBuilder().count(14).maxPoints(4).ownershipCost(0).build())
                .toList();
        return problem.toBuilder().vehicleTypes(types).crewChangeCost(0).build();
    }

    private static Hvns started(SearchProblem tables, long seed) {
        Hvns search = Hvns.of(tables, new Settings(false, Map.of()), seed, new StopFlag());
        search.construct(null);
        search.begin();
        return search;
    }
}
