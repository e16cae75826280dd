package org.binroute.search.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.binroute.search.RuleMix;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the summaries predict for a removal and an insertion must be what settling then finds. */
class InsertionCostTest {
    @ParameterizedTest
    @EnumSource(RuleMix.class)
    void removalsAndInsertionsAddTheirPrices(RuleMix mix) {
        int compared = 0;
        for (int seed = 0; seed < 400; seed++) {
            Fixture fixture = Claims.fixture(mix.draw(seed, 20));
            for (int tries = 0;
                    tries < 30 && Claims.holdFor(fixture.instance) && fixture.solution.totals.visits > 0;
                    tries++) {
                compared += moveTwoVisits(fixture) ? 1 : 0;
                fixture.evaluator.rollback();
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    @Test
    void takingAPointOffAnOverloadedRouteSavesItsDetourAndItsPenalty() {
        // Without the point at 5, 3 the way is 10 instead of 16, and the truck is no longer one point over.
        Fixture fixture = Fixture.withRoutes(2, new int[] {2, 0, 5, 3, 5, 0});
        fixture.evaluator.removals.remove(1, new IntList());
        assertThat(fixture.evaluator.change).isCloseTo(-6 - fixture.evaluator.penalties.load, within(0.02));
    }

    @Test
    void aFifthCompartmentThatBindsIsSeen() {
        // Each type fills its compartment on the near trip, so the second bin of the fifth type must go the long way.
        Problem.Builder problem = Fixture.grid(Fixture.truck("truck").count(2).capacity(1, 1, 1, 1, 2))
                .wasteTypes(List.of("a", "b", "c", "d", "e"))
                .addPoint(Point.builder("near").at(10, 0).waste(1, 1, 1, 1, 2).build())
                .addPoint(Point.builder("far").at(10, 1).waste(1, 1, 1, 1, 0).build())
                .addPoint(Point.builder("new").at(10, 0).waste(0, 0, 0, 0, 1).build());
        Fixture fixture = Fixture.empty(problem.build()).drive(new int[] {0}, new int[] {1});
        fixture.insertion.insert(2);
        assertThat(fixture.instance.packed.unpacked).containsExactly(4);
        assertThat(fixture.solution.trip(2)).isSameAs(fixture.solution.trip(1));
    }

    /** Returns whether the summaries claim to be exact for what has happened. */
    private static boolean moveTwoVisits(Fixture fixture) {
        Solution solution = fixture.solution;
        CostEvaluator evaluator = fixture.evaluator;
        double before = evaluator.value() - Claims.ofOverload(fixture) + Claims.ofSummarisedOverload(fixture);
        IntList removed = new IntList();
        for (int left = 2; left > 0; left--) {
            int visit = solution.coverage.anyRoutedVisit(
                    fixture.random, fixture.random.below(fixture.instance.calendar.days));
            if (visit != Visits.NONE && solution.trip(visit).visits() > 1) {
                evaluator.removals.remove(visit, removed);
            }
        }
        int trips = solution.totals.trips;
        fixture.insertion.isThorough = fixture.random.coin();
        while (!removed.isEmpty()) {
            if (!fixture.insertion.insert(removed.pop(), Double.MAX_VALUE)) {
                return false;
            }
        }
        double predicted = evaluator.change;
        double summarised = Claims.ofSummarisedOverload(fixture);
        if (!Claims.holdNow(fixture) || solution.totals.trips != trips) {
            return false;
        }
        assertThat(evaluator.value() - Claims.ofOverload(fixture) + summarised - before)
                .isCloseTo(predicted, within(1e-3));
        assertThat(summarised)
                .isCloseTo(
                        Claims.ofSummarisedOverload(fixture), within(0.05 * (evaluator.penalties.load + summarised)));
        return true;
    }
}
