package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.Shares.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.replan.Routes;
import org.binroute.search.RuleMix;

/** Edits the solver's plans of random problems, and has the checker judge the results. */
@PropertyDefaults(
        shrinking = ShrinkingMode.OFF,
        edgeCases = EdgeCasesMode.NONE,
        afterFailure = AfterFailureMode.PREVIOUS_SEED)
@StatisticsReport(StatisticsReportMode.OFF)
class EditorPropertyTest {
    @Property(tries = 150, seed = "27")
    void aValidPlanStaysValidAndItsBareOrdersMostlyBecomeSo(@ForAll(supplier = Seeds.class) int seed) {
        Editor editor = editor(seed);
        Problem problem = editor.problem();
        Plan plan = solve(editor);

        Plan again = editor.complete(plan);
        Plan fromOrders = editor.complete(draft(problem, plan, null));

        assertThat(Checker.check(problem, again).faults()).isEmpty();
        assertThat(again.unserved()).isEqualTo(plan.unserved());
        assertThat(again.cost()).isLessThanOrEqualTo(plan.cost() + 1e-6);
        assertThat(orders(problem, fromOrders)).isEqualTo(orders(problem, plan));
        assertThat(fromOrders.truckNumbers()).isEqualTo(plan.truckNumbers());
        boolean isValid = Checker.check(problem, fromOrders).isValid();
        require("bare orders become valid", isValid, 90);
        require("and as cheap", isValid && fromOrders.cost() <= plan.cost() + 1e-6, 70);
    }

    @Property(tries = 150, seed = "28")
    void anyOrderIsCompletedWithNoFaultOfTheCompletion(@ForAll(supplier = Seeds.class) int seed) {
        Editor editor = editor(seed);
        Problem problem = editor.problem();
        Plan draft = draft(problem, solve(editor), new Random(seed));

        Plan plan = editor.complete(draft);

        assertThat(orders(problem, plan)).isEqualTo(orders(problem, draft));
        Verdict verdict = Checker.check(problem, plan);
        assertThat(verdict.faults())
                .extracting(Fault::rule)
                .doesNotContain(Rule.COST, Rule.VISIT_ONCE, Rule.UNKNOWN_NAME, Rule.MUST_WASH, Rule.APPROACH);
        assertThat(editor.price(plan.toBuilder().cost(-1).unserved(List.of()).build())
                        .faults())
                .isEqualTo(verdict.faults());
        require("the order breaks a rule", !verdict.isValid(), 20);
    }

    @Property(tries = 100, seed = "29")
    void theBestSuggestionIsMostlyTheBestOfAllPositions(@ForAll(supplier = Seeds.class) int seed) {
        Editor editor = editor(seed);
        Problem problem = editor.problem();
        Plan plan = solve(editor);
        String point = problem.points().get(0).id();

        List<Suggestion> suggestions = editor.suggest(plan, point, 3);

        for (Suggestion suggestion : suggestions) {
            Verdict verdict = Checker.check(problem, suggestion.plan());
            assertThat(verdict.faults()).hasSize(suggestion.addedFaults());
            assertThat(verdict.cost() - plan.cost()).isEqualTo(suggestion.addedCost());
            for (Suggestion.Position at : suggestion.positions()) {
                assertThat(orders(problem, suggestion.plan())
                                .get(at.route() - 1)
                                .get(at.index()))
                        .isEqualTo(point);
            }
        }
        double best = problem.days().isEmpty() ? cheapestValid(editor, plan, point) : Double.POSITIVE_INFINITY;
        boolean isFound = !suggestions.isEmpty()
                && suggestions.get(0).addedFaults() == 0
                && suggestions.get(0).plan().cost() <= best + 1e-6;
        require("some position is valid", Double.isFinite(best), 30);
        require("no position is better", isFound || Double.isInfinite(best), 95);
    }

    private static double cheapestValid(Editor editor, Plan plan, String point) {
        Plan without = editor.without(plan, Set.of(point), route -> true);
        double best = Double.POSITIVE_INFINITY;
        for (int r = 0; r < without.routes().size(); r++) {
            Route route = without.routes().get(r);
            for (int at = 0; at <= route.stops().size(); at++) {
                List<Stop> stops = new ArrayList<>(route.stops());
                stops.add(at, new Stop.Visit(point));
                List<Route> routes = new ArrayList<>(without.routes());
                routes.set(r, route.withStops(stops));
                Plan tried = editor.complete(without.toBuilder().routes(routes).build(), Set.of(r + 1));
                best = editor.price(tried).isValid() ? Math.min(best, tried.cost()) : best;
            }
        }
        return best;
    }

    private static Editor editor(int seed) {
        return new Editor(RuleMix.values()[seed % RuleMix.values().length].draw(seed, 12));
    }

    private static Plan solve(Editor editor) {
        return editor.solver(Runs.options(60).build()).solve().plan();
    }

    /** Nothing but the points, which the generator shuffles if there is one. */
    private static Plan draft(Problem problem, Plan plan, Random random) {
        List<Route> routes = new ArrayList<>();
        for (Route route : plan.routes()) {
            List<Stop> stops = new ArrayList<>();
            Routes.points(problem, List.of(route)).forEach(id -> stops.add(new Stop.Visit(id)));
            if (random != null) {
                Collections.shuffle(stops, random);
            }
            routes.add(new Route(route.vehicleType(), 0, stops, route.day(), route.truck()));
        }
        return Plan.builder(problem.name()).routes(routes).build();
    }

    private static List<List<String>> orders(Problem problem, Plan plan) {
        return plan.routes().stream()
                .map(route -> List.copyOf(Routes.points(problem, List.of(route))))
                .toList();
    }
}
