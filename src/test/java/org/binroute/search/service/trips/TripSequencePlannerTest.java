package org.binroute.search.service.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.search.Fixture;
import org.binroute.search.data.Visits;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.solution.Route;

class TripSequencePlannerTest {
    private static final double ROUNDING = 1e-2;

    private Fixture fixture;
    private TripTable table;
    private TripSequence sequence;
    private TripSequencePlanner planner;

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void tripsAreTurnedTheCheapestWayOfAll(@ForAll int seed) {
        takeARoute(seed);
        Assume.that(sequence.size() <= 8);
        fixture.evaluator.penalties.water = 0;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int turns = 0; turns < 1 << sequence.size(); turns++) {
            for (int i = 0; i < sequence.size(); i++) {
                sequence.entries.set(i, 2 * i + (turns >> i & 1));
            }
            cheapest = Math.min(cheapest, exactValue());
        }
        planner.begin(0, 0);
        planner.bound(sequence, true);

        assertThat(exactValue()).isCloseTo(cheapest, within(ROUNDING));
        assertThat(sequence.value).isCloseTo(cheapest, within(ROUNDING));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void aLimitJustAboveTheValuePrunesNoBetterRefills(@ForAll int seed) {
        takeARoute(seed);
        Assume.that(fixture.instance.problem.matrix().isEmpty());
        int skips = fixture.instance.visits;
        planner.begin(skips, 1);
        double bound = planner.bound(sequence, true);
        double value = planner.finish(sequence, skips, Double.MAX_VALUE);
        Assume.that(Double.isFinite(value));

        assertThat(bound).isLessThanOrEqualTo(value + ROUNDING);
        planner.bound(sequence, true);
        assertThat(planner.finish(sequence, skips, value + ROUNDING)).isCloseTo(value, within(ROUNDING));
        assertThat(sequence.value).isCloseTo(exactValue(), within(ROUNDING));
        assertThat(sequence.skips).isEqualTo(fixture.evaluator.walk.skips);
    }

    /** One route of a scrambled solution, where lateness is free. */
    private void takeARoute(int seed) {
        fixture = Fixture.scrambled(RandomProblems.any(seed, 24, Level.CORE));
        int point = fixture.solution.coverage.anyRoutedVisit(fixture.random);
        Assume.that(fixture.instance.rules.unloads && point != Visits.NONE);
        fixture.evaluator.penalties.time = 0;
        Route route = fixture.solution.route(point);
        table = new TripTable(fixture.solution, fixture.evaluator, fixture.planner.lengths);
        sequence = new TripSequence(fixture.instance);
        sequence.clear(route.truck);
        table.take(route, sequence.entries);
        table.summarise();
        planner = new TripSequencePlanner(fixture.instance, fixture.evaluator, table);
    }

    private double exactValue() {
        RoutePlan plan = new RoutePlan(fixture.instance);
        sequence.spellOut(table, plan);
        return fixture.plans.value(plan, fixture.instance.visits);
    }
}
