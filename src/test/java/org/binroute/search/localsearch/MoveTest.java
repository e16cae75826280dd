package org.binroute.search.localsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.binroute.search.Fixture;
import org.binroute.search.RuleMix;
import org.binroute.search.cost.Invariants;
import org.binroute.search.solution.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveTest {
    @ParameterizedTest
    @EnumSource(RuleMix.class)
    void aMoveGainsOrLeavesTheSolutionAsItWas(RuleMix mix) {
        Map<String, Integer> made = new HashMap<>();
        for (int seed = 0; seed < 100; seed++) {
            Fixture fixture = Fixture.scrambled(mix.draw(seed, 30));
            for (Move move : fixture.moves()) {
                made.merge(move.earnings.name, makeMoves(fixture, move), Integer::sum);
            }
        }
        assertThat(made)
                .hasSize(4)
                .allSatisfy((name, count) -> assertThat(count).as(name).isGreaterThan(10));
    }

    @Test
    void twoOptUncrossesATrip() {
        // The legs are 2 + 6 + 2 + 4 + 2; with the two points at x = 4 reversed, 2 + 4 + 2 + 2 + 2.
        assertThat(gain(TwoOpt::new, 0, 2, 9, new int[] {0, 2, 4, 0, 4, 2, 2, 0}))
                .isEqualTo(16 - 12);
    }

    @Test
    void relocatingWithinATripEndsABacktrack() {
        // Along a line, 3, 1, 4 takes 3 + 2 + 3 + 4; with 1 at either end it takes 8.
        assertThat(gain(rewrite -> new Relocate(rewrite, true), 1, 0, 9, new int[] {3, 0, 1, 0, 4, 0}))
                .isEqualTo(12 - 8);
    }

    @Test
    void relocatingBetweenTripsNeedsRoom() {
        // The point at 5 lies on the other trip's way, and leaving it saves its own trip 2 * (5 - 1).
        int[][] routes = {{1, 0, 5, 0}, {6, 0, 7, 0}};
        assertThat(gain(rewrite -> new Relocate(rewrite, false), 1, 3, 3, routes))
                .isEqualTo(8);
        assertThat(gain(rewrite -> new Relocate(rewrite, false), 1, 2, 2, routes))
                .isZero();
    }

    @Test
    void tailsSortTwoFullTripsIntoEastAndWest() {
        // Each trip goes 5 one way and 6 the other, 22 in all; sorted, each takes 12.
        int[][] routes = {{5, 0, -6, 0}, {-5, 0, 6, 0}};
        assertThat(gain(TwoOptStar::new, 0, 3, 2, routes)).isEqualTo(44 - 24);
    }

    private static int makeMoves(Fixture fixture, Move move) {
        int made = 0;
        for (int tries = 0; tries < 40; tries++) {
            int visit = fixture.solution.coverage.anyRoutedVisit(fixture.random);
            int other = visit < 0
                    ? visit
                    : fixture.solution.coverage.anyRoutedVisit(fixture.random, fixture.instance.calendar.day[visit]);
            if (other >= 0 && other != visit) {
                double before = fixture.evaluator.valueWithoutWater();
                if (apply(fixture, move, visit, other)) {
                    made++;
                    assertThat(fixture.evaluator.valueWithoutWater()).isLessThan(before);
                } else {
                    assertThat(fixture.solution.hasChanged()).isFalse();
                }
                Invariants.verify(fixture.solution, fixture.evaluator);
                fixture.evaluator.rollback();
            }
        }
        return made;
    }

    private static boolean apply(Fixture fixture, Move move, int visit, int other) {
        Solution solution = fixture.solution;
        return move.improve(
                solution.trip(visit),
                solution.position(solution.trip(visit), visit),
                solution.trip(other),
                solution.position(solution.trip(other), other));
    }

    private static double gain(Function<Rewrite, Move> maker, int visit, int neighbour, int capacity, int[]... routes) {
        Fixture fixture = Fixture.withRoutes(capacity, routes);
        double before = fixture.evaluator.value();
        apply(fixture, maker.apply(new Rewrite(fixture.solution, fixture.evaluator)), visit, neighbour);
        return before - fixture.evaluator.value();
    }
}
