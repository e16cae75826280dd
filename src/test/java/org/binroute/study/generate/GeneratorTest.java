package org.binroute.study.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.study.generate.Recipe.Layout;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final Recipe RECIPE = new Recipe(Layout.A1, 200, 7);

    @Property(seed = "1", tries = 100)
    void aFullPlanExistsAndUsesUpTheShift(
            @ForAll Layout layout,
            @ForAll @IntRange(min = 1, max = 200) int points,
            @ForAll long seed,
            @ForAll @IntRange(max = 4) int choice) {
        List<Factors> factors = List.of(
                new Factors(),
                new Factors().plain(),
                new Factors().withoutCompactor().sites(SiteRing.parse("far")),
                new Factors().tank(10).centreSide(1000),
                new Factors().trucks(50).siteCount(1).unwashedPercent(0));
        Problem problem = Generator.generate(new Recipe(layout, points, seed), factors.get(choice));

        Verdict verdict = checkSimplePlan(problem);

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.routes())
                .anyMatch(route -> route.totals().duration() >= truck(problem).maxDuration() - 10);
    }

    @Test
    void theLargestInstanceHasAFullPlan() {
        Problem problem = Generator.generate(new Recipe(Layout.A1, 20_000, 1), new Factors());

        assertThat(checkSimplePlan(problem).faults()).isEmpty();
        assertThat(truck(problem).count()).isBetween(20_000 / 90, 20_000 / 60 + 1);
    }

    @Test
    void washingFollowsThePaper() {
        Problem problem = Generator.generate(RECIPE, new Factors());

        assertThat(problem.points()).allMatch(point -> {
            Position at = position(point);
            return point.mustWash() == (Math.min(at.x(), at.y()) >= 100 && Math.max(at.x(), at.y()) <= 900);
        });
        long outside = problem.points().stream().filter(p -> !p.mustWash()).count();
        assertThat(problem.washing().orElseThrow().maxUnwashed()).isEqualTo((outside + 9) / 10);
        assertThat(truck(problem).tank()).isEqualTo(400);
        assertThat(position(problem.waterStations().get(0)))
                .isEqualTo(position(problem.depots().get(0)));
    }

    @Test
    void factorsLeaveThePointsAndCompartmentsAlone() {
        Problem base = Generator.generate(RECIPE, new Factors());
        Problem other = Generator.generate(
                RECIPE,
                new Factors().plain().depot(DepotSpot.CORNER).siteCount(5).trucks(9));

        assertThat(other.points())
                .usingRecursiveFieldByFieldElementComparatorOnFields("position", "waste")
                .isEqualTo(base.points());
        assertThat(truck(other).capacity()).isEqualTo(truck(base).capacity());
        assertThat(truck(other).compactionRatio()).isEmpty();
        assertThat(other.washing()).isEmpty();
        assertThat(other.separationSites()).hasSize(5);
    }

    @Test
    void clusteredPointsLieCloserTogether() {
        assertThat(meanSpacing(Layout.A0)).isLessThan(0.75 * meanSpacing(Layout.A1));
        assertThat(meanSpacing(Layout.A2)).isGreaterThan(meanSpacing(Layout.A0));
    }

    @Test
    void sitesMoveAlongTheirBearings() {
        // The points' mean is (10, 0), and the farthest lies 8 from it.
        List<Position> points = List.of(new Position(2, 0), new Position(14, 0), new Position(14, 0));

        assertThat(SiteRing.parse("far").move(List.of(new Position(13, 4), new Position(10, 0)), points))
                .containsExactly(new Position(16, 8), new Position(20, 0));
    }

    @Property(seed = "1", tries = 30)
    void aClassicTruckHoldsTheRouteLengthInMeanDemands(
            @ForAll Demands demands, @ForAll @IntRange(min = 1, max = 25) int length) {
        Problem problem = CvrpGenerator.generate(RECIPE, null, demands, (double) length);
        List<Double> amounts = problem.points().stream().map(p -> p.waste(0)).toList();
        double mean = amounts.stream().reduce(0.0, Double::sum) / amounts.size();
        double capacity = truck(problem).capacity(0);

        assertThat(amounts).allMatch(amount -> amount >= 1 && amount <= capacity);
        assertThat(capacity).isBetween(length * mean - 1e-9, Math.max(100, length * mean + 1));
        assertThat(problem.separationSites()).isEmpty();
    }

    private static Verdict checkSimplePlan(Problem problem) {
        Plan.Builder plan = Plan.builder(problem.name())
                .routes(new SimplePlanner(problem).routes(truck(problem).maxDuration()));
        return Checker.check(
                problem, plan.cost(Checker.check(problem, plan.build()).cost()).build());
    }

    private static double meanSpacing(Layout layout) {
        List<Point> points =
                Generator.generate(new Recipe(layout, 300, 1), new Factors()).points();
        return points.stream()
                .mapToDouble(point -> points.stream()
                        .filter(other -> !other.id().equals(point.id()))
                        .mapToDouble(other -> Town.distance(position(point), position(other)))
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    private static Position position(Place place) {
        return place.position().orElseThrow();
    }

    private static VehicleType truck(Problem problem) {
        return problem.vehicleTypes().get(0);
    }
}
